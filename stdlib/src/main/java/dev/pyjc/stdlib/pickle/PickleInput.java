package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.ops.Calls;
import java.util.Arrays;

/** The bytes of a pickle, from a buffer or a file. A file is never read beyond what the pickle holds. */
final class PickleInput {
    private final Object read;
    private final Object readLine;
    private byte[] bytes;
    private int position;
    private int end;

    PickleInput(Buffer data) {
        read = null;
        readLine = null;
        bytes = data.array;
        position = data.offset;
        end = data.offset + data.length;
    }

    PickleInput(Object read, Object readLine) {
        this.read = read;
        this.readLine = readLine;
        bytes = new byte[0];
    }

    static PyError truncated() {
        return PickleModule.unpicklingError("pickle data was truncated");
    }

    private void append(Object chunk) {
        byte[] more = Buffers.bytes(chunk);
        if (position < end) {
            int kept = end - position;
            byte[] joined = Arrays.copyOfRange(bytes, position, end + more.length);
            System.arraycopy(more, 0, joined, kept, more.length);
            more = joined;
        }
        bytes = more;
        position = 0;
        end = more.length;
    }

    private boolean fetch(long count) {
        // A damaged length must not make the file allocate it all at once.
        while (read != null && end - position < count) {
            int had = end - position;
            long wanted = Math.min(count - had, Math.max(1 << 20, had));
            append(Calls.call(read, wanted));
            if (end - had < wanted) {
                break;
            }
        }
        return end - position >= count;
    }

    /** Makes sure that so many bytes are at hand. */
    void require(long count) {
        if (count > end - position && !fetch(count)) {
            throw truncated();
        }
    }

    int opcode() {
        if (position == end && !fetch(1)) {
            throw Errors.of(Exc.EOFError, "Ran out of input");
        }
        return bytes[position++] & 0xFF;
    }

    /** Reads a little-endian number, which is unsigned unless it has eight bytes. */
    long number(int width) {
        require(width);
        long value = 0;
        for (int i = 0; i < width; i++) {
            value |= (bytes[position++] & 0xFFL) << 8 * i;
        }
        return value;
    }

    long length(int width, String opcode) {
        long length = number(width);
        if (length < 0) {
            throw Errors.overflowError(opcode + " exceeds system's maximum size of " + Long.MAX_VALUE + " bytes");
        }
        return length;
    }

    Buffer take(long count) {
        require(count);
        position += (int) count;
        return new Buffer(bytes, position - (int) count, (int) count, true);
    }

    /** Reads a line, and returns it without its end. */
    Buffer line() {
        int length = lineLength();
        if (length < 0 && readLine != null) {
            append(Calls.call(readLine));
            length = lineLength();
        }
        if (length < 0) {
            throw truncated();
        }
        Buffer line = take(length);
        position++;
        return line;
    }

    Buffer nonEmptyLine() {
        Buffer line = line();
        if (line.length == 0) {
            throw truncated();
        }
        return line;
    }

    private int lineLength() {
        for (int i = position; i < end; i++) {
            if (bytes[i] == '\n') {
                return i - position;
            }
        }
        return -1;
    }
}
