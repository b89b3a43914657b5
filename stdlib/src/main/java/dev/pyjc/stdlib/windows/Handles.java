package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.system.Interpreter;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;

/** Looks up, creates and waits for handles. */
final class Handles {
    static final int CURRENT_PROCESS = -1;
    static final long INFINITE = 0xFFFFFFFFL;
    static final int TIMED_OUT = 258;

    private Handles() {}

    static OpenFile get(int handle) {
        OpenFile file = DescriptorTable.current().find(handle);
        if (file == null) {
            throw IoErrors.toPython(new OsFailure(Errno.EBADF));
        }
        return file;
    }

    static <T> T get(int handle, Class<T> kind) {
        OpenFile file = get(handle);
        if (!kind.isInstance(file)) {
            throw IoErrors.toPython(new OsFailure(Errno.EBADF));
        }
        return kind.cast(file);
    }

    static long add(OpenFile file) {
        return DescriptorTable.current().add(file);
    }

    /** The ends of pipes that {@code CreatePipe} has made and that have not become descriptors of the program. */
    static Set<OpenFile> bareEnds() {
        return Interpreter.current().state(BareEnds.class).files;
    }

    private static final class BareEnds {
        final Set<OpenFile> files = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    }

    static long toNanos(long milliseconds) {
        return milliseconds == INFINITE || milliseconds < 0
                ? Poller.FOREVER
                : TimeUnit.MILLISECONDS.toNanos(milliseconds);
    }

    /** The indexes of the handles that are signalled; none when the time is up. */
    static int[] await(Object[] handles, long milliseconds) {
        OpenFile[] files =
                Arrays.stream(handles).map(handle -> get(Convert.toInt(handle))).toArray(OpenFile[]::new);
        int[] events = new int[files.length];
        Arrays.fill(events, OpenFile.READABLE);
        int[] found = poll(files, events, toNanos(milliseconds));
        return java.util.stream.IntStream.range(0, found.length)
                .filter(index -> found[index] != 0)
                .toArray();
    }

    static int[] poll(OpenFile[] files, int[] events, long nanos) {
        try {
            return new Poller(files, events).poll(nanos);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }
}
