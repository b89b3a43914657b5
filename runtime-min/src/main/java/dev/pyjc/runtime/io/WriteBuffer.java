package dev.pyjc.runtime.io;

import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.thread.Signals;
import java.util.Arrays;

/** The bytes that wait to be written to a raw stream. The caller holds the stream's lock. */
final class WriteBuffer {
    private static final String BLOCKED = "write could not complete without blocking";
    private static final int FIRST_SIZE = 512;

    private final RawStream raw;
    private final int capacity;
    private byte[] data = new byte[0];
    private int length;

    WriteBuffer(RawStream raw, int capacity) {
        this.raw = raw;
        this.capacity = capacity;
    }

    int pending() {
        return length;
    }

    void discard() {
        length = 0;
    }

    void write(byte[] source, int offset, int count) {
        if (count <= capacity - length && count < capacity) {
            append(source, offset, count);
            return;
        }
        boolean blocked = !drain();
        int written = 0;
        while (!blocked && count - written >= capacity) {
            int step = raw.write(source, offset + written, count - written);
            blocked = step == OpenFile.WOULD_BLOCK;
            written += Math.max(step, 0);
            Signals.poll();
        }
        int kept = Math.min(count - written, capacity - length);
        append(source, offset + written, kept);
        if (written + kept < count) {
            throw Streams.wouldBlock(BLOCKED, written + kept);
        }
    }

    private void append(byte[] source, int offset, int count) {
        if (length + count > data.length) {
            data = Arrays.copyOf(data, (int) Math.min(capacity, Math.max(FIRST_SIZE, 2L * (length + count))));
        }
        System.arraycopy(source, offset, data, length, count);
        length += count;
    }

    void flush() {
        if (!drain()) {
            throw Streams.wouldBlock(BLOCKED, 0);
        }
    }

    /** Writes everything out; returns false if a non-blocking stream stopped taking it. */
    private boolean drain() {
        while (length > 0) {
            int count = raw.write(data, 0, length);
            if (count == OpenFile.WOULD_BLOCK) {
                return false;
            }
            length -= count;
            if (length > 0) {
                System.arraycopy(data, count, data, 0, length);
                Signals.poll();
            }
        }
        return true;
    }
}
