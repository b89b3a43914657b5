package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.Errno;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/**
 * A request about a file that another pyjc process holds, or the reply to one. The JVM cannot hand a descriptor to a
 * child, so the child asks its parent, over a Unix socket, to do each operation for it.
 *
 * @param code in a request the operation, and in a reply 0 or an {@code errno}
 * @param token names the file in a request
 * @param number an argument or the result
 */
public record RemoteMessage(int code, long token, long number, byte[] data) {
    public static final int READ = 1;
    public static final int WRITE = 2;
    public static final int POLL = 3;
    public static final int AWAIT = 4;
    public static final int STATUS = 5;
    public static final int RELEASE = 6;

    /** The first of three operations, one for each {@code whence}. */
    public static final int SEEK = 7;

    /** Asks for a file by a text; the number is that of the asking process, and the reply holds a locator. */
    public static final int LOOK_UP = 10;

    /** Asks for a path by which the file can be opened. */
    public static final int LOCATE = 11;

    /** The most that goes in one message, unless it is for a file that keeps each write whole. */
    public static final int LARGEST_DATA = 65_536;

    public static final byte[] NO_DATA = new byte[0];

    private static final int HEADER_SIZE = 2 * Integer.BYTES + 2 * Long.BYTES;

    public void send(SocketChannel channel) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_SIZE + data.length);
        bytes.putInt(code)
                .putLong(token)
                .putLong(number)
                .putInt(data.length)
                .put(data)
                .flip();
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    public static RemoteMessage receive(SocketChannel channel) throws IOException {
        ByteBuffer header = fill(channel, HEADER_SIZE);
        int code = header.getInt();
        long token = header.getLong();
        long number = header.getLong();
        int length = header.getInt();
        if (length < 0) {
            throw new OsFailure(Errno.EPROTO);
        }
        return new RemoteMessage(code, token, number, fill(channel, length).array());
    }

    private static ByteBuffer fill(SocketChannel channel, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }
}
