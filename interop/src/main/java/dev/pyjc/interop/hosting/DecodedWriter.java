package dev.pyjc.interop.hosting;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Passes UTF-8 to a writer as text. A character whose bytes come in two writes is held until it is whole. */
final class DecodedWriter extends OutputStream {
    private final Writer writer;
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private ByteBuffer held = ByteBuffer.allocate(0);

    DecodedWriter(Writer writer) {
        this.writer = Objects.requireNonNull(writer, "writer");
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(held.remaining() + length)
                .put(held)
                .put(source, offset, length)
                .flip();
        char[] text = new char[bytes.remaining()];
        CharBuffer decoded = CharBuffer.wrap(text);
        decoder.decode(bytes, decoded, false);
        held = ByteBuffer.allocate(bytes.remaining()).put(bytes).flip();
        writer.write(text, 0, decoded.position());
    }

    @Override
    public void flush() throws IOException {
        writer.flush();
    }
}
