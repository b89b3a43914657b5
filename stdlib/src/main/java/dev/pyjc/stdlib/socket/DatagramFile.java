package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.ChannelWatcher;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.WaitList;
import dev.pyjc.runtime.os.Waiter;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.AlreadyBoundException;
import java.nio.channels.AlreadyConnectedException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.NetworkChannel;
import java.nio.channels.UnsupportedAddressTypeException;

/** A UDP socket. */
final class DatagramFile extends SocketFile {
    private static final int LARGEST_DATAGRAM = 65_536;

    private final WaitList waiters = new WaitList();
    private final DatagramChannel channel;
    private ByteBuffer received;

    /** The sender of a datagram that is in {@link #received} and has only been peeked at, or null. */
    private SocketAddress heldSender;

    private boolean readingShutDown;
    private boolean writingShutDown;

    DatagramFile(int family) throws IOException {
        super(family, DATAGRAM);
        channel = DatagramChannel.open(protocolFamily());
        channel.configureBlocking(false);
    }

    @Override
    NetworkChannel channel() {
        return channel;
    }

    @Override
    synchronized int receive(byte[] target, int offset, int length, boolean peek, Envelope envelope)
            throws IOException {
        if (heldSender == null) {
            received = received == null ? ByteBuffer.allocate(LARGEST_DATAGRAM) : received.clear();
            heldSender = channel.getLocalAddress() == null ? null : channel.receive(received);
            if (heldSender == null) {
                return readingShutDown ? 0 : WOULD_BLOCK;
            }
        }
        envelope.sender = heldSender;
        envelope.fullLength = received.position();
        heldSender = peek ? heldSender : null;
        int count = Math.min(length, envelope.fullLength);
        received.get(0, target, offset, count);
        return count;
    }

    @Override
    synchronized int send(byte[] source, int offset, int length, SocketAddress destination) throws IOException {
        if (writingShutDown || (destination == null && !channel.isConnected())) {
            throw new OsFailure(writingShutDown ? Errno.EPIPE : Errno.EDESTADDRREQ);
        }
        ByteBuffer datagram = ByteBuffer.wrap(source, offset, length);
        try {
            int count = destination == null ? channel.write(datagram) : channel.send(datagram, withPort(destination));
            return count == 0 && length > 0 ? WOULD_BLOCK : count;
        } catch (AlreadyConnectedException elsewhere) {
            throw new OsFailure(Errno.EISCONN);
        } catch (UnsupportedAddressTypeException otherFamily) {
            throw new OsFailure(Errno.EAFNOSUPPORT);
        }
    }

    private static SocketAddress withPort(SocketAddress address) throws IOException {
        if (((InetSocketAddress) address).getPort() == 0) {
            throw new OsFailure(Errno.EINVAL);
        }
        return address;
    }

    @Override
    synchronized void bind(SocketAddress address) throws IOException {
        try {
            channel.bind(address);
        } catch (AlreadyBoundException bound) {
            throw new OsFailure(Errno.EINVAL);
        } catch (UnsupportedAddressTypeException otherFamily) {
            throw new OsFailure(Errno.EAFNOSUPPORT);
        }
        waiters.wakeAll();
    }

    @Override
    synchronized boolean connect(SocketAddress address) throws IOException {
        try {
            channel.disconnect().connect(address);
            return true;
        } catch (UnsupportedAddressTypeException otherFamily) {
            throw new OsFailure(Errno.EAFNOSUPPORT);
        }
    }

    @Override
    synchronized void shutdown(boolean reading, boolean writing) throws IOException {
        readingShutDown |= reading;
        writingShutDown |= writing;
        waiters.wakeAll();
        peerAddress();
    }

    @Override
    public synchronized int poll(Waiter waiter, int events) {
        waiters.add(waiter);
        try {
            int ready = waiter.watchTransfers(channel, events);
            return heldSender != null || readingShutDown ? ready | (events & READABLE) : ready;
        } catch (IOException closed) {
            return INVALID;
        }
    }

    @Override
    SocketAddress localAddress() throws IOException {
        return channel.getLocalAddress();
    }

    @Override
    SocketAddress peerAddress() throws IOException {
        if (!channel.isConnected()) {
            throw new OsFailure(Errno.ENOTCONN);
        }
        return channel.getRemoteAddress();
    }

    @Override
    protected synchronized void dispose() throws IOException {
        try {
            ChannelWatcher.close(channel);
        } finally {
            waiters.wakeAll();
        }
    }
}
