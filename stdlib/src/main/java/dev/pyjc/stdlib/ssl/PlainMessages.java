package dev.pyjc.stdlib.ssl;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects the handshake messages that one side sends before it starts to encrypt. */
final class PlainMessages {
    static final int CLIENT_HELLO = 1;
    static final int NEW_TICKET = 4;

    private static final int MESSAGE_HEADER = 4;
    private static final int LARGEST_MESSAGE = 128 * 1024;

    private byte[] partial = new byte[0];
    private boolean encrypted;

    /** A message with its header, and the type and the version of the record that completed it. */
    record Message(int contentType, int version, ByteBuffer bytes) {
        boolean is(int handshakeType) {
            return contentType == Wire.HANDSHAKE && bytes.get(0) == handshakeType;
        }

        ByteBuffer body() {
            return bytes.duplicate().position(MESSAGE_HEADER).slice();
        }
    }

    /** Returns the messages that some whole records complete. The buffer's position stays. */
    List<Message> add(ByteBuffer records) {
        List<Message> messages = new ArrayList<>();
        for (int start = records.position(); !encrypted && start < records.limit(); ) {
            int type = records.get(start);
            int version = records.getChar(start + 1);
            byte[] content = new byte[records.getChar(start + 3)];
            records.get(start + Wire.HEADER_SIZE, content);
            start += Wire.HEADER_SIZE + content.length;
            if (type == Wire.HANDSHAKE) {
                partial = ByteBuffer.allocate(partial.length + content.length)
                        .put(partial)
                        .put(content)
                        .array();
                takeComplete(version, messages);
            } else if ((type == Wire.ALERT && content.length == 2)
                    || (type == Wire.CHANGE_CIPHER && content.length == 1)) {
                messages.add(new Message(type, version, ByteBuffer.wrap(content)));
            }
            encrypted = type != Wire.HANDSHAKE && type != Wire.ALERT;
        }
        return messages;
    }

    private void takeComplete(int version, List<Message> messages) {
        while (partial.length >= MESSAGE_HEADER) {
            int size = MESSAGE_HEADER + (ByteBuffer.wrap(partial).getInt() & 0xFFFFFF);
            if (size > LARGEST_MESSAGE) {
                throw SslErrors.of("EXCESSIVE_MESSAGE_SIZE");
            } else if (size > partial.length) {
                return;
            }
            messages.add(new Message(Wire.HANDSHAKE, version, ByteBuffer.wrap(Arrays.copyOf(partial, size))));
            partial = Arrays.copyOfRange(partial, size, partial.length);
        }
    }
}
