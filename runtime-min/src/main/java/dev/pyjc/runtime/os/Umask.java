package dev.pyjc.runtime.os;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.Set;

/** An interpreter's file creation mask. The JVM cannot change that of the process, so modes are corrected afterwards. */
public final class Umask {
    private static final int UNCHANGED = -1;
    private static final int USUAL = 0022;
    private static final int PERMISSION_BITS = 0777;
    private static final int SPECIAL_BITS = 07000;

    private volatile int mask = UNCHANGED;
    private int processMask = UNCHANGED;

    Umask() {}

    /** Sets the mask and returns the previous one. */
    public synchronized int exchange(int newMask) {
        int previous = effective();
        mask = (newMask & PERMISSION_BITS) == processMask ? UNCHANGED : newMask & PERMISSION_BITS;
        return previous;
    }

    /** The mask that is in force. */
    public synchronized int effective() {
        if (processMask == UNCHANGED) {
            processMask = readProcessMask();
        }
        return mask == UNCHANGED ? processMask : mask;
    }

    /** The mask, or -1 while it is that of the process. */
    public int override() {
        return mask;
    }

    private static int readProcessMask() {
        try {
            for (String line : Files.readAllLines(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1)) {
                if (line.startsWith("Umask:")) {
                    return Integer.parseInt(line.substring("Umask:".length()).strip(), 8);
                }
            }
            return USUAL;
        } catch (IOException notLinux) {
            return askShell();
        }
    }

    private static int askShell() {
        try (InputStream output =
                new ProcessBuilder("/bin/sh", "-c", "umask").start().getInputStream()) {
            return Integer.parseInt(new String(output.readAllBytes(), StandardCharsets.US_ASCII).strip(), 8);
        } catch (IOException | NumberFormatException notUnix) {
            return USUAL;
        }
    }

    /** The attributes that create a file or a directory with a mode. */
    public FileAttribute<?>[] attributes(Path path, int mode) {
        if (!FileStatus.hasUnixAttributes(path)) {
            return new FileAttribute<?>[0];
        }
        int allowed = mask == UNCHANGED ? mode : mode & ~mask;
        Set<PosixFilePermission> permissions = EnumSet.noneOf(PosixFilePermission.class);
        int bit = 0400;
        for (PosixFilePermission permission : PosixFilePermission.values()) {
            if ((allowed & bit) != 0) {
                permissions.add(permission);
            }
            bit >>= 1;
        }
        return new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(permissions)};
    }

    /** Whether something created with a mode may come out with another than it should have. */
    public boolean needsCorrection(Path path, int mode) {
        return (mask != UNCHANGED || (mode & SPECIAL_BITS) != 0) && FileStatus.hasUnixAttributes(path);
    }

    /** Gives something just created the bits that the process's mask, or the JDK, withheld. */
    public void correct(Path path, int mode) throws IOException {
        int created = FileStatus.read(path, true).mode();
        int permissions = (mask == UNCHANGED ? created : mode & ~mask) & PERMISSION_BITS;
        Files.setAttribute(path, "unix:mode", permissions | ((created | mode) & SPECIAL_BITS));
    }
}
