package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.DroppedFiles;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.system.Interpreter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The children of one interpreter that it has not waited for yet. */
public final class Children {
    /** Above the numbers that any system gives to processes. */
    private static final long FIRST_UNREAL_PID = 1L << 30;

    private final Map<Long, ChildProcess> byPid = new ConcurrentHashMap<>();
    private final Set<ChildProcess> unreaped = ConcurrentHashMap.newKeySet();
    private final AtomicLong unrealPids = new AtomicLong(FIRST_UNREAL_PID);

    public Children() {
        Interpreter.current().onClose(() -> {
            DroppedFiles.current().run();
            byPid.values().forEach(ChildProcess::finishInput);
        });
    }

    public static Children current() {
        return Interpreter.current().state(Children.class);
    }

    ChildProcess add(ChildProcess child) {
        byPid.put(child.pid(), child);
        return child;
    }

    /** Lets go of a child that nobody is going to reap, once it has ended. */
    public void forgetWhenEnded(ChildProcess child) {
        unreaped.add(child);
        for (ChildProcess each : unreaped) {
            if (!each.isAlive()) {
                unreaped.remove(each);
                byPid.remove(each.pid(), each);
            }
        }
    }

    /** Adds a child that has failed to run its program, and returns its number. */
    long addFailed() {
        return add(new ChildProcess(unrealPids.getAndIncrement())).pid();
    }

    /** The children that a number names: one if it is positive, and otherwise all. */
    List<ChildProcess> named(long pid) {
        if (pid <= 0) {
            return List.copyOf(byPid.values());
        }
        ChildProcess child = byPid.get(pid);
        return child == null ? List.of() : List.of(child);
    }

    /** As {@code waitpid}: removes and returns a child that has ended, or returns null if none has and not to wait. */
    public ChildProcess reap(long pid, boolean wait) throws IOException {
        while (true) {
            List<ChildProcess> children = named(pid);
            if (children.isEmpty()) {
                throw new OsFailure(Errno.ECHILD);
            }
            OpenFile[] ends = children.stream().map(ChildProcess::end).toArray(OpenFile[]::new);
            int[] events = new int[ends.length];
            Arrays.fill(events, OpenFile.READABLE);
            int[] ended = new Poller(ends, events).poll(wait ? Poller.FOREVER : 0);
            for (int i = 0; i < ended.length; i++) {
                if (ended[i] != 0 && byPid.remove(children.get(i).pid(), children.get(i))) {
                    return children.get(i);
                }
            }
            if (!wait) {
                return null;
            }
        }
    }
}
