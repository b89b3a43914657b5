package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PipeBuffer;
import dev.pyjc.runtime.os.Waiter;
import java.io.IOException;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.NetworkChannel;

/** One end of a {@code socketpair}. It lives in memory, where a datagram is its length followed by its bytes. */
final class PairedSocket extends SocketFile {
    private final PipeBuffer incoming;
    private final PipeBuffer outgoing;

    private PairedSocket(int kind, PipeBuffer incoming, PipeBuffer outgoing) {
        super(UNIX, kind);
        this.incoming = incoming;
        this.outgoing = outgoing;
    }

    static SocketFile[] pair(int kind) {
        PipeBuffer forth = new PipeBuffer();
        PipeBuffer back = new PipeBuffer();
        return new SocketFile[] {new PairedSocket(kind, forth, back), new PairedSocket(kind, back, forth)};
    }

    @Override
    int receive(byte[] target, int offset, int length, boolean peek, Envelope envelope) {
        if (kind == STREAM) {
            return incoming.read(target, offset, length, !peek);
        }
        synchronized (incoming) {
            byte[] header = new byte[Integer.BYTES];
            int found = incoming.read(header, 0, header.length, false);
            if (found <= 0) {
                return found;
            }
            envelope.fullLength = ByteBuffer.wrap(header).getInt();
            byte[] datagram = new byte[Integer.BYTES + envelope.fullLength];
            incoming.read(datagram, 0, datagram.length, !peek);
            int count = Math.min(length, envelope.fullLength);
            System.arraycopy(datagram, Integer.BYTES, target, offset, count);
            return count;
        }
    }

    @Override
    int send(byte[] source, int offset, int length, SocketAddress destination) throws IOException {
        if (destination != null) {
            throw new OsFailure(Errno.EISCONN);
        }
        if (kind == STREAM) {
            return outgoing.write(source, offset, length);
        }
        if (length > PipeBuffer.CAPACITY - Integer.BYTES) {
            throw new OsFailure(Errno.EMSGSIZE);
        }
        byte[] datagram = ByteBuffer.allocate(Integer.BYTES + length)
                .putInt(length)
                .put(source, offset, length)
                .array();
        return outgoing.writeWhole(datagram) ? length : WOULD_BLOCK;
    }

    @Override
    public int poll(Waiter waiter, int events) {
        int reading = incoming.pollReader(waiter);
        int writing = outgoing.pollWriter(waiter);
        int ready = (reading != 0 ? READABLE : 0) | (writing != 0 ? WRITABLE : 0);
        return (ready & events) | ((writing & ERROR) != 0 ? reading & HANGUP : 0);
    }

    @Override
    void bind(SocketAddress address) throws IOException {
        throw new OsFailure(Errno.EINVAL);
    }

    @Override
    boolean connect(SocketAddress address) throws IOException {
        throw new OsFailure(Errno.EISCONN);
    }

    @Override
    void shutdown(boolean reading, boolean writing) {
        if (reading) {
            incoming.closeReader();
        }
        if (writing) {
            outgoing.closeWriter();
        }
    }

    @Override
    SocketAddress localAddress() {
        return null;
    }

    @Override
    SocketAddress peerAddress() {
        return null;
    }

    @Override
    NetworkChannel channel() {
        return null;
    }

    @Override
    protected void dispose() {
        shutdown(true, true);
    }
}
