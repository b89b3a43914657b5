package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.os.FileStatus;
import java.math.BigInteger;
import java.time.Instant;

/** {@code os.stat_result}. */
final class StatResult {
    static final PyType TYPE = StructSequence.define(
            "os.stat_result",
            10,
            "st_mode",
            "st_ino",
            "st_dev",
            "st_nlink",
            "st_uid",
            "st_gid",
            "st_size",
            null,
            null,
            null,
            "st_atime",
            "st_mtime",
            "st_ctime",
            "st_atime_ns",
            "st_mtime_ns",
            "st_ctime_ns",
            "st_blksize",
            "st_blocks",
            "st_rdev",
            "st_file_attributes",
            "st_reparse_tag");

    static final long NANOS_PER_SECOND = 1_000_000_000L;

    private static final int SECTOR_SIZE = 512;
    private static final long ATTRIBUTE_READ_ONLY = 1;
    private static final long ATTRIBUTE_DIRECTORY = 0x10;
    private static final long ATTRIBUTE_REPARSE_POINT = 0x400;
    private static final long SYMBOLIC_LINK_TAG = 0xA000000CL;

    private StatResult() {}

    static Object of(FileStatus status) {
        Instant accessed = status.accessed().toInstant();
        Instant modified = status.modified().toInstant();
        Instant changed = status.changed().toInstant();
        boolean isLink = status.kind() == FileStatus.LINK;
        long attributes = ((status.mode() & FileStatus.ALL_WRITE) == 0 ? ATTRIBUTE_READ_ONLY : 0)
                | (status.isDirectory() ? ATTRIBUTE_DIRECTORY : 0)
                | (isLink ? ATTRIBUTE_REPARSE_POINT : 0);
        return StructSequence.of(
                TYPE,
                (long) status.mode(),
                status.inode(),
                status.device(),
                status.links(),
                status.user(),
                status.group(),
                status.size(),
                accessed.getEpochSecond(),
                modified.getEpochSecond(),
                changed.getEpochSecond(),
                seconds(accessed),
                seconds(modified),
                seconds(changed),
                nanoseconds(accessed),
                nanoseconds(modified),
                nanoseconds(changed),
                (long) FileStatus.BLOCK_SIZE,
                (status.size() + FileStatus.BLOCK_SIZE - 1)
                        / FileStatus.BLOCK_SIZE
                        * (FileStatus.BLOCK_SIZE / SECTOR_SIZE),
                status.representedDevice(),
                attributes,
                isLink ? SYMBOLIC_LINK_TAG : 0);
    }

    private static double seconds(Instant time) {
        return time.getEpochSecond() + time.getNano() * 1e-9;
    }

    private static Object nanoseconds(Instant time) {
        if (Math.abs(time.getEpochSecond()) < Long.MAX_VALUE / NANOS_PER_SECOND) {
            return time.getEpochSecond() * NANOS_PER_SECOND + time.getNano();
        }
        return Ints.normalize(BigInteger.valueOf(time.getEpochSecond())
                .multiply(BigInteger.valueOf(NANOS_PER_SECOND))
                .add(BigInteger.valueOf(time.getNano())));
    }
}
