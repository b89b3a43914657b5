package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.stdlib.posix.OsConstants;
import java.io.IOException;

/** Sockets. Import socket instead, which adds what is written in Python. */
@NativeModule("_socket")
@Members({NameFunctions.class, ByteOrderFunctions.class})
final class SocketModule {
    private static final String CONSTANTS = "AF_UNSPEC=0 AF_INET=2 AF_INET6=10"
            + " SOCK_STREAM=1 SOCK_DGRAM=2 SOCK_RAW=3 SOCK_RDM=4 SOCK_SEQPACKET=5 SOCK_NONBLOCK=0x800 SOCK_CLOEXEC=0x80000"
            + " SHUT_RD=0 SHUT_WR=1 SHUT_RDWR=2 SOMAXCONN=4096"
            + " SOL_SOCKET=1 SOL_IP=0 SOL_TCP=6 SOL_UDP=17"
            + " SO_REUSEADDR=2 SO_TYPE=3 SO_ERROR=4 SO_BROADCAST=6 SO_SNDBUF=7 SO_RCVBUF=8 SO_KEEPALIVE=9 SO_LINGER=13"
            + " SO_OOBINLINE=10 SO_ACCEPTCONN=30 SO_PROTOCOL=38 SO_DOMAIN=39"
            + " IPPROTO_IP=0 IPPROTO_ICMP=1 IPPROTO_TCP=6 IPPROTO_UDP=17 IPPROTO_IPV6=41 IPPROTO_ICMPV6=58 IPPROTO_RAW=255"
            + " IP_TOS=1 IP_MULTICAST_IF=32 IP_MULTICAST_TTL=33 IP_MULTICAST_LOOP=34 IP_ADD_MEMBERSHIP=35"
            + " IP_DROP_MEMBERSHIP=36 IPV6_MULTICAST_IF=17 IPV6_MULTICAST_HOPS=18 IPV6_MULTICAST_LOOP=19"
            + " IPV6_JOIN_GROUP=20 IPV6_LEAVE_GROUP=21 IPV6_V6ONLY=26 IPV6_TCLASS=67 TCP_NODELAY=1"
            + " INADDR_ANY=0 INADDR_LOOPBACK=0x7F000001 INADDR_BROADCAST=0xFFFFFFFF INADDR_NONE=0xFFFFFFFF"
            + " IPPORT_RESERVED=1024 IPPORT_USERRESERVED=5000"
            + " MSG_OOB=1 MSG_PEEK=2 MSG_CTRUNC=8 MSG_TRUNC=32 MSG_DONTWAIT=64 MSG_EOR=128 MSG_WAITALL=256"
            + " MSG_NOSIGNAL=0x4000"
            + " AI_PASSIVE=1 AI_CANONNAME=2 AI_NUMERICHOST=4 AI_V4MAPPED=8 AI_ALL=16 AI_ADDRCONFIG=32 AI_NUMERICSERV=0x400"
            + " NI_NUMERICHOST=1 NI_NUMERICSERV=2 NI_NOFQDN=4 NI_NAMEREQD=8 NI_DGRAM=16 NI_MAXHOST=1025 NI_MAXSERV=32"
            + " EAI_BADFLAGS=-1 EAI_NONAME=-2 EAI_AGAIN=-3 EAI_FAIL=-4 EAI_NODATA=-5 EAI_FAMILY=-6 EAI_SOCKTYPE=-7"
            + " EAI_SERVICE=-8 EAI_ADDRFAMILY=-9 EAI_MEMORY=-10 EAI_SYSTEM=-11 EAI_OVERFLOW=-12";
    private static final String UNIX_CONSTANTS =
            "AF_UNIX=1 SO_REUSEPORT=15 TCP_KEEPIDLE=4 TCP_KEEPINTVL=5 TCP_KEEPCNT=6";

    /** The size of a {@code cmsghdr}, and the multiple to which its data is padded. */
    private static final int CONTROL_HEADER = 16;

    private static final int CONTROL_ALIGNMENT = 8;

    /** The timeout that new sockets of an interpreter start with. */
    public static final class DefaultTimeout {
        volatile long nanos = Poller.FOREVER;
    }

    private SocketModule() {}

    @Init
    static void init(PyModule module) {
        OsConstants.addAll(module, CONSTANTS);
        if (!FileSpace.current().isWindows()) {
            OsConstants.addAll(module, UNIX_CONSTANTS);
        }
        if (Sys.PLATFORM.equals("linux")) {
            OsConstants.addAll(module, "TCP_QUICKACK=12");
        }
        module.add("socket", PySocket.TYPE);
        module.add("SocketType", PySocket.TYPE);
        module.add("error", Exc.OSError);
        module.add("timeout", Exc.TimeoutError);
        module.add("gaierror", Resolver.ADDRESS_ERROR);
        module.add("herror", Resolver.HOST_ERROR);
        module.add("has_ipv6", true);
    }

    static DefaultTimeout defaultTimeout() {
        return Interpreter.current().state(DefaultTimeout.class);
    }

    /** Returns the timeout of new sockets in seconds, or None if they have none. */
    @Export
    static Object getdefaulttimeout() {
        return PySocket.toSeconds(defaultTimeout().nanos);
    }

    /** Sets the timeout of new sockets. */
    @Export
    static void setdefaulttimeout(Object timeout) {
        defaultTimeout().nanos = PySocket.toNanos(timeout);
    }

    /** Returns two sockets that are connected to each other. */
    @Export("family=1, type=1, proto=0, /")
    static Object socketpair(int family, int type, int proto) {
        int kind = PySocket.withoutFlags(type);
        boolean isUsual = family == SocketFile.UNIX
                || (family == SocketFile.INET && FileSpace.current().isWindows());
        if (!isUsual || (kind != SocketFile.STREAM && kind != SocketFile.DATAGRAM)) {
            throw OsErrors.of(Errno.EOPNOTSUPP);
        }
        SocketFile[] ends = PairedSocket.pair(kind);
        return PyTuple.of(PySocket.of(ends[0], type, proto), PySocket.of(ends[1], type, proto));
    }

    /** Closes the descriptor of a socket. */
    @Export
    static void close(int fd) {
        try {
            DescriptorTable.current().close(fd);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns a new descriptor for the same socket. */
    @Export
    static int dup(int fd) {
        try {
            DescriptorTable table = DescriptorTable.current();
            return table.add(table.get(fd).retain());
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the length of an item of ancillary data with a given length of content. */
    @Export(name = "CMSG_LEN")
    static long controlLength(long length) {
        if (length < 0 || length > Integer.MAX_VALUE - CONTROL_HEADER) {
            throw Errors.overflowError("CMSG_LEN() argument out of range");
        }
        return CONTROL_HEADER + length;
    }

    /** As CMSG_LEN(), with the padding that follows the item. */
    @Export(name = "CMSG_SPACE")
    static long controlSpace(long length) {
        if (length < 0 || length > Integer.MAX_VALUE - CONTROL_HEADER - CONTROL_ALIGNMENT) {
            throw Errors.overflowError("CMSG_SPACE() argument out of range");
        }
        return CONTROL_HEADER + ((length + CONTROL_ALIGNMENT - 1) & -CONTROL_ALIGNMENT);
    }
}
