package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.os.DiskFile;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.stdlib.posix.FileLocks;
import dev.pyjc.stdlib.posix.OsConstants;
import java.io.Console;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** Descriptors, file locks and the console, under the names of Windows' C library. */
@NativeModule("msvcrt")
final class MsvcrtModule {
    private static final int UNLOCK = 0;
    private static final int LOCK = 1;
    private static final int READ_LOCK = 3;
    private static final long LOCK_PATIENCE_SECONDS = 10;

    /** What is left of the line that getwch() read last. */
    private final StringBuilder typed = new StringBuilder();

    @Init
    static void init(PyModule module) {
        OsConstants.addAll(module, "LK_UNLCK=0 LK_LOCK=1 LK_NBLCK=2 LK_RLCK=3 LK_NBRLCK=4");
    }

    /** Returns the handle of a descriptor, which is the same number. */
    @Export
    static int get_osfhandle(int fd) {
        Handles.get(fd);
        return fd;
    }

    /** Returns the descriptor of a handle, which is the same number. */
    @Export
    static int open_osfhandle(int handle, int flags) {
        Handles.bareEnds().remove(Handles.get(handle));
        return handle;
    }

    /** Accepts O_BINARY, which is the mode of every descriptor, and returns it. */
    @Export
    static int setmode(int fd, int mode) {
        Handles.get(fd);
        if (mode != OpenFlags.BINARY) {
            throw OsErrors.withMessage(
                    Errno.EINVAL, "descriptors do not translate line ends; open the file in text mode");
        }
        return mode;
    }

    /** Locks or unlocks so many bytes from the current position. */
    @Export
    static void locking(int fd, int mode, long length) {
        DiskFile file = Handles.get(fd, DiskFile.class);
        try {
            long start = file.seek(0, OpenFile.SEEK_CURRENT);
            long patience = mode == LOCK || mode == READ_LOCK ? TimeUnit.SECONDS.toNanos(LOCK_PATIENCE_SECONDS) : 0;
            if (mode == UNLOCK) {
                FileLocks.current().unlock(file, file, start, start + length);
            } else if (!FileLocks.current().lock(file, file, start, start + length, false, patience)) {
                throw new OsFailure(patience == 0 ? Errno.EACCES : Errno.EDEADLOCK);
            }
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Shows a character on the console. */
    @Export
    static void putwch(String character) {
        Console console = console();
        console.writer().print(character);
        console.flush();
    }

    /** Returns the next typed character, without an echo. The JVM gets none until its line has been entered. */
    @Export
    synchronized String getwch() {
        if (typed.length() == 0) {
            char[] line = console().readPassword();
            typed.append(line == null ? new char[] {'\3'} : line).append('\r');
        }
        String next = typed.substring(0, typed.offsetByCodePoints(0, 1));
        typed.delete(0, next.length());
        return next;
    }

    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, except on Java 22 to 24.
    private static Console console() {
        Console console = System.console();
        if (console == null) {
            throw OsErrors.withMessage(
                    Errno.ENOTTY, "the JVM has no console while standard input or output is redirected");
        }
        return console;
    }
}
