package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.stdlib.process.Event;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Reports the operations on its files as they end, and the handles that it has been told to wait for. */
final class CompletionPort extends Event {
    private final Set<PyOverlapped> operations = new LinkedHashSet<>();
    private final Map<Long, Wait> waits = new LinkedHashMap<>();

    private record Wait(OpenFile handle, long start, long nanos) {}

    /** The ports of one interpreter. */
    static final class Registry {
        final Map<OpenFile, CompletionPort> byFile = Collections.synchronizedMap(new WeakHashMap<>());
        final Map<Long, CompletionPort> byWait = new ConcurrentHashMap<>();
    }

    private static Registry registry() {
        return Interpreter.current().state(Registry.class);
    }

    /** The port that a file reports to, or null. */
    static CompletionPort of(OpenFile file) {
        return registry().byFile.get(file);
    }

    void adopt(OpenFile file) {
        registry().byFile.put(file, this);
    }

    void add(PyOverlapped operation) {
        operations.add(operation);
    }

    void addWait(long address, OpenFile handle, long nanos) {
        waits.put(address, new Wait(handle, System.nanoTime(), nanos));
        registry().byWait.put(address, this);
    }

    static void removeWait(long address) {
        CompletionPort port = registry().byWait.remove(address);
        if (port != null) {
            port.waits.remove(address);
        }
    }

    /** The error code, count, key and address of the next thing to end; null when the time is up. */
    PyTuple next(long nanos) {
        long start = System.nanoTime();
        do {
            List<PyOverlapped> pending = List.copyOf(operations);
            List<Long> addresses = List.copyOf(waits.keySet());
            OpenFile[] files = Stream.concat(
                            pending.stream().map(operation -> operation.progress),
                            waits.values().stream().map(Wait::handle))
                    .toArray(OpenFile[]::new);
            int[] events = new int[files.length];
            Arrays.fill(events, READABLE);
            long limit = waits.values().stream()
                    .mapToLong(wait -> Poller.remaining(wait.nanos, wait.start))
                    .reduce(Poller.remaining(nanos, start), Math::min);
            int[] ready = Handles.poll(files, events, limit);
            for (int i = 0; i < addresses.size(); i++) {
                Wait wait = waits.get(addresses.get(i));
                if (wait != null && (ready[pending.size() + i] != 0 || Poller.remaining(wait.nanos, wait.start) == 0)) {
                    removeWait(addresses.get(i));
                    return PyTuple.of(0L, 0L, 0L, addresses.get(i));
                }
            }
            for (int i = 0; i < pending.size(); i++) {
                PyOverlapped operation = pending.get(i);
                if (ready[i] != 0 && operation.advance()) {
                    operations.remove(operation);
                    return PyTuple.of(operation.code(), operation.transferred(), 0L, operation.address);
                }
            }
        } while (Poller.remaining(nanos, start) > 0);
        return null;
    }
}
