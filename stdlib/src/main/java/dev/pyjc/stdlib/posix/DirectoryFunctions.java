package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Umask;
import dev.pyjc.runtime.system.Audit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The functions of {@code os} that make, move and remove the entries of directories. */
final class DirectoryFunctions {
    private DirectoryFunctions() {}

    /** Changes the working directory. */
    @Export("path")
    static void chdir(Object path) {
        Target target = Target.namedOrOpen(path, "chdir");
        Audit.event("os.chdir", target.argument.original());
        try {
            target.space.changeDirectory(target.path());
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** Creates a directory. */
    @Export("path, mode=511, *, dir_fd=None")
    static void mkdir(Object path, int mode, Object dirFd) {
        Target target = Target.named(path, dirFd, "mkdir");
        Audit.event("os.mkdir", target.argument.original(), (long) mode, auditedDescriptor(dirFd));
        try {
            Path directory = target.path();
            if (target.space.bundled(directory) != null) {
                throw new OsFailure(Errno.EEXIST);
            }
            Umask umask = target.space.umask();
            Files.createDirectory(target.space.requireWritable(directory), umask.attributes(directory, mode));
            if (umask.needsCorrection(directory, mode)) {
                umask.correct(directory, mode);
            }
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    static Object auditedDescriptor(Object dirFd) {
        return dirFd == Py.NONE ? (Object) (-1L) : dirFd;
    }

    /** Removes an empty directory. */
    @Export("path, *, dir_fd=None")
    static void rmdir(Object path, Object dirFd) {
        Target target = Target.named(path, dirFd, "rmdir");
        Audit.event("os.rmdir", target.argument.original(), auditedDescriptor(dirFd));
        delete(target, true);
    }

    /** Removes a file. */
    @Export("path, *, dir_fd=None")
    static void unlink(Object path, Object dirFd) {
        deleteFile(Target.named(path, dirFd, "unlink"), dirFd);
    }

    /** Removes a file. */
    @Export("path, *, dir_fd=None")
    static void remove(Object path, Object dirFd) {
        deleteFile(Target.named(path, dirFd, "remove"), dirFd);
    }

    private static void deleteFile(Target target, Object dirFd) {
        Audit.event("os.remove", target.argument.original(), auditedDescriptor(dirFd));
        delete(target, false);
    }

    /** The JDK has one call for both kinds, so the kind is checked first. */
    private static void delete(Target target, boolean directory) {
        try {
            Path path = target.pathToRemove();
            FileStatus status = FileStatus.read(path, false);
            boolean windows = target.space.isWindows();
            if (status.isDirectory() != directory && !(windows && status.kind() == FileStatus.LINK)) {
                throw new OsFailure(directory ? Errno.ENOTDIR : windows ? Errno.EACCES : Errno.EISDIR);
            }
            Files.delete(path);
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** Renames a file or a directory. On Windows the destination must not exist. */
    @Export("src, dst, *, src_dir_fd=None, dst_dir_fd=None")
    static void rename(Object src, Object dst, Object srcDirFd, Object dstDirFd) {
        move("rename", src, dst, srcDirFd, dstDirFd);
    }

    /** Renames a file or a directory, in place of any file at the destination. */
    @Export("src, dst, *, src_dir_fd=None, dst_dir_fd=None")
    static void replace(Object src, Object dst, Object srcDirFd, Object dstDirFd) {
        move("replace", src, dst, srcDirFd, dstDirFd);
    }

    private static void move(String function, Object src, Object dst, Object srcDirFd, Object dstDirFd) {
        Target source = Target.named(src, srcDirFd, function, "src");
        Target destination = Target.named(dst, dstDirFd, function, "dst");
        Audit.event(
                "os.rename",
                source.argument.original(),
                destination.argument.original(),
                auditedDescriptor(srcDirFd),
                auditedDescriptor(dstDirFd));
        try {
            Path from = source.pathToChange();
            Path to = destination.pathToChange();
            if (source.space.isWindows()
                    && function.equals("rename")
                    && Files.exists(to, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isSameFile(from, to)) {
                throw new OsFailure(Errno.EEXIST);
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            source.space.noteMove(from, to);
        } catch (IOException failure) {
            throw source.error(failure, destination);
        }
    }

    /** Creates a hard link. */
    @Export("src, dst, *, src_dir_fd=None, dst_dir_fd=None, follow_symlinks=True")
    static void link(Object src, Object dst, Object srcDirFd, Object dstDirFd, boolean followSymlinks) {
        Target source = Target.named(src, srcDirFd, "link", "src");
        Target destination = Target.named(dst, dstDirFd, "link", "dst");
        try {
            Path existing = source.pathToChange();
            Files.createLink(destination.pathToChange(), followSymlinks ? existing.toRealPath() : existing);
        } catch (IOException failure) {
            throw source.error(failure, destination);
        }
    }

    /** Creates a symbolic link named dst that points to src. */
    @Export("src, dst, target_is_directory=False, *, dir_fd=None")
    static void symlink(Object src, Object dst, boolean targetIsDirectory, Object dirFd) {
        Target source = Target.named(src, Py.NONE, "symlink", "src");
        Target destination = Target.named(dst, dirFd, "symlink", "dst");
        try {
            Files.createSymbolicLink(destination.pathToChange(), source.space.parse(source.argument.text()));
        } catch (IOException failure) {
            throw source.error(failure, destination);
        }
    }
}
