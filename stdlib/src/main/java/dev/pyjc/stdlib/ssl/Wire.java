package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.stdlib.socket.PySocket;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** What carries TLS records: a socket, or two memory buffers. It never reads past the record that is needed. */
final class Wire {
    static final int HEADER_SIZE = 5;
    static final int CHANGE_CIPHER = 20;
    static final int ALERT = 21;
    static final int HANDSHAKE = 22;

    private static final int LARGEST_RECORD = HEADER_SIZE + 16_384 + 2048;

    /** Null for memory buffers. */
    final PySocket socket;

    private final PyMemoryBio incoming;
    private final PyMemoryBio outgoing;
    private final ByteBuffer received = ByteBuffer.allocate(LARGEST_RECORD);
    private final ByteBuffer unsent = ByteBuffer.allocate(LARGEST_RECORD).flip();

    Wire(PySocket socket, PyMemoryBio incoming, PyMemoryBio outgoing) {
        this.socket = socket;
        this.incoming = incoming;
        this.outgoing = outgoing;
    }

    /** The next record, which is valid until the next call; null if not all of it has arrived. */
    ByteBuffer receive() throws IOException {
        if (!fill(HEADER_SIZE)) {
            return null;
        }
        int size = HEADER_SIZE + received.getChar(3);
        if (received.get(1) != 3) {
            boolean isHttp = new String(received.array(), 0, HEADER_SIZE, StandardCharsets.ISO_8859_1)
                    .matches("(GET |POST |HEAD |PUT ).?");
            throw SslErrors.of(isHttp ? "HTTP_REQUEST" : "WRONG_VERSION_NUMBER");
        } else if (size > LARGEST_RECORD) {
            throw SslErrors.of("PACKET_LENGTH_TOO_LONG");
        } else if (!fill(size)) {
            return null;
        }
        received.clear();
        return ByteBuffer.wrap(received.array(), 0, size);
    }

    private boolean fill(int size) throws IOException {
        while (received.position() < size) {
            int filled = received.position();
            int count = socket == null
                    ? incoming.take(received.array(), filled, size - filled)
                    : socket.file().tryRead(received.array(), filled, size - filled);
            if (count == OpenFile.WOULD_BLOCK) {
                return false;
            } else if (count == 0) {
                throw SslErrors.unexpectedEnd();
            }
            received.position(filled + count);
        }
        return true;
    }

    /** The buffer for what is to be sent. It may be refilled once {@link #flush} has returned true. */
    ByteBuffer unsent() {
        return unsent;
    }

    /** Sends what it can, and tells whether that was all. */
    boolean flush() throws IOException {
        while (unsent.hasRemaining()) {
            int count = socket == null
                    ? outgoing.put(unsent.array(), unsent.position(), unsent.remaining())
                    : socket.file().tryWrite(unsent.array(), unsent.position(), unsent.remaining());
            if (count == OpenFile.WOULD_BLOCK) {
                return false;
            }
            unsent.position(unsent.position() + count);
        }
        return true;
    }
}
