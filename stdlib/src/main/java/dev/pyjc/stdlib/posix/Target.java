package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.DroppedFiles;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.nio.file.Path;

/** The file that a function of {@code os} acts on: a name, perhaps relative to a {@code dir_fd}, or a descriptor. */
final class Target {
    final PathArgument argument;
    final FileSpace space = FileSpace.current();
    private final int directory;
    private final boolean hasDirectory;

    private Target(PathArgument argument, Object directoryDescriptor) {
        this.argument = argument;
        hasDirectory = directoryDescriptor != Py.NONE;
        if (hasDirectory && !Convert.hasIndex(directoryDescriptor)) {
            throw Errors.typeError("argument should be integer or None, not " + Types.name(directoryDescriptor));
        }
        directory = hasDirectory ? PathArgument.toDescriptor(directoryDescriptor) : -1;
    }

    static Target named(Object path, Object directoryDescriptor, String function, String parameter) {
        return new Target(PathArgument.of(path, function, parameter), directoryDescriptor);
    }

    static Target named(Object path, Object directoryDescriptor, String function) {
        return named(path, directoryDescriptor, function, "path");
    }

    static Target namedOrOpen(Object path, String function) {
        return namedOrOpen(path, Py.NONE, true, function);
    }

    static Target namedOrOpen(Object path, Object directoryDescriptor, boolean followLinks, String function) {
        Target target = new Target(PathArgument.orDescriptor(path, function, "path"), directoryDescriptor);
        if (target.argument.isDescriptor() && target.hasDirectory) {
            throw Errors.valueError(function + ": can't specify dir_fd without matching path");
        }
        if (target.argument.isDescriptor() && !followLinks) {
            throw Errors.valueError(function + ": cannot use fd and follow_symlinks together");
        }
        return target;
    }

    /** The directory to list: for None, the working directory. */
    static Target directory(Object path, String function) {
        return namedOrOpen(path == Py.NONE ? PyStr.of(".") : path, function);
    }

    Path path() throws IOException {
        if (argument.isDescriptor()) {
            return locate(argument.descriptor());
        }
        if (!hasDirectory || space.parse(argument.text()).isAbsolute()) {
            return space.resolve(argument.text());
        }
        if (!DescriptorTable.current().get(directory).isDirectory()) {
            throw new OsFailure(Errno.ENOTDIR);
        }
        return space.resolve(locate(directory), argument.text());
    }

    /** The path of something that is about to be changed, moved or removed. */
    Path pathToChange() throws IOException {
        DroppedFiles.flush();
        return space.requireWritable(path());
    }

    /** As {@link #pathToChange}, but what is absent from a JAR is reported as absent. */
    Path pathToRemove() throws IOException {
        Path parent = path().getParent();
        if (parent != null && space.bundled(parent) != null && space.bundled(path()) == null) {
            throw new OsFailure(Errno.ENOENT);
        }
        return pathToChange();
    }

    private static Path locate(int descriptor) throws IOException {
        OpenFile file = DescriptorTable.current().get(descriptor);
        Path location = file.location();
        if (location == null) {
            throw new OsFailure(file.isOnDisk() || file.isDirectory() ? Errno.ENOENT : Errno.ENOTDIR);
        }
        return location;
    }

    FileStatus status(boolean followLinks) throws IOException {
        if (argument.isDescriptor()) {
            DroppedFiles.flush();
            return DescriptorTable.current().get(argument.descriptor()).status();
        }
        return space.status(path(), followLinks || argument.text().endsWith("/"));
    }

    PyError error(IOException failure) {
        return IoErrors.toPython(failure, argument.original());
    }

    PyError error(IOException failure, Target second) {
        return IoErrors.toPython(failure, argument.original(), second.argument.original());
    }
}
