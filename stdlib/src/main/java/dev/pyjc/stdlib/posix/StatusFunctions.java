package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.DroppedFiles;
import dev.pyjc.runtime.os.FileNames;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.system.Audit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The functions of {@code os} that look at files without changing them. */
final class StatusFunctions {
    private StatusFunctions() {}

    /** Returns the status of a file, given by name or by descriptor. */
    @Export("path, *, dir_fd=None, follow_symlinks=True")
    static Object stat(Object path, Object dirFd, boolean followSymlinks) {
        return status(Target.namedOrOpen(path, dirFd, followSymlinks, "stat"), followSymlinks);
    }

    /** As stat(), but describes a symbolic link itself. */
    @Export("path, *, dir_fd=None")
    static Object lstat(Object path, Object dirFd) {
        return status(Target.named(path, dirFd, "lstat"), false);
    }

    private static Object status(Target target, boolean followLinks) {
        try {
            return StatResult.of(target.status(followLinks));
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** Returns the status of an open file. */
    @Export("fd")
    static Object fstat(int fd) {
        try {
            DroppedFiles.flush();
            return StatResult.of(DescriptorTable.current().get(fd).status());
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns whether a file exists (F_OK), or allows each of R_OK, W_OK and X_OK that is in the mode. */
    @Export("path, mode, *, dir_fd=None, effective_ids=False, follow_symlinks=True")
    static boolean access(Object path, int mode, Object dirFd, boolean effectiveIds, boolean followSymlinks) {
        Target target = Target.named(path, dirFd, "access");
        try {
            FileStatus status = target.status(followSymlinks);
            Path file = target.path();
            boolean writes = (mode & OsConstants.WRITE_OK) != 0;
            boolean executes = (mode & OsConstants.EXECUTE_OK) != 0;
            if (target.space.bundled(file) != null) {
                return !writes && (!executes || status.isDirectory());
            } else if (target.space.isWindows()) {
                return !writes || status.isDirectory() || (status.mode() & FileStatus.ALL_WRITE) != 0;
            }
            return status.kind() == FileStatus.LINK
                    || (((mode & OsConstants.READ_OK) == 0 || Files.isReadable(file))
                            && (!writes || Files.isWritable(file))
                            && (!executes || Files.isExecutable(file)));
        } catch (IOException missing) {
            return false;
        }
    }

    /** Returns the path that a symbolic link holds. */
    @Export("path, *, dir_fd=None")
    static Object readlink(Object path, Object dirFd) {
        Target target = Target.named(path, dirFd, "readlink");
        try {
            if (target.status(false).kind() != FileStatus.LINK) {
                throw new OsFailure(Errno.EINVAL);
            }
            return target.argument.inSameForm(target.space.text(Files.readSymbolicLink(target.path())));
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** Returns the names in a directory, in no particular order. */
    @Export("path=None")
    static Object listdir(Object path) {
        Target target = Target.directory(path, "listdir");
        Audit.event("os.listdir", path == Py.NONE ? path : target.argument.original());
        try {
            PyList names = new PyList();
            for (String name : target.space.list(target.path())) {
                names.append(target.argument.inSameForm(name));
            }
            return names;
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** Returns an iterator of DirEntry objects for a directory. */
    @Export("path=None")
    static Object scandir(Object path) {
        Target target = Target.directory(path, "scandir");
        Audit.event("os.scandir", path == Py.NONE ? path : target.argument.original());
        try {
            return new PyScandirIterator(target);
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** Returns the working directory. */
    @Export
    static String getcwd() {
        FileSpace space = FileSpace.current();
        if (!Files.isDirectory(space.directoryPath()) && space.bundled(space.directoryPath()) == null) {
            throw OsErrors.of(Errno.ENOENT);
        }
        return space.directory();
    }

    /** Returns the working directory as bytes. */
    @Export
    static byte[] getcwdb() {
        return FileNames.encode(getcwd());
    }

    /** Returns the str or bytes that a path-like object stands for. */
    @Export("path")
    static Object fspath(Object path) {
        return PathArgument.fileSystemPath(path);
    }
}
