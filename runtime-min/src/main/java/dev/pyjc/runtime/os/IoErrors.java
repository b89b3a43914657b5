package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.PortUnreachableException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;

/** Recovers {@code errno} from the JDK's exceptions, which carry only a class and the system's message. */
public final class IoErrors {
    private static final int HIGHEST_ERRNO = 133;

    /** Fragments of the messages that Windows, macOS, musl and the JDK itself use in place of glibc's. */
    private static final String[] OTHER_WORDINGS = {
        "Connection reset", "forcibly closed", "connection was aborted", "pipe is being closed", "pipe has been ended",
        "not enough space", "used by another process", "Access is denied", "cannot find the", "privilege is not held",
        "levels of symbolic links", "Symbolic link loop", "Filename too long", "Invalid seek", "Cross-device",
        "different disk drive", "Address in use", "Stream closed", "Stream Closed", "path too long",
        "is a directory", "not a directory", "not a regular file", "Message too long", "No file descriptors"
    };

    private static final int[] OTHER_WORDING_CODES = {
        Errno.ECONNRESET, Errno.ECONNRESET, Errno.ECONNABORTED, Errno.EPIPE, Errno.EPIPE,
        Errno.ENOSPC, Errno.EACCES, Errno.EACCES, Errno.ENOENT, Errno.EPERM,
        Errno.ELOOP, Errno.ELOOP, Errno.ENAMETOOLONG, Errno.ESPIPE, Errno.EXDEV,
        Errno.EXDEV, Errno.EADDRINUSE, Errno.EPIPE, Errno.EBADF, Errno.ENAMETOOLONG,
        Errno.EISDIR, Errno.ENOTDIR, Errno.EACCES, Errno.EMSGSIZE, Errno.EMFILE
    };

    private IoErrors() {}

    public static PyError toPython(IOException failure) {
        return toPython(failure, null, null);
    }

    public static PyError toPython(IOException failure, Object fileName) {
        return toPython(failure, fileName, null);
    }

    /** The {@code OSError} for a failure; either file name may be null. */
    public static PyError toPython(IOException failure, Object fileName, Object secondFileName) {
        int errno = errno(failure);
        boolean explained = failure instanceof OsFailure || errno == Errno.EIO;
        Object text = PyStr.of(explained && failure.getMessage() != null ? failure.getMessage() : Errno.message(errno));
        Object[] args;
        if (fileName == null) {
            args = new Object[] {(long) errno, text};
        } else if (secondFileName == null) {
            args = new Object[] {(long) errno, text, fileName};
        } else {
            args = new Object[] {(long) errno, text, fileName, Py.NONE, secondFileName};
        }
        Object error = Calls.apply(Exc.OSError, args);
        if (FileSpace.current().isWindows()) {
            Attributes.set(error, "winerror", windowsCode(errno));
        }
        return Errors.raise(error);
    }

    /** The usual error of Windows behind an {@code errno}, as the JDK does not tell the real one; or None. */
    private static Object windowsCode(int errno) {
        long code =
                switch (errno) {
                    case Errno.ENOENT -> 2;
                    case Errno.EACCES, Errno.EISDIR -> 5;
                    case Errno.EBADF -> 6;
                    case Errno.EXDEV -> 17;
                    case Errno.EINVAL -> 87;
                    case Errno.EPIPE -> 109;
                    case Errno.ENOSPC -> 112;
                    case Errno.ENOTEMPTY -> 145;
                    case Errno.EEXIST -> 183;
                    case Errno.EBUSY -> 231;
                    case Errno.ENOTDIR -> 267;
                    case Errno.ECANCELED -> 995;
                    case Errno.EPERM -> 1314;
                    case Errno.ELOOP -> 1921;
                    default -> 0;
                };
        return code == 0 ? Py.NONE : (Object) code;
    }

    public static int errno(IOException failure) {
        if (failure instanceof OsFailure known) {
            return known.errno();
        }
        if (failure instanceof FileSystemException onFile) {
            int errno = ofFileClass(onFile);
            return errno != 0 ? errno : ofMessage(onFile.getReason(), Errno.EIO);
        }
        if (failure instanceof ClosedChannelException) {
            return Errno.EBADF;
        }
        return ofMessage(failure.getMessage(), ofNetworkClass(failure));
    }

    private static int ofFileClass(FileSystemException failure) {
        if (failure instanceof NoSuchFileException) {
            return Errno.ENOENT;
        } else if (failure instanceof FileAlreadyExistsException) {
            return Errno.EEXIST;
        } else if (failure instanceof AccessDeniedException) {
            return Errno.EACCES;
        } else if (failure instanceof NotDirectoryException) {
            return Errno.ENOTDIR;
        } else if (failure instanceof DirectoryNotEmptyException) {
            return Errno.ENOTEMPTY;
        } else if (failure instanceof NotLinkException) {
            return Errno.EINVAL;
        } else if (failure instanceof AtomicMoveNotSupportedException) {
            return Errno.EXDEV;
        }
        return failure instanceof FileSystemLoopException ? Errno.ELOOP : 0;
    }

    private static int ofNetworkClass(IOException failure) {
        if (failure instanceof ConnectException || failure instanceof PortUnreachableException) {
            return Errno.ECONNREFUSED;
        } else if (failure instanceof BindException) {
            return Errno.EADDRINUSE;
        }
        return failure instanceof NoRouteToHostException ? Errno.EHOSTUNREACH : Errno.EIO;
    }

    /** The code whose text is the longest that the message holds. */
    private static int ofMessage(String message, int fallback) {
        if (message == null) {
            return fallback;
        }
        int found = 0;
        int foundLength = 0;
        for (int errno = 1; errno <= HIGHEST_ERRNO; errno++) {
            String text = Errno.message(errno);
            if (text.length() > foundLength && message.contains(text)) {
                found = errno;
                foundLength = text.length();
            }
        }
        for (int i = 0; found == 0 && i < OTHER_WORDINGS.length; i++) {
            if (message.contains(OTHER_WORDINGS[i])) {
                found = OTHER_WORDING_CODES[i];
            }
        }
        return found == 0 ? fallback : found;
    }
}
