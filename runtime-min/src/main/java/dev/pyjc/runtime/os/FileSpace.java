package dev.pyjc.runtime.os;

import dev.pyjc.runtime.bundle.BundledFile;
import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.system.Interpreter;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The files that one interpreter sees: a file system, the read-only files of its JARs laid over it, and a working
 * directory of its own, since the JVM cannot change that of the process.
 */
public final class FileSpace {
    private final Umask umask = new Umask();
    private volatile FileSystem replacement;
    private volatile Path directory;

    public static FileSpace current() {
        return of(Interpreter.current());
    }

    public static FileSpace of(Interpreter interpreter) {
        return interpreter.state(FileSpace.class);
    }

    /** Puts another file system, such as one in memory, in place of the default one. */
    public void mount(FileSystem fileSystem) {
        replacement = fileSystem;
        directory = null;
    }

    public FileSystem fileSystem() {
        return replacement != null ? replacement : FileSystems.getDefault();
    }

    /** Whether files follow Windows' rules: drives, backslashes and CR LF. */
    public boolean isWindows() {
        return replacement == null
                ? File.separatorChar == '\\'
                : replacement.getSeparator().equals("\\");
    }

    public Umask umask() {
        return umask;
    }

    public Path directoryPath() {
        if (directory == null) {
            Path initial = fileSystem().getPath("").toAbsolutePath();
            if (namesAreBytes() && !Files.isDirectory(initial)) {
                initial = processDirectory(initial);
            }
            directory = initial;
        }
        return directory;
    }

    /** The JVM garbles the name of its directory when the locale cannot express it. */
    private static Path processDirectory(Path garbled) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/cwd"));
        } catch (IOException notLinux) {
            return garbled;
        }
    }

    /** The working directory. */
    public String directory() {
        return text(directoryPath());
    }

    public void changeDirectory(Path target) throws IOException {
        if (!status(target, true).isDirectory()) {
            throw new OsFailure(Errno.ENOTDIR);
        }
        if (bundled(target) != null) {
            directory = target.normalize();
        } else if (isWindows() || Files.isExecutable(target)) {
            directory = target.toRealPath();
        } else {
            throw new OsFailure(Errno.EACCES);
        }
    }

    /** Lets the working directory follow a rename of itself or of a parent. */
    public void noteMove(Path from, Path to) {
        Path current = directoryPath();
        Path source = from.normalize();
        if (current.startsWith(source) && !Files.exists(current)) {
            directory = to.normalize().resolve(source.relativize(current));
        }
    }

    private boolean namesAreBytes() {
        return replacement == null && File.separatorChar == '/';
    }

    /** The path for a name as it stands, so relative if the name is. */
    public Path parse(String name) throws IOException {
        if (name.isEmpty()) {
            throw new OsFailure(Errno.ENOENT);
        }
        try {
            return namesAreBytes() && !FileNames.isAscii(name)
                    ? FileNames.toExactPath(name)
                    : fileSystem().getPath(isWindows() ? withoutLongPrefix(name) : name);
        } catch (InvalidPathException invalid) {
            throw new OsFailure(Errno.EINVAL);
        }
    }

    /** The JDK adds the prefix for long paths itself, and refuses a name that has it. */
    private static String withoutLongPrefix(String name) {
        return name.startsWith("\\\\?\\UNC\\")
                ? "\\" + name.substring(7)
                : name.startsWith("\\\\?\\") ? name.substring(4) : name;
    }

    public String text(Path path) {
        return namesAreBytes() ? FileNames.toExactText(path) : path.toString();
    }

    /** The absolute path for a name. */
    public Path resolve(String name) throws IOException {
        return resolve(directoryPath(), name);
    }

    /** The absolute path for a name that is relative to the given directory. */
    public Path resolve(Path base, String name) throws IOException {
        Path path = base.resolve(parse(name));
        if (isWindows()) {
            return path.toAbsolutePath().normalize();
        }
        // Path drops a final slash, which says that the name must be that of a directory.
        if (name.endsWith("/") && Files.exists(path) && !Files.isDirectory(path) && bundled(path) == null) {
            throw new OsFailure(Errno.ENOTDIR);
        }
        return path;
    }

    /** The file of a JAR that a path names, or null. */
    public BundledFile bundled(Path path) {
        return replacement != null ? null : Bundles.current().find(text(path.normalize()));
    }

    /** Raises {@code EROFS} if a path lies in a JAR. */
    public Path requireWritable(Path path) throws IOException {
        if (bundled(path) != null || (path.getParent() != null && bundled(path.getParent()) != null)) {
            throw new OsFailure(Errno.EROFS, "Read-only file system: the path is inside the program's JAR");
        }
        return path;
    }

    public FileStatus status(String name, boolean followLinks) throws IOException {
        return status(resolve(name), followLinks);
    }

    public FileStatus status(Path path, boolean followLinks) throws IOException {
        BundledFile bundled = bundled(path);
        if (bundled != null) {
            return statusOf(bundled, path);
        }
        DroppedFiles.flush();
        try {
            return FileStatus.read(path, followLinks);
        } catch (IOException failure) {
            throw explain(failure, path);
        }
    }

    /** The system takes a JAR for a file, so it calls anything beneath it "not a directory". */
    IOException explain(IOException failure, Path path) {
        if (IoErrors.errno(failure) == Errno.ENOTDIR) {
            for (Path parent = path.getParent(); parent != null; parent = parent.getParent()) {
                BundledFile bundled = bundled(parent);
                if (bundled != null) {
                    return bundled.isDirectory() ? new OsFailure(Errno.ENOENT) : failure;
                }
            }
        }
        return failure;
    }

    static FileStatus statusOf(BundledFile bundled, Path path) {
        int kind = bundled.isDirectory() ? FileStatus.DIRECTORY | FileStatus.ALL_EXECUTE : FileStatus.REGULAR;
        // The owner's write bit is set because shutil.copy carries the mode over to the copy.
        return FileStatus.synthetic(
                kind | FileStatus.ALL_READ | FileStatus.OWNER_READ_WRITE,
                Integer.toUnsignedLong(path.normalize().hashCode()),
                bundled.isDirectory() ? 0 : bundled.size());
    }

    public List<String> list(String name) throws IOException {
        return list(resolve(name));
    }

    /** The names in a directory. */
    public List<String> list(Path path) throws IOException {
        BundledFile bundled = bundled(path);
        if (bundled != null) {
            if (!bundled.isDirectory()) {
                throw new OsFailure(Errno.ENOTDIR);
            }
            return bundled.list();
        }
        // Opening a named pipe as a directory would wait for a writer.
        if (!status(path, true).isDirectory()) {
            throw new OsFailure(Errno.ENOTDIR);
        }
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            for (Path entry : entries) {
                names.add(text(entry.getFileName()));
            }
        } catch (DirectoryIteratorException failure) {
            throw failure.getCause();
        }
        return names;
    }

    /** Refuses to create a file under a name that ends as that of a directory, which a {@link Path} no longer shows. */
    public static void checkNewName(String name, int flags) throws IOException {
        if ((flags & OpenFlags.CREATE) != 0 && name.endsWith("/")) {
            throw new OsFailure(Errno.EISDIR);
        }
    }

    /** As {@code open(2)}; the caller owns the result's one reference. */
    public OpenFile open(Path path, int flags, int mode) throws IOException {
        return new OpenRequest(this, path, flags, mode).open();
    }

    public byte[] readAll(String name) throws IOException {
        OpenFile file = open(resolve(name), OpenFlags.READ_ONLY, 0);
        try {
            byte[] content = new byte[(int) Math.min(file.status().size(), Integer.MAX_VALUE - 9) + 1];
            int length = 0;
            for (int count = 1; count > 0; length += count) {
                if (length == content.length) {
                    content = Arrays.copyOf(content, 2 * length);
                }
                count = file.read(content, length, content.length - length);
            }
            return Arrays.copyOf(content, length);
        } finally {
            file.release();
        }
    }
}
