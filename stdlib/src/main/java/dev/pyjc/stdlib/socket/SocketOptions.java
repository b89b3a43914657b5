package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PipeBuffer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketOption;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.MembershipKey;
import java.nio.channels.MulticastChannel;
import java.nio.channels.NetworkChannel;
import java.nio.channels.SocketChannel;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The options of one socket. They are remembered, since a socket may get a new channel when it listens. */
final class SocketOptions {
    private static final int SOCKET_LEVEL = 1 << 16;
    private static final int IP_LEVEL = 0;
    private static final int TCP_LEVEL = SocketFile.TCP << 16;
    private static final int IPV6_LEVEL = 41 << 16;

    private static final int TYPE = SOCKET_LEVEL | 3;
    private static final int ERROR = SOCKET_LEVEL | 4;
    private static final int SEND_BUFFER = SOCKET_LEVEL | 7;
    private static final int RECEIVE_BUFFER = SOCKET_LEVEL | 8;
    private static final int URGENT_INLINE = SOCKET_LEVEL | 10;
    private static final int LINGER = SOCKET_LEVEL | 13;
    private static final int LISTENING = SOCKET_LEVEL | 30;
    private static final int PROTOCOL = SOCKET_LEVEL | 38;
    private static final int DOMAIN = SOCKET_LEVEL | 39;
    private static final int MULTICAST_DEVICE = IP_LEVEL | 32;
    private static final int JOIN = IP_LEVEL | 35;
    private static final int LEAVE = IP_LEVEL | 36;
    private static final int IPV6_MULTICAST_DEVICE = IPV6_LEVEL | 17;
    private static final int IPV6_JOIN = IPV6_LEVEL | 20;
    private static final int IPV6_LEAVE = IPV6_LEVEL | 21;
    private static final int IPV6_ONLY = IPV6_LEVEL | 26;

    // With these Windows completes a socket after an overlapped operation. Here it only has to be connected.
    private static final int UPDATE_ACCEPTED = SOCKET_LEVEL | 0x700B;
    private static final int UPDATE_CONNECTED = SOCKET_LEVEL | 0x7010;

    /** The options that are a number or a flag, with the JDK's names for them. */
    private static final Map<Integer, String> NAMES = Map.ofEntries(
            Map.entry(SOCKET_LEVEL | 2, "SO_REUSEADDR"),
            Map.entry(SOCKET_LEVEL | 6, "SO_BROADCAST"),
            Map.entry(SEND_BUFFER, "SO_SNDBUF"),
            Map.entry(RECEIVE_BUFFER, "SO_RCVBUF"),
            Map.entry(SOCKET_LEVEL | 9, "SO_KEEPALIVE"),
            Map.entry(URGENT_INLINE, "SO_OOBINLINE"),
            Map.entry(LINGER, "SO_LINGER"),
            Map.entry(SOCKET_LEVEL | 15, "SO_REUSEPORT"),
            Map.entry(IP_LEVEL | 1, "IP_TOS"),
            Map.entry(IP_LEVEL | 33, "IP_MULTICAST_TTL"),
            Map.entry(IP_LEVEL | 34, "IP_MULTICAST_LOOP"),
            Map.entry(TCP_LEVEL | 1, "TCP_NODELAY"),
            Map.entry(TCP_LEVEL | 4, "TCP_KEEPIDLE"),
            Map.entry(TCP_LEVEL | 5, "TCP_KEEPINTERVAL"),
            Map.entry(TCP_LEVEL | 6, "TCP_KEEPCOUNT"),
            Map.entry(TCP_LEVEL | 12, "TCP_QUICKACK"),
            Map.entry(IPV6_LEVEL | 18, "IP_MULTICAST_TTL"),
            Map.entry(IPV6_LEVEL | 19, "IP_MULTICAST_LOOP"),
            Map.entry(IPV6_ONLY, "IPV6_V6ONLY"),
            Map.entry(IPV6_LEVEL | 67, "IP_TOS"));

    private final SocketFile socket;
    private final Map<Integer, Integer> values = new ConcurrentHashMap<>();

    SocketOptions(SocketFile socket) {
        this.socket = socket;
    }

    boolean isOnlyIpv6() {
        return values.getOrDefault(IPV6_ONLY, 0) != 0;
    }

    /** Takes over the options of the socket that accepted this one. */
    void inherit(SocketOptions server) throws IOException {
        values.putAll(server.values);
        applyTo(socket.channel());
    }

    void applyTo(NetworkChannel channel) throws IOException {
        for (Map.Entry<Integer, Integer> option : values.entrySet()) {
            apply(channel, option.getKey(), option.getValue());
        }
    }

    /** The JDK's option, or null if the channel has no use for it. */
    private static SocketOption<?> find(NetworkChannel channel, int key) {
        if (channel != null) {
            for (SocketOption<?> option : channel.supportedOptions()) {
                if (option.name().equals(NAMES.get(key))) {
                    return option;
                }
            }
        }
        return null;
    }

    private static void apply(NetworkChannel channel, int key, int value) throws IOException {
        SocketOption<?> option = find(channel, key);
        if (option != null) {
            int allowed = key == SEND_BUFFER || key == RECEIVE_BUFFER ? Math.max(value, 1) : value;
            setTyped(channel, option, option.type() == Boolean.class ? (Object) (value != 0) : (Object) allowed);
        } else if (key == URGENT_INLINE
                && channel instanceof SocketChannel stream
                && stream.supportedOptions().contains(java.net.StandardSocketOptions.TCP_NODELAY)) {
            stream.socket().setOOBInline(value != 0);
        }
    }

    private static <T> void setTyped(NetworkChannel channel, SocketOption<T> option, Object value) throws IOException {
        try {
            channel.setOption(option, option.type().cast(value));
        } catch (IllegalArgumentException outOfRange) {
            throw new OsFailure(Errno.EINVAL);
        }
    }

    private int key(int level, int name) throws IOException {
        int key = (level << 16) | name;
        boolean isTcp = socket.family != SocketFile.UNIX && socket.kind == SocketFile.STREAM;
        if (socket.family == SocketFile.UNIX && level << 16 != SOCKET_LEVEL) {
            throw new OsFailure(Errno.EOPNOTSUPP);
        }
        if ((level << 16 == TCP_LEVEL && !isTcp)
                || (level << 16 == IPV6_LEVEL && socket.family != SocketFile.INET6)
                || (level | name) >>> 16 != 0) {
            throw new OsFailure(Errno.ENOPROTOOPT);
        }
        return key;
    }

    /** As {@code setsockopt(2)}, with the value in the layout of C. */
    void set(int level, int name, byte[] bytes) throws IOException {
        int key = key(level, name);
        ByteBuffer value = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        if ((key == UPDATE_ACCEPTED || key == UPDATE_CONNECTED)
                && FileSpace.current().isWindows()) {
            socket.peerAddress();
        } else if (key == JOIN || key == LEAVE || key == IPV6_JOIN || key == IPV6_LEAVE) {
            changeMembership(key, value);
        } else if (key == MULTICAST_DEVICE || key == IPV6_MULTICAST_DEVICE) {
            NetworkInterface device = device(value, key == MULTICAST_DEVICE);
            setTyped(multicastChannel(), java.net.StandardSocketOptions.IP_MULTICAST_IF, device);
        } else if (!NAMES.containsKey(key)) {
            throw new OsFailure(Errno.ENOPROTOOPT);
        } else {
            int number = number(key, value);
            apply(socket.channel(), key, number);
            values.put(key, number);
        }
    }

    private static int number(int key, ByteBuffer value) throws IOException {
        if (key >>> 16 == IP_LEVEL && value.remaining() == 1) {
            return Byte.toUnsignedInt(value.get());
        }
        if (value.remaining() < (key == LINGER ? 2 : 1) * Integer.BYTES) {
            throw new OsFailure(Errno.EINVAL);
        }
        int first = value.getInt();
        return key != LINGER ? first : first == 0 ? -1 : value.getInt();
    }

    private MulticastChannel multicastChannel() throws IOException {
        if (socket.channel() instanceof MulticastChannel channel) {
            return channel;
        }
        throw new OsFailure(Errno.EINVAL);
    }

    private void changeMembership(int key, ByteBuffer request) throws IOException {
        boolean isIpv4 = key == JOIN || key == LEAVE;
        InetAddress group = address(request, isIpv4 ? IpAddresses.IPV4_SIZE : IpAddresses.IPV6_SIZE);
        if (!group.isMulticastAddress()) {
            throw new OsFailure(Errno.EINVAL);
        }
        // Joining a second time returns the key of the first.
        MembershipKey membership = multicastChannel().join(group, device(request, isIpv4));
        if (key == LEAVE || key == IPV6_LEAVE) {
            membership.drop();
        }
    }

    private static InetAddress address(ByteBuffer source, int size) throws IOException {
        if (source.remaining() < size) {
            throw new OsFailure(Errno.EINVAL);
        }
        byte[] bytes = new byte[size];
        source.get(bytes);
        return InetAddress.getByAddress(bytes);
    }

    /** The device with an IPv4 address or an index; for zero, the first that is up and can multicast. */
    private static NetworkInterface device(ByteBuffer source, boolean byAddress) throws IOException {
        if (source.remaining() < Integer.BYTES) {
            throw new OsFailure(Errno.EINVAL);
        }
        NetworkInterface found = null;
        if (source.getInt(source.position()) != 0) {
            found = byAddress
                    ? NetworkInterface.getByInetAddress(address(source, IpAddresses.IPV4_SIZE))
                    : NetworkInterface.getByIndex(Math.max(0, source.getInt()));
        } else {
            for (NetworkInterface device : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                if (device.isUp()
                        && device.supportsMulticast()
                        && (found == null || device.getIndex() < found.getIndex())) {
                    found = device;
                }
            }
        }
        if (found == null) {
            throw new OsFailure(Errno.ENODEV);
        }
        return found;
    }

    /** As {@code getsockopt(2)}, with the value in the layout of C. */
    byte[] get(int level, int name) throws IOException {
        int key = key(level, name);
        int value =
                switch (key) {
                    case TYPE -> socket.kind;
                    case ERROR -> socket.takeError();
                    case LISTENING -> socket.isListening() ? 1 : 0;
                    case DOMAIN -> socket.family;
                    case PROTOCOL -> socket.protocol();
                    default -> current(key);
                };
        ByteBuffer bytes =
                ByteBuffer.allocate((key == LINGER ? 2 : 1) * Integer.BYTES).order(ByteOrder.nativeOrder());
        return (key == LINGER ? bytes.putInt(value < 0 ? 0 : 1).putInt(Math.max(value, 0)) : bytes.putInt(value))
                .array();
    }

    private int current(int key) throws IOException {
        if (!NAMES.containsKey(key)) {
            throw new OsFailure(Errno.ENOPROTOOPT);
        }
        NetworkChannel channel = socket.channel();
        SocketOption<?> option = find(channel, key);
        boolean isBufferSize = key == SEND_BUFFER || key == RECEIVE_BUFFER;
        // The JDK turns on SO_REUSEADDR for every listening channel.
        if (option == null || (socket.isListening() && option.type() == Boolean.class)) {
            return values.getOrDefault(key, isBufferSize ? PipeBuffer.CAPACITY : key == LINGER ? -1 : 0);
        }
        Object value = channel.getOption(option);
        return value instanceof Boolean flag ? (flag ? 1 : 0) : (Integer) value;
    }
}
