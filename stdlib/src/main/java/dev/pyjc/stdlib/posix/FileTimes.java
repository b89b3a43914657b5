package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.stdlib.process.SystemTools;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.time.Instant;

/** {@code utimensat(2)}. */
final class FileTimes {
    private FileTimes() {}

    static void set(Path path, Instant accessed, Instant modified, boolean followLinks) throws IOException {
        FileStatus status = FileStatus.read(path, followLinks);
        boolean isLink = status.kind() == FileStatus.LINK;
        // The JDK opens the file first, which would wait for ever on a named pipe and needs permission to read.
        if (status.isRegular() || status.isDirectory() || isLink) {
            try {
                Files.getFileAttributeView(path, BasicFileAttributeView.class, FileStatus.linkOptions(!isLink))
                        .setTimes(FileTime.from(modified), FileTime.from(accessed), null);
                return;
            } catch (AccessDeniedException unreadable) {
                if (isLink || !FileStatus.hasUnixAttributes(path)) {
                    throw unreadable;
                }
            }
        }
        String name = FileSpace.current().text(path);
        SystemTools.run("touch", "-c", "-a", "-d", accessed.toString(), name);
        SystemTools.run("touch", "-c", "-m", "-d", modified.toString(), name);
    }
}
