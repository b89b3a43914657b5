package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.os.DroppedFiles;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** The writing side of a {@code TextIOWrapper}: encodes text, and gathers small pieces before the buffer sees them. */
final class TextOutput implements DroppedFiles.Holder {
    private static final int FIRST_SIZE = 256;

    private final StreamLock lock = new StreamLock();
    private final PyTextIOWrapper stream;
    private final TextCodec codec;
    private final String lineEnd;
    private final boolean gathers;
    private byte[] pending = new byte[FIRST_SIZE];
    private int length;

    /** Where this object is registered while it holds bytes; otherwise null. */
    private DroppedFiles keeper;

    TextOutput(PyTextIOWrapper stream, TextCodec codec, String lineEnd) {
        this.stream = stream;
        this.codec = codec;
        this.lineEnd = lineEnd;
        // A buffer written in Python may be finalized, and so closed, before bytes that were held here could reach it.
        this.gathers = !Types.of(stream.buffer).isHeap();
        codec.createEncoder();
    }

    void write(PyStr text) {
        boolean endsLine = stream.lineBuffering && (Newline.contains(text, '\n') || Newline.contains(text, '\r'));
        PyStr translated = lineEnd == null ? text : Newline.replaceLineFeeds(text, lineEnd);
        lock.lock();
        try {
            if (!appendAscii(translated)) {
                append(codec.encode(translated));
            }
            if (endsLine || stream.writeThrough || !gathers || length >= stream.chunkSize) {
                handOver();
            } else if (keeper == null) {
                register();
            }
        } finally {
            lock.unlock();
        }
        if (endsLine) {
            stream.flushBuffer();
        }
    }

    private boolean appendAscii(PyStr text) {
        int count = text.length();
        if (!codec.isBuiltin() || !text.isNarrow() || count > pending.length - length) {
            return false;
        }
        String characters = text.narrow();
        byte[] target = pending;
        int start = length;
        int union = 0;
        for (int i = 0; i < count; i++) {
            char character = characters.charAt(i);
            union |= character;
            target[start + i] = (byte) character;
        }
        if (union >= 0x80) {
            return false;
        }
        length = start + count;
        return true;
    }

    private void append(byte[] bytes) {
        if (bytes.length >= stream.chunkSize) {
            handOver();
            send(bytes);
            return;
        }
        if (length + bytes.length > pending.length) {
            pending = Arrays.copyOf(pending, Streams.arrayLength(2L * (length + bytes.length)));
        }
        System.arraycopy(bytes, 0, pending, length, bytes.length);
        length += bytes.length;
    }

    private void register() {
        PyBuffered buffered = stream.buffered;
        if (!stream.isStandardStream && !(stream.buffer instanceof PyBytesIO)) {
            keeper = DroppedFiles.current();
            keeper.add(this, buffered != null && buffered.writesToDisk());
        }
    }

    /** Passes what has been gathered to the buffer. */
    void flush() {
        lock.lock();
        try {
            handOver();
        } finally {
            lock.unlock();
        }
    }

    private void handOver() {
        leaveKeeper();
        if (length > 0) {
            // A signal handler may write to this stream while the buffer waits, so it must not find these bytes.
            byte[] bytes = Arrays.copyOf(pending, length);
            length = 0;
            send(bytes);
        }
    }

    private void leaveKeeper() {
        if (keeper != null) {
            keeper.remove(this);
            keeper = null;
        }
    }

    private void send(byte[] bytes) {
        if (stream.buffered != null) {
            stream.buffered.writeBytes(bytes, 0, bytes.length);
        } else {
            Streams.callRetrying(stream.buffer, "write", PyBytes.of(bytes));
        }
    }

    @Override
    public void flushHeldBytes() {
        if (!lock.tryLock()) {
            return;
        }
        try {
            if (stream.buffered != null && !stream.buffered.isIdle()) {
                return;
            }
            if (stream.buffer == null || stream.isBufferClosed()) {
                leaveKeeper();
                return;
            }
            handOver();
        } finally {
            lock.unlock();
        }
        if (stream.buffered != null) {
            stream.buffered.flushHeldBytes();
        }
    }
}
