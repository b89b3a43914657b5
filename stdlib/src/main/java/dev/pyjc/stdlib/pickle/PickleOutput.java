package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.stdlib.support.ByteSink;
import java.nio.charset.StandardCharsets;

/** The bytes of one pickle, cut into frames and passed to a file if there is one. */
final class PickleOutput {
    private static final int FRAME_TARGET = 64 * 1024;
    private static final int FRAME_MINIMUM = 4;
    private static final int FRAME_HEADER = 9;

    private final Object write;
    private final ByteSink sink = new ByteSink();
    private boolean framing;
    private int frameStart = -1;

    /** Takes the file's write method, or null to keep everything. */
    PickleOutput(Object write) {
        this.write = write;
    }

    void startFraming() {
        framing = true;
    }

    void op(int opcode) {
        if (framing && frameStart < 0) {
            frameStart = sink.size();
            sink.reserve(FRAME_HEADER);
            sink.advance(FRAME_HEADER);
        }
        sink.write(opcode);
    }

    /** Writes an opcode with a little-endian operand. */
    void op(int opcode, long operand, int width) {
        op(opcode);
        sink.writeLittleEndian(operand, width);
    }

    void line(int opcode, String text) {
        op(opcode);
        line(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    void line(byte[] text) {
        sink.write(text);
        sink.write('\n');
    }

    /** Writes an opcode, a length and data. Large data goes outside of any frame. */
    void counted(int opcode, int width, byte[] data) {
        if (data.length < FRAME_TARGET) {
            op(opcode, data.length, width);
            sink.write(data);
            return;
        }
        closeFrame();
        sink.write(opcode);
        sink.writeLittleEndian(data.length, width);
        if (write == null) {
            sink.write(data);
        } else {
            flush();
            Calls.call(write, PyBytes.of(data));
        }
    }

    /** Marks a place between opcodes, where a full frame may end. */
    void boundary() {
        if (frameStart >= 0 && sink.size() - frameStart - FRAME_HEADER >= FRAME_TARGET) {
            flush();
        }
    }

    void flush() {
        closeFrame();
        if (write != null) {
            Calls.call(write, PyBytes.of(sink.takeAll()));
        }
    }

    private void closeFrame() {
        if (frameStart < 0) {
            return;
        }
        byte[] bytes = sink.reserve(0);
        long length = sink.size() - frameStart - FRAME_HEADER;
        if (length >= FRAME_MINIMUM) {
            bytes[frameStart] = (byte) PickleOp.FRAME;
            for (int i = 0; i < Long.BYTES; i++) {
                bytes[frameStart + 1 + i] = (byte) (length >>> 8 * i);
            }
        } else {
            System.arraycopy(bytes, frameStart + FRAME_HEADER, bytes, frameStart, (int) length);
            sink.advance(-FRAME_HEADER);
        }
        frameStart = -1;
    }

    byte[] toBytes() {
        return sink.toBytes();
    }
}
