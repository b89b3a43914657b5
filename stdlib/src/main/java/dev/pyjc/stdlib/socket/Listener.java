package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.os.ChannelWatcher;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.Waiter;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * The listening side of a stream socket. The JDK cannot set {@code IPV6_V6ONLY}, so a socket that asks for it on the
 * wildcard address listens on each IPv6 address of the machine instead.
 */
final class Listener {
    private final List<ServerSocketChannel> channels = new ArrayList<>();

    Listener(SocketFile socket, SocketAddress address, int backlog) throws IOException {
        boolean onEach = socket.options.isOnlyIpv6() && isWildcard(address);
        channels.add(open(socket, onEach ? firstOfIpv6(address) : address, backlog));
        if (onEach) {
            for (NetworkInterface device : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                for (InetAddress own : Collections.list(device.getInetAddresses())) {
                    if (own instanceof Inet6Address && !own.isLoopbackAddress()) {
                        addIfUsable(
                                socket, new InetSocketAddress(own, ((InetSocketAddress) address).getPort()), backlog);
                    }
                }
            }
        }
    }

    /** Listens at a path where the socket was bound before, and keeps the permissions that it has been given since. */
    static Listener replacing(SocketFile socket, UnixDomainSocketAddress address, int backlog) throws IOException {
        Path path = address.getPath();
        Set<PosixFilePermission> permissions =
                FileStatus.hasUnixAttributes(path) && Files.exists(path) ? Files.getPosixFilePermissions(path) : null;
        Files.deleteIfExists(path);
        Listener listener = new Listener(socket, address, backlog);
        if (permissions != null) {
            Files.setPosixFilePermissions(path, permissions);
        }
        return listener;
    }

    private static boolean isWildcard(SocketAddress address) {
        return address instanceof InetSocketAddress inet && inet.getAddress().isAnyLocalAddress();
    }

    /** Where a socket for IPv6 only is bound in place of the given address. */
    static SocketAddress firstOfIpv6(SocketAddress address) throws IOException {
        return isWildcard(address)
                ? new InetSocketAddress(InetAddress.getByName("::1"), ((InetSocketAddress) address).getPort())
                : address;
    }

    private void addIfUsable(SocketFile socket, SocketAddress address, int backlog) {
        try {
            channels.add(open(socket, address, backlog));
        } catch (IOException ignored) {
            // An address that is still tentative, or on a device that is down, takes no connections.
        }
    }

    private static ServerSocketChannel open(SocketFile socket, SocketAddress address, int backlog) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open(socket.protocolFamily());
        try {
            socket.options.applyTo(channel);
            channel.bind(address, Math.max(backlog, 1)).configureBlocking(false);
            return channel;
        } catch (IOException failure) {
            channel.close();
            throw failure;
        }
    }

    ServerSocketChannel first() {
        return channels.get(0);
    }

    /** Returns null if no connection is waiting. */
    SocketChannel accept() throws IOException {
        for (ServerSocketChannel channel : channels) {
            SocketChannel accepted = channel.accept();
            if (accepted != null) {
                return accepted;
            }
        }
        return null;
    }

    int poll(Waiter waiter, int events) throws IOException {
        int ready = 0;
        for (ServerSocketChannel channel : channels) {
            ready |= waiter.watch(channel, (events & OpenFile.READABLE) == 0 ? 0 : SelectionKey.OP_ACCEPT);
        }
        return ready == 0 ? 0 : OpenFile.READABLE;
    }

    void close() throws IOException {
        for (ServerSocketChannel channel : channels) {
            ChannelWatcher.close(channel);
        }
    }
}
