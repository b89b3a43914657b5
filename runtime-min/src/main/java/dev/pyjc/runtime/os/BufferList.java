package dev.pyjc.runtime.os;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Iteration;
import java.util.ArrayList;
import java.util.List;

/** The buffers of a scattering read or a gathering write, which is made as one transfer through a single array. */
public final class BufferList {
    private final List<Buffer> buffers = new ArrayList<>();
    private int length;

    private BufferList(Object iterable, boolean writable) {
        for (Object item : Iteration.toArray(iterable)) {
            Buffer buffer = writable ? Buffers.write(item) : Buffers.read(item);
            if (buffer.length > Integer.MAX_VALUE - length) {
                throw Errors.overflowError("the buffers hold more than 2 GiB together");
            }
            buffers.add(buffer);
            length += buffer.length;
        }
    }

    public static BufferList toFill(Object iterable) {
        return new BufferList(iterable, true);
    }

    public static BufferList toSend(Object iterable) {
        return new BufferList(iterable, false);
    }

    public int length() {
        return length;
    }

    public Buffer gather() {
        return gather(length);
    }

    /** The first bytes, at most {@code limit} of them, in one piece. */
    public Buffer gather(int limit) {
        if (buffers.size() == 1) {
            return buffers.get(0);
        }
        byte[] joined = new byte[Math.min(length, limit)];
        int position = 0;
        for (Buffer buffer : buffers) {
            int count = Math.min(buffer.length, joined.length - position);
            System.arraycopy(buffer.array, buffer.offset, joined, position, count);
            position += count;
        }
        return new Buffer(joined, 0, joined.length, true);
    }

    /** Spreads the first {@code count} bytes over the buffers. */
    public void scatter(byte[] bytes, int count) {
        int position = 0;
        for (Buffer buffer : buffers) {
            int step = Math.min(buffer.length, count - position);
            System.arraycopy(bytes, position, buffer.array, buffer.offset, step);
            position += step;
        }
    }
}
