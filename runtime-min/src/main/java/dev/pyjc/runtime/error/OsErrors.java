package dev.pyjc.runtime.error;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** Makes the OSError, of the right subclass and with the usual text, for a number of {@link Errno}. */
public final class OsErrors {
    private OsErrors() {}

    public static PyError of(int errno) {
        return of(errno, null, null);
    }

    /** The file name is a Python value, as the caller gave it, or null. */
    public static PyError of(int errno, Object filename) {
        return of(errno, filename, null);
    }

    public static PyError of(int errno, Object filename, Object filename2) {
        PyError error = withMessage(errno, Errno.message(errno));
        ((PyOsError) error.value).filename = Py.nullIfNone(filename);
        ((PyOsError) error.value).filename2 = Py.nullIfNone(filename2);
        return error;
    }

    /** The error for the number, with a text of the caller's own. */
    public static PyError withMessage(int errno, String message) {
        PyOsError error = new PyOsError(typeOf(errno), PyTuple.of((long) errno, PyStr.of(message)));
        error.errno = error.args.get(0);
        error.strerror = error.args.get(1);
        return Errors.raise(error);
    }

    /** Whether the error is an OSError with this number. */
    public static boolean is(PyError error, int errno) {
        return error.value instanceof PyOsError failure && failure.errno instanceof Long number && number == errno;
    }

    static PyType typeOf(long errno) {
        return switch (errno == (int) errno ? (int) errno : 0) {
            case Errno.EAGAIN, Errno.EALREADY, Errno.EINPROGRESS -> Exc.BlockingIOError;
            case Errno.EPIPE, Errno.ESHUTDOWN -> Exc.BrokenPipeError;
            case Errno.ECHILD -> Exc.ChildProcessError;
            case Errno.ECONNABORTED -> Exc.ConnectionAbortedError;
            case Errno.ECONNREFUSED -> Exc.ConnectionRefusedError;
            case Errno.ECONNRESET -> Exc.ConnectionResetError;
            case Errno.EEXIST -> Exc.FileExistsError;
            case Errno.ENOENT -> Exc.FileNotFoundError;
            case Errno.EISDIR -> Exc.IsADirectoryError;
            case Errno.ENOTDIR -> Exc.NotADirectoryError;
            case Errno.EINTR -> Exc.InterruptedError;
            case Errno.EACCES, Errno.EPERM -> Exc.PermissionError;
            case Errno.ESRCH -> Exc.ProcessLookupError;
            case Errno.ETIMEDOUT -> Exc.TimeoutError;
            default -> Exc.OSError;
        };
    }
}
