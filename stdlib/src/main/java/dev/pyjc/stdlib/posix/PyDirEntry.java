package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.IoErrors;
import java.io.IOException;
import java.nio.file.Path;

/** An entry of a directory. It remembers the status that it has looked up. */
final class PyDirEntry extends PyObject {
    static final PyType TYPE =
            PyType.builtin("posix.DirEntry", PyDirEntry.class).generic();

    @Field
    final Object name;

    @Field
    final Object path;

    private final FileSpace space;
    private final Path directory;
    private final String fileName;

    // The JDK withholds the type that the directory itself records, so the entry is looked up as it is listed.
    private final FileStatus listed;
    private FileStatus followed;
    private Object ownResult;
    private Object followedResult;

    PyDirEntry(Target parent, Path directory, String fileName, String fullName) {
        super(TYPE);
        this.space = parent.space;
        this.directory = directory;
        this.fileName = fileName;
        this.name = parent.argument.inSameForm(fileName);
        this.path = parent.argument.inSameForm(fullName);
        this.listed = lookUpOrNull();
    }

    private FileStatus lookUp(boolean followLinks) throws IOException {
        return space.status(space.resolve(directory, fileName), followLinks);
    }

    private FileStatus lookUpOrNull() {
        try {
            return lookUp(false);
        } catch (IOException reportedWhenAsked) {
            return null;
        }
    }

    private FileStatus status(boolean followLinks) throws IOException {
        FileStatus own = listed != null ? listed : lookUp(false);
        if (!followLinks || own.kind() != FileStatus.LINK) {
            return own;
        }
        if (followed == null) {
            followed = lookUp(true);
        }
        return followed;
    }

    private boolean isKind(int kind, boolean followLinks) {
        try {
            return status(followLinks).kind() == kind;
        } catch (IOException failure) {
            if (IoErrors.errno(failure) == Errno.ENOENT) {
                return false;
            }
            throw IoErrors.toPython(failure, path);
        }
    }

    /** Returns whether the entry is a directory. */
    @Method("*, follow_symlinks=True")
    boolean is_dir(boolean followSymlinks) {
        return isKind(FileStatus.DIRECTORY, followSymlinks);
    }

    /** Returns whether the entry is a regular file. */
    @Method("*, follow_symlinks=True")
    boolean is_file(boolean followSymlinks) {
        return isKind(FileStatus.REGULAR, followSymlinks);
    }

    /** Returns whether the entry is a symbolic link. */
    @Method
    boolean is_symlink() {
        return isKind(FileStatus.LINK, false);
    }

    /** Returns whether the entry is a junction of Windows. */
    @Method
    boolean is_junction() {
        try {
            return space.isWindows() && FileStatus.isJunction(space.resolve(directory, fileName));
        } catch (IOException missing) {
            return false;
        }
    }

    /** Returns the entry's status. */
    @Method("*, follow_symlinks=True")
    Object stat(boolean followSymlinks) {
        try {
            if (followSymlinks && is_symlink()) {
                if (followedResult == null) {
                    followedResult = StatResult.of(status(true));
                }
                return followedResult;
            }
            if (ownResult == null) {
                ownResult = StatResult.of(lookUp(false));
            }
            return ownResult;
        } catch (IOException failure) {
            throw IoErrors.toPython(failure, path);
        }
    }

    /** Returns the entry's inode number. */
    @Method
    long inode() {
        try {
            return status(false).inode();
        } catch (IOException failure) {
            throw IoErrors.toPython(failure, path);
        }
    }

    @Method
    Object __fspath__() {
        return path;
    }

    @Method
    String __repr__() {
        return "<DirEntry " + Convert.repr(name) + ">";
    }
}
