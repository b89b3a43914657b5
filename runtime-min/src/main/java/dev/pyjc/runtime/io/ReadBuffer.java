package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.os.OpenFile;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** The bytes that have been read from a raw stream ahead of need. The caller holds the stream's lock. */
final class ReadBuffer {
    /** Most files are small, so the array starts at this size and reaches its capacity only once it has been filled. */
    private static final int FIRST_SIZE = 8192;

    private static final byte[] NO_BYTES = new byte[0];

    private final RawStream raw;
    private final int capacity;
    private byte[] data = NO_BYTES;
    private int start;
    private int end;

    ReadBuffer(RawStream raw, int capacity) {
        this.raw = raw;
        this.capacity = capacity;
    }

    int available() {
        return end - start;
    }

    void clear() {
        start = 0;
        end = 0;
    }

    /** Moves within the buffer, if the target lies in it. */
    boolean trySkip(long distance) {
        if (distance < -start || distance > available()) {
            return false;
        }
        start += (int) distance;
        return true;
    }

    /** Replaces the content, which must be used up, by one raw read; returns as {@link RawStream#read}. */
    private int refill() {
        if (end == data.length && data.length < capacity) {
            boolean small = data.length == 0 && raw.file != null && raw.file.isOnDisk();
            data = new byte[small ? Math.min(capacity, FIRST_SIZE) : capacity];
        }
        clear();
        int count = raw.read(data, 0, data.length);
        end = Math.max(count, 0);
        return count;
    }

    private byte[] take(int count) {
        start += count;
        return Arrays.copyOfRange(data, start - count, start);
    }

    private int takeInto(byte[] target, int offset, int length) {
        int count = Math.min(length, available());
        System.arraycopy(data, start, target, offset, count);
        start += count;
        return count;
    }

    /** Returns null if a non-blocking stream has nothing. */
    byte[] read(long size) {
        if (size <= available()) {
            return take((int) size);
        }
        boolean mayBeExcessive = size > capacity && raw.file != null;
        byte[] bytes = new byte
                [Streams.arrayLength(
                        mayBeExcessive ? Math.min(size, (long) available() + raw.file.usefulLength()) : size)];
        int length = 0;
        while (true) {
            int count = readInto(bytes, length, bytes.length - length, false);
            if (count == OpenFile.WOULD_BLOCK && length == 0) {
                return null;
            }
            length += Math.max(count, 0);
            if (length < bytes.length || length == size) {
                return Streams.trimmed(bytes, length);
            }
            bytes = Arrays.copyOf(bytes, Streams.arrayLength(Math.min(size, 2L * length)));
        }
    }

    /** Fills the target, or with {@code once} makes at most one raw read; returns as {@link RawStream#read}. */
    int readInto(byte[] target, int offset, int length, boolean once) {
        int filled = takeInto(target, offset, length);
        while (filled < length) {
            int missing = length - filled;
            int count;
            if (missing > capacity) {
                clear();
                count = raw.read(target, offset + filled, once ? missing : missing - missing % capacity);
            } else if (once && filled > 0) {
                break;
            } else {
                count = refill();
                count = count <= 0 ? count : takeInto(target, offset + filled, missing);
            }
            if (count <= 0) {
                return filled == 0 ? count : filled;
            }
            filled += count;
            if (once) {
                break;
            }
        }
        return filled;
    }

    /** Returns null if a non-blocking stream has nothing. */
    byte[] readAll() {
        byte[] buffered = take(available());
        clear();
        Object rest = raw.readAll();
        if (buffered.length == 0 && rest != null) {
            return rest instanceof PyBytes bytes ? bytes.bytes() : null;
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(buffered);
        if (rest instanceof PyBytes bytes) {
            all.writeBytes(bytes.bytes());
        }
        while (rest == null) {
            Object part = raw.readSome();
            if (part instanceof PyBytes bytes && bytes.bytes().length > 0) {
                all.writeBytes(bytes.bytes());
            } else {
                rest = part;
            }
        }
        return rest == Py.NONE && all.size() == 0 ? null : all.toByteArray();
    }

    byte[] readOnce(long size) {
        if (available() > 0 || size == 0) {
            return take((int) Math.min(available(), size < 0 ? capacity : size));
        }
        clear();
        long wanted = size < 0 ? capacity : size;
        boolean mayBeExcessive = wanted > FIRST_SIZE && raw.file != null;
        byte[] bytes =
                new byte[Streams.arrayLength(mayBeExcessive ? Math.min(wanted, raw.file.usefulLength()) : wanted)];
        return Streams.trimmed(bytes, Math.max(0, raw.read(bytes, 0, bytes.length)));
    }

    byte[] peek() {
        if (available() == 0) {
            refill();
        }
        return Arrays.copyOfRange(data, start, end);
    }

    byte[] readLine(long limit) {
        long room = limit < 0 ? Long.MAX_VALUE : limit;
        ByteArrayOutputStream line = null;
        while (true) {
            int stop = start + (int) Math.min(available(), room);
            int index = start;
            while (index < stop && data[index] != '\n') {
                index++;
            }
            boolean complete = index < stop || index - start == room;
            int count = Math.min(index + 1, stop) - start;
            if (complete && line == null) {
                return take(count);
            }
            if (line == null) {
                line = new ByteArrayOutputStream();
            }
            line.write(data, start, count);
            start += count;
            room -= count;
            if (complete || refill() <= 0) {
                return line.toByteArray();
            }
        }
    }
}
