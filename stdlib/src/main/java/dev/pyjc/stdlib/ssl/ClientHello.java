package dev.pyjc.stdlib.ssl;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;

/** What a server needs of a client's first message before it chooses its context. The name may be null. */
record ClientHello(String serverName, Set<Integer> suites) {
    private static final int VERSION_AND_RANDOM = 34;

    static ClientHello parse(ByteBuffer body) {
        try {
            take(body, VERSION_AND_RANDOM);
            take(body, Byte.toUnsignedInt(body.get()));
            Set<Integer> suites = new HashSet<>();
            for (ByteBuffer offered = take(body, body.getChar()); offered.hasRemaining(); ) {
                suites.add((int) offered.getChar());
            }
            take(body, Byte.toUnsignedInt(body.get()));
            return new ClientHello(body.hasRemaining() ? serverName(take(body, body.getChar())) : null, suites);
        } catch (java.nio.BufferUnderflowException | IndexOutOfBoundsException truncated) {
            throw SslErrors.of("LENGTH_MISMATCH");
        }
    }

    private static String serverName(ByteBuffer extensions) {
        while (extensions.hasRemaining()) {
            int type = extensions.getChar();
            ByteBuffer content = take(extensions, extensions.getChar());
            if (type == 0) {
                take(content, 3);
                return StandardCharsets.ISO_8859_1
                        .decode(take(content, content.getChar()))
                        .toString();
            }
        }
        return null;
    }

    private static ByteBuffer take(ByteBuffer source, int length) {
        ByteBuffer part = source.slice(source.position(), length);
        source.position(source.position() + length);
        return part;
    }
}
