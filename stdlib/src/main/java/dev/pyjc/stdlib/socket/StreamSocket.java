package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.ChannelWatcher;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.WaitList;
import dev.pyjc.runtime.os.Waiter;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.NetworkChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.Arrays;

/**
 * A TCP or Unix stream socket. The JDK wants to know at the start whether a socket will listen, so this one starts as
 * a client, and {@link #listen} puts a {@link Listener} in its place.
 */
final class StreamSocket extends SocketFile {
    /** The JDK copies all that it is offered to a native buffer, however little the socket takes. */
    private static final int LARGEST_TRANSFER = 256 * 1024;

    private static final byte[] NO_BYTES = new byte[0];

    private final WaitList waiters = new WaitList();
    private SocketChannel channel;
    private Listener listener;
    private SocketAddress boundName;
    private byte[] peeked = NO_BYTES;
    private int error;
    private boolean wasReset;
    private boolean readingShutDown;
    private boolean writingShutDown;

    StreamSocket(int family) throws IOException {
        super(family, STREAM);
        openChannel();
    }

    private StreamSocket(StreamSocket server, SocketChannel accepted) throws IOException {
        super(server.family, STREAM);
        channel = accepted;
        boundName = family == UNIX ? server.boundName : null;
        channel.configureBlocking(false);
        options.inherit(server.options);
    }

    private void openChannel() throws IOException {
        channel = SocketChannel.open(protocolFamily());
        channel.configureBlocking(false);
        options.applyTo(channel);
    }

    @Override
    synchronized NetworkChannel channel() {
        return listener == null ? channel : listener.first();
    }

    @Override
    synchronized void bind(SocketAddress address) throws IOException {
        if (listener != null || channel.getLocalAddress() instanceof InetSocketAddress || boundName != null) {
            throw new OsFailure(Errno.EINVAL);
        }
        try {
            channel.bind(options.isOnlyIpv6() ? Listener.firstOfIpv6(address) : SocketNames.resolve(address));
        } catch (UnsupportedAddressTypeException otherFamily) {
            throw new OsFailure(Errno.EAFNOSUPPORT);
        }
        SocketAddress bound = channel.getLocalAddress();
        boundName = address instanceof InetSocketAddress asked
                ? new InetSocketAddress(asked.getAddress(), ((InetSocketAddress) bound).getPort())
                : address;
    }

    @Override
    synchronized void listen(int backlog) throws IOException {
        if (listener != null) {
            return;
        }
        if (channel.isConnected() || channel.isConnectionPending() || (family == UNIX && boundName == null)) {
            throw new OsFailure(Errno.EINVAL);
        }
        if (boundName == null) {
            bind(new InetSocketAddress(IpAddresses.any(family), 0));
        }
        SocketAddress address = family == UNIX ? channel.getLocalAddress() : boundName;
        ChannelWatcher.close(channel);
        try {
            if (address instanceof UnixDomainSocketAddress unix) {
                listener = Listener.replacing(this, unix, backlog);
            } else {
                listener = new Listener(this, address, backlog);
            }
        } catch (IOException failure) {
            boundName = null;
            openChannel();
            throw failure;
        }
    }

    @Override
    synchronized boolean isListening() {
        return listener != null;
    }

    @Override
    synchronized SocketFile accept() throws IOException {
        if (listener == null) {
            throw new OsFailure(Errno.EINVAL);
        }
        SocketChannel accepted = listener.accept();
        return accepted == null ? null : new StreamSocket(this, accepted);
    }

    @Override
    synchronized boolean connect(SocketAddress address) throws IOException {
        if (listener != null || channel.isConnected()) {
            throw new OsFailure(Errno.EISCONN);
        }
        if (channel.isConnectionPending() || error != 0) {
            finishConnecting();
            reportError();
            if (!channel.isConnected()) {
                throw new OsFailure(Errno.EALREADY);
            }
            return true;
        }
        try {
            return channel.connect(SocketNames.resolve(address));
        } catch (UnsupportedAddressTypeException otherFamily) {
            throw new OsFailure(Errno.EAFNOSUPPORT);
        } catch (IOException failure) {
            startAfresh();
            throw failure;
        }
    }

    /** The JDK closes a channel whose connection has failed, while Python may try again. */
    private void startAfresh() throws IOException {
        ChannelWatcher.close(channel);
        if (!isDisposed()) {
            boundName = null;
            openChannel();
        }
    }

    private void finishConnecting() throws IOException {
        try {
            if (channel.isConnectionPending()) {
                channel.finishConnect();
            }
        } catch (IOException failure) {
            error = IoErrors.errno(failure);
            startAfresh();
        }
    }

    private void reportError() throws IOException {
        int reported = error;
        error = 0;
        if (reported != 0) {
            throw new OsFailure(reported);
        }
    }

    @Override
    synchronized int takeError() {
        try {
            finishConnecting();
            reportError();
            return 0;
        } catch (IOException failure) {
            return IoErrors.errno(failure);
        }
    }

    /** Returns false while the connection is under way, and fails with the given number if there is none. */
    private boolean isConnected(int errnoIfNot) throws IOException {
        if (channel.isConnected()) {
            return true;
        }
        finishConnecting();
        reportError();
        if (!channel.isConnected() && !channel.isConnectionPending()) {
            throw new OsFailure(isDisposed() ? Errno.EBADF : errnoIfNot);
        }
        return channel.isConnected();
    }

    @Override
    synchronized int receive(byte[] target, int offset, int length, boolean peek, Envelope envelope)
            throws IOException {
        if (!isConnected(Errno.ENOTCONN)) {
            return WOULD_BLOCK;
        }
        int count = Math.min(length, peeked.length);
        System.arraycopy(peeked, 0, target, offset, count);
        if (count < length && (count == 0 || peek)) {
            int more = readChannel(target, offset + count, length - count);
            if (more <= 0 && count == 0) {
                return more;
            }
            count += Math.max(more, 0);
            peeked = peek ? Arrays.copyOfRange(target, offset, offset + count) : peeked;
        } else if (!peek) {
            peeked = Arrays.copyOfRange(peeked, count, peeked.length);
        }
        return count;
    }

    private int readChannel(byte[] target, int offset, int length) throws IOException {
        try {
            int count =
                    wasReset ? -1 : channel.read(ByteBuffer.wrap(target, offset, Math.min(length, LARGEST_TRANSFER)));
            return count < 0 ? 0 : count == 0 ? WOULD_BLOCK : count;
        } catch (IOException failure) {
            // The system reports a reset once, and then the end of the stream; the JDK would repeat it.
            wasReset = IoErrors.errno(failure) == Errno.ECONNRESET;
            throw failure;
        }
    }

    @Override
    synchronized int send(byte[] source, int offset, int length, SocketAddress destination) throws IOException {
        if (!isConnected(family == UNIX ? Errno.ENOTCONN : Errno.EPIPE)) {
            return WOULD_BLOCK;
        }
        if (writingShutDown) {
            throw new OsFailure(Errno.EPIPE);
        }
        int count = channel.write(ByteBuffer.wrap(source, offset, Math.min(length, LARGEST_TRANSFER)));
        return count == 0 && length > 0 ? WOULD_BLOCK : count;
    }

    @Override
    synchronized void sendUrgent(byte value) throws IOException {
        if (family == UNIX || !isConnected(Errno.EPIPE)) {
            throw new OsFailure(family == UNIX ? Errno.EOPNOTSUPP : Errno.EAGAIN);
        }
        channel.socket().sendUrgentData(value);
    }

    @Override
    public synchronized int poll(Waiter waiter, int events) {
        waiters.add(waiter);
        try {
            if (listener != null) {
                return listener.poll(waiter, events);
            }
            if (channel.isConnectionPending()) {
                if (waiter.watch(channel, SelectionKey.OP_CONNECT) == 0) {
                    return 0;
                }
                finishConnecting();
            }
            if (!channel.isConnected()) {
                int idle = (events & (READABLE | WRITABLE)) | HANGUP | (error == 0 ? 0 : ERROR);
                return channel.isConnectionPending() ? 0 : channel.isOpen() ? idle : INVALID;
            }
            int ready = waiter.watchTransfers(channel, events);
            return peeked.length > 0 || readingShutDown ? ready | (events & READABLE) : ready;
        } catch (IOException closed) {
            return INVALID;
        }
    }

    @Override
    synchronized void shutdown(boolean reading, boolean writing) throws IOException {
        if (listener != null) {
            // On Linux this stops the listening, which is how one thread ends another's accept().
            listener.close();
            listener = null;
            boundName = null;
            openChannel();
        } else if (!isConnected(Errno.ENOTCONN)) {
            throw new OsFailure(Errno.ENOTCONN);
        } else {
            readingShutDown |= reading;
            writingShutDown |= writing;
            if (reading) {
                channel.shutdownInput();
            }
            if (writing) {
                channel.shutdownOutput();
            }
        }
        waiters.wakeAll();
    }

    @Override
    synchronized SocketAddress localAddress() throws IOException {
        boolean isNamed = listener != null || family == UNIX || (boundName != null && !channel.isConnected());
        return isNamed ? boundName : channel.getLocalAddress();
    }

    @Override
    synchronized SocketAddress peerAddress() throws IOException {
        finishConnecting();
        if (!channel.isConnected()) {
            throw new OsFailure(Errno.ENOTCONN);
        }
        return channel.getRemoteAddress();
    }

    @Override
    protected synchronized void dispose() throws IOException {
        try {
            ChannelWatcher.close(channel);
            if (listener != null) {
                listener.close();
            }
        } finally {
            waiters.wakeAll();
        }
    }
}
