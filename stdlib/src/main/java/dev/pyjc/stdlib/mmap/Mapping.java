package dev.pyjc.stdlib.mmap;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.DiskFile;
import dev.pyjc.runtime.os.DroppedFiles;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.RemoteFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** The memory behind an {@code mmap} object, and the file that it shows. */
final class Mapping {
    static final int DEFAULT = 0;
    static final int READ = 1;
    static final int WRITE = 2;
    static final int COPY = 3;

    final int access;
    final long offset;
    /** Null for anonymous memory. */
    final DiskFile file;
    /** It has an array unless it is shared with the file. */
    volatile ByteBuffer memory;

    Mapping(int descriptor, long length, int access, long offset) throws IOException {
        this.access = access;
        this.offset = offset;
        if (descriptor == -1) {
            file = null;
            memory = map(length);
            return;
        }
        DroppedFiles.flush();
        OpenFile given = DescriptorTable.current().get(descriptor);
        OpenFile local = given instanceof RemoteFile inherited ? inherited.reopen() : given.retain();
        try {
            if (!(local instanceof DiskFile disk) || !disk.isOnDisk()) {
                throw new OsFailure(Errno.ENODEV);
            }
            long size = disk.size();
            if (length == 0 && offset >= size) {
                throw Errors.valueError(
                        size == 0 ? "cannot mmap an empty file" : "mmap offset is greater than file size");
            } else if (length > size - offset) {
                throw Errors.valueError("mmap length is greater than file size");
            }
            file = disk;
            memory = map(length == 0 ? size - offset : length);
            file.retain();
        } finally {
            local.releaseQuietly();
        }
    }

    private ByteBuffer map(long length) throws IOException {
        if (length == 0) {
            throw new OsFailure(Errno.EINVAL);
        } else if (length > Integer.MAX_VALUE - 8) {
            throw new OsFailure(
                    Errno.ENOMEM, "the JVM maps less than 2 GiB at a time; map parts with length and offset");
        } else if (file == null || access == COPY) {
            byte[] bytes = new byte[(int) length];
            if (file != null) {
                file.readAt(offset, bytes, 0, bytes.length);
            }
            return ByteBuffer.wrap(bytes);
        }
        try {
            return file.channel()
                    .map(
                            access == READ ? FileChannel.MapMode.READ_ONLY : FileChannel.MapMode.READ_WRITE,
                            offset,
                            length);
        } catch (java.nio.channels.NonWritableChannelException
                | java.nio.channels.NonReadableChannelException wrongMode) {
            throw new OsFailure(Errno.EACCES);
        }
    }

    void resize(long length) throws IOException {
        if (file != null) {
            file.truncate(offset + length);
        }
        ByteBuffer resized = map(length);
        memory = file != null ? resized : resized.put(0, memory, 0, Math.min(memory.capacity(), resized.capacity()));
    }
}
