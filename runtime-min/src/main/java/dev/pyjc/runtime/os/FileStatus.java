package dev.pyjc.runtime.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Locale;
import java.util.Map;

/** The result of {@code stat(2)}. */
public record FileStatus(
        int mode,
        long inode,
        long device,
        long links,
        long user,
        long group,
        long size,
        FileTime accessed,
        FileTime modified,
        FileTime changed,
        long representedDevice) {
    public static final int KIND_MASK = 0xF000;
    public static final int FIFO = 0x1000;
    public static final int CHARACTER_DEVICE = 0x2000;
    public static final int DIRECTORY = 0x4000;
    public static final int BLOCK_DEVICE = 0x6000;
    public static final int REGULAR = 0x8000;
    public static final int LINK = 0xA000;
    public static final int SOCKET = 0xC000;

    /** {@code st_blksize}, which the JDK does not report. */
    public static final int BLOCK_SIZE = 4096;

    public static final int OWNER_READ_WRITE = 0600;
    public static final int ALL_READ = 0444;
    public static final int ALL_WRITE = 0222;
    public static final int ALL_EXECUTE = 0111;

    private static final String UNIX_ATTRIBUTES =
            "unix:mode,ino,dev,nlink,uid,gid,size,lastAccessTime,lastModifiedTime,ctime,rdev";

    /** 1 February 1980: the same in every run, and late enough for a zip file in any time zone. */
    private static final long SYNTHETIC_MILLIS = 318_211_200_000L;

    /** The status of something that has no inode. */
    public static FileStatus synthetic(int mode, long identity, long size) {
        FileTime time = FileTime.fromMillis(SYNTHETIC_MILLIS);
        return new FileStatus(mode, identity, 0, 1, 0, 0, size, time, time, time, 0);
    }

    public static FileStatus read(Path path, boolean followLinks) throws IOException {
        LinkOption[] options = linkOptions(followLinks);
        if (!hasUnixAttributes(path)) {
            return readPortably(path, options);
        }
        Map<String, Object> found = Files.readAttributes(path, UNIX_ATTRIBUTES, options);
        return new FileStatus(
                (Integer) found.get("mode"),
                (Long) found.get("ino"),
                (Long) found.get("dev"),
                (Integer) found.get("nlink"),
                Integer.toUnsignedLong((Integer) found.get("uid")),
                Integer.toUnsignedLong((Integer) found.get("gid")),
                (Long) found.get("size"),
                (FileTime) found.get("lastAccessTime"),
                (FileTime) found.get("lastModifiedTime"),
                (FileTime) found.get("ctime"),
                (Long) found.get("rdev"));
    }

    public static LinkOption[] linkOptions(boolean followLinks) {
        return followLinks ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
    }

    public static boolean hasUnixAttributes(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    /** Makes up a mode as Windows' C library does, from the read-only attribute and the extension. */
    private static FileStatus readPortably(Path path, LinkOption[] options) throws IOException {
        BasicFileAttributes found =
                path.getFileSystem().supportedFileAttributeViews().contains("dos")
                        ? Files.readAttributes(path, DosFileAttributes.class, options)
                        : Files.readAttributes(path, BasicFileAttributes.class, options);
        int mode = found instanceof DosFileAttributes dos && dos.isReadOnly() ? ALL_READ : ALL_READ | ALL_WRITE;
        if (found.isSymbolicLink()) {
            mode |= LINK;
        } else if (found.isDirectory()) {
            mode |= DIRECTORY | ALL_EXECUTE;
        } else {
            mode |= REGULAR | (isWindowsProgram(path) ? ALL_EXECUTE : 0);
        }
        Object key = found.fileKey() != null ? found.fileKey() : path.toRealPath(options);
        return new FileStatus(
                mode,
                Integer.toUnsignedLong(key.hashCode()),
                Integer.toUnsignedLong(String.valueOf(path.getRoot()).hashCode()),
                1,
                0,
                0,
                found.size(),
                found.lastAccessTime(),
                found.lastModifiedTime(),
                found.creationTime(),
                0);
    }

    /** Whether a path is a junction of Windows, which the JDK reports as a directory and as "other" at once. */
    public static boolean isJunction(Path path) throws IOException {
        BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        return found.isDirectory() && found.isOther();
    }

    private static boolean isWindowsProgram(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".exe") || name.endsWith(".bat") || name.endsWith(".cmd") || name.endsWith(".com");
    }

    FileStatus withSize(long newSize) {
        return new FileStatus(
                mode, inode, device, links, user, group, newSize, accessed, modified, changed, representedDevice);
    }

    public int kind() {
        return mode & KIND_MASK;
    }

    public boolean isDirectory() {
        return kind() == DIRECTORY;
    }

    public boolean isRegular() {
        return kind() == REGULAR;
    }

    public boolean isSameFile(FileStatus other) {
        return inode == other.inode && device == other.device;
    }
}
