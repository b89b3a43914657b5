package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.OsFailure;
import java.io.IOException;
import java.net.SocketAddress;

/** An open socket. No method waits: each says instead that the caller should poll and try again. */
public abstract class SocketFile extends OpenFile {
    // The numbers are Linux's on every system.
    static final int UNIX = 1;
    static final int INET = 2;
    static final int INET6 = 10;
    static final int STREAM = 1;
    static final int DATAGRAM = 2;
    static final int TCP = 6;
    static final int UDP = 17;

    final int family;
    final int kind;
    final SocketOptions options = new SocketOptions(this);

    /** What a receive found besides the bytes. */
    static final class Envelope {
        SocketAddress sender;

        /** The length of a datagram, which may exceed the count that was read. */
        int fullLength;
    }

    SocketFile(int family, int kind) {
        super(OpenFlags.READ_WRITE);
        this.family = family;
        this.kind = kind;
    }

    /** As {@link #tryRead}. With {@code peek} the bytes stay to be read again. */
    abstract int receive(byte[] target, int offset, int length, boolean peek, Envelope envelope) throws IOException;

    /** As {@link #tryWrite}; the destination is null for the peer. */
    abstract int send(byte[] source, int offset, int length, SocketAddress destination) throws IOException;

    abstract void bind(SocketAddress address) throws IOException;

    /** Returns false if the connection is under way: the socket becomes writable when it is made or has failed. */
    abstract boolean connect(SocketAddress address) throws IOException;

    abstract void shutdown(boolean reading, boolean writing) throws IOException;

    /** Null for a socket that has no name. */
    abstract SocketAddress localAddress() throws IOException;

    /** Null for a peer that has no name; fails if there is no peer. */
    abstract SocketAddress peerAddress() throws IOException;

    /** The channel that options apply to, or null. */
    abstract java.nio.channels.NetworkChannel channel();

    void listen(int backlog) throws IOException {
        throw new OsFailure(kind == STREAM ? Errno.EINVAL : Errno.EOPNOTSUPP);
    }

    /** Returns null if no connection is waiting. */
    SocketFile accept() throws IOException {
        throw new OsFailure(kind == STREAM ? Errno.EINVAL : Errno.EOPNOTSUPP);
    }

    /** Sends one byte as TCP's urgent data. */
    void sendUrgent(byte value) throws IOException {
        throw new OsFailure(Errno.EOPNOTSUPP);
    }

    boolean isListening() {
        return false;
    }

    /** {@code SO_ERROR}: the number of an error that has not been reported yet, or 0. */
    int takeError() {
        return 0;
    }

    @Override
    public final int tryRead(byte[] target, int offset, int length) throws IOException {
        return receive(target, offset, length, false, new Envelope());
    }

    @Override
    public final int tryWrite(byte[] source, int offset, int length) throws IOException {
        return send(source, offset, length, null);
    }

    @Override
    public final FileStatus status() {
        return FileStatus.synthetic(FileStatus.SOCKET | 0777, System.identityHashCode(this), 0);
    }

    final int protocol() {
        return protocolOf(family, kind);
    }

    static int protocolOf(int family, int kind) {
        return family == UNIX ? 0 : kind == STREAM ? TCP : UDP;
    }

    final java.net.ProtocolFamily protocolFamily() {
        return family == UNIX
                ? java.net.StandardProtocolFamily.UNIX
                : family == INET ? java.net.StandardProtocolFamily.INET : java.net.StandardProtocolFamily.INET6;
    }
}
