package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.system.Audit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;

/** The functions of {@code os} that change a file's mode, times or size. */
final class AttributeFunctions {
    private static final int MODE_BITS = 07777;
    private static final int OWNER_WRITE = 0200;

    private AttributeFunctions() {}

    /** Changes the permissions of a file. On Windows only the owner's write bit counts. */
    @Export("path, mode, *, dir_fd=None, follow_symlinks=True")
    static void chmod(Object path, int mode, Object dirFd, boolean followSymlinks) {
        Target target = Target.namedOrOpen(path, dirFd, followSymlinks, "chmod");
        Audit.event("os.chmod", target.argument.original(), (long) mode, DirectoryFunctions.auditedDescriptor(dirFd));
        try {
            Path file = target.pathToChange();
            if (!FileStatus.hasUnixAttributes(file)) {
                Files.setAttribute(
                        file, "dos:readonly", (mode & OWNER_WRITE) == 0, FileStatus.linkOptions(followSymlinks));
            } else if (!followSymlinks && Files.isSymbolicLink(file)) {
                throw Errors.notImplementedError("chmod: follow_symlinks unavailable on this platform");
            } else {
                Files.setAttribute(file, "unix:mode", mode & MODE_BITS);
            }
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** Changes the permissions of an open file. */
    @Export("fd, mode")
    static void fchmod(int fd, int mode) {
        chmod((long) fd, mode, Py.NONE, true);
    }

    /** Sets the file creation mask, and returns the previous one. */
    @Export
    static int umask(int mask) {
        return FileSpace.current().umask().exchange(mask);
    }

    /** Sets the access and modification times, to a pair of seconds, a pair of nanoseconds, or now. */
    @Export("path, times=None, *, ns=?, dir_fd=None, follow_symlinks=True")
    static void utime(Object path, Object times, Object ns, Object dirFd, boolean followSymlinks) {
        Target target = Target.namedOrOpen(path, dirFd, followSymlinks, "utime");
        Instant[] instants = instants(times, ns);
        try {
            FileTimes.set(target.pathToChange(), instants[0], instants[1], followSymlinks);
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    private static Instant[] instants(Object times, Object ns) {
        if (times != Py.NONE && ns != null) {
            throw Errors.valueError("utime: you may specify either 'times' or 'ns' but not both");
        }
        try {
            if (times != Py.NONE) {
                PyTuple pair = pair(times, "utime: 'times' must be either a tuple of two ints or None");
                return new Instant[] {ofSeconds(pair.get(0)), ofSeconds(pair.get(1))};
            }
            if (ns != null) {
                PyTuple pair = pair(ns, "utime: 'ns' must be a tuple of two ints");
                return new Instant[] {ofNanoseconds(pair.get(0)), ofNanoseconds(pair.get(1))};
            }
        } catch (DateTimeException | ArithmeticException tooLarge) {
            throw Errors.overflowError("timestamp out of range for platform time_t");
        }
        Instant now = Instant.now();
        return new Instant[] {now, now};
    }

    private static PyTuple pair(Object value, String complaint) {
        if (value instanceof PyTuple tuple && tuple.size() == 2) {
            return tuple;
        }
        throw Errors.typeError(complaint);
    }

    private static Instant ofSeconds(Object value) {
        if (!(value instanceof Double || value instanceof PyFloatObject)) {
            return Instant.ofEpochSecond(
                    Convert.toBigInteger(Convert.index(value)).longValueExact());
        }
        double seconds = Convert.toDouble(value);
        if (Double.isNaN(seconds)) {
            throw Errors.valueError("Invalid value NaN (not a number)");
        }
        double whole = Math.floor(seconds);
        return Instant.ofEpochSecond((long) whole, (long) ((seconds - whole) * StatResult.NANOS_PER_SECOND));
    }

    private static Instant ofNanoseconds(Object value) {
        Object parts = Arithmetic.divmod(value, StatResult.NANOS_PER_SECOND);
        PyTuple pair = pair(parts, Types.name(value) + ".__divmod__() must return a 2-tuple, not " + Types.name(parts));
        return Instant.ofEpochSecond(
                Convert.toBigInteger(Convert.index(pair.get(0))).longValueExact(), Convert.toLong(pair.get(1)));
    }

    /** Cuts or extends a file to a length. */
    @Export("path, length")
    static void truncate(Object path, long length) {
        Target target = Target.namedOrOpen(path, "truncate");
        if (target.argument.isDescriptor()) {
            ftruncate(target.argument.descriptor(), length);
            return;
        }
        try {
            OpenFile file = target.space.open(target.path(), OpenFlags.WRITE_ONLY, 0);
            try {
                file.truncate(length);
            } finally {
                file.release();
            }
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** Cuts or extends an open file to a length. */
    @Export
    static void ftruncate(int fd, long length) {
        try {
            DescriptorTable.current().get(fd).truncate(length);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }
}
