package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DiskFile;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import java.io.IOException;

/** The functions of {@code os} that copy from one descriptor to another. The bytes pass through the JVM. */
final class TransferFunctions {
    private static final int LARGEST_TRANSFER = 256 * 1024;
    private static final long CURRENT_POSITION = -1;

    private TransferFunctions() {}

    private static long position(Object offset) throws IOException {
        if (offset != Py.NONE && Convert.toLong(offset) < 0) {
            throw new OsFailure(Errno.EINVAL);
        }
        return offset == Py.NONE ? CURRENT_POSITION : Convert.toLong(offset);
    }

    /** Copies at most count bytes of a file, from an offset or with None from its position, and returns how many. */
    @Export("out_fd, in_fd, offset, count")
    static int sendfile(int target, int source, Object offset, long count) {
        return copy(source, offset, target, Py.NONE, count);
    }

    /** Copies at most count bytes from one file to another, and returns how many. */
    @Export("src, dst, count, offset_src=None, offset_dst=None")
    static int copy_file_range(int source, int target, long count, Object sourceOffset, Object targetOffset) {
        if (count < 0) {
            throw Errors.valueError("negative value for 'count' parameter");
        }
        return copy(source, sourceOffset, target, targetOffset, count);
    }

    private static int copy(int from, Object sourceOffset, int to, Object targetOffset, long count) {
        OpenFile target = DescriptorFunctions.file(to);
        try {
            long start = position(sourceOffset);
            long destination = position(targetOffset);
            if (!(DescriptorFunctions.file(from) instanceof DiskFile source) || count < 0) {
                throw new OsFailure(Errno.EINVAL);
            }
            long readFrom = start == CURRENT_POSITION ? source.seek(0, OpenFile.SEEK_CURRENT) : start;
            long worthwhile = Math.max(FileStatus.BLOCK_SIZE, Math.min(LARGEST_TRANSFER, source.size() - readFrom));
            byte[] bytes = new byte[(int) Math.min(count, worthwhile)];
            int read = source.readAt(readFrom, bytes, 0, bytes.length);
            int written = read == 0
                    ? 0
                    : destination == CURRENT_POSITION
                            ? target.write(bytes, 0, read)
                            : UnixFileFunctions.pwrite(to, new Buffer(bytes, 0, read, true), destination);
            if (written == OpenFile.WOULD_BLOCK) {
                throw new OsFailure(Errno.EAGAIN);
            } else if (start == CURRENT_POSITION) {
                source.seek(written, OpenFile.SEEK_CURRENT);
            }
            return written;
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }
}
