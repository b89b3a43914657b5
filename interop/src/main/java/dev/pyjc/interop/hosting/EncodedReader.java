package dev.pyjc.interop.hosting;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Gives the text of a reader as UTF-8. */
final class EncodedReader extends InputStream {
    private static final int CHUNK = 2048;

    private final Reader reader;
    private ByteBuffer encoded = ByteBuffer.allocate(0);

    EncodedReader(Reader reader) {
        this.reader = Objects.requireNonNull(reader, "reader");
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (length > 0 && !encoded.hasRemaining()) {
            char[] text = new char[CHUNK + 1];
            int count = reader.read(text, 0, CHUNK);
            if (count < 0) {
                return -1;
            }
            if (count > 0 && Character.isHighSurrogate(text[count - 1])) {
                count += Math.max(0, reader.read(text, count, 1));
            }
            encoded = StandardCharsets.UTF_8.encode(CharBuffer.wrap(text, 0, count));
        }
        int count = Math.min(length, encoded.remaining());
        encoded.get(target, offset, count);
        return count;
    }

    @Override
    public int available() throws IOException {
        return encoded.hasRemaining() ? encoded.remaining() : reader.ready() ? 1 : 0;
    }
}
