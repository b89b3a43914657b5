package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.FileNames;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;

/** Converts the addresses of sockets between Python and Java. */
final class SocketNames {
    static final int HIGHEST_PORT = 0xFFFF;
    static final int HIGHEST_FLOW = 0xFFFFF;

    private static final int LONGEST_PATH = 107;

    private SocketNames() {}

    /** {@code caller} is the method, for error messages. */
    static SocketAddress toJava(Object address, int family, String caller) throws IOException {
        if (family == SocketFile.UNIX) {
            return unixAddress(address);
        }
        String familyName = family == SocketFile.INET ? "AF_INET" : "AF_INET6";
        if (!(address instanceof PyTuple parts)) {
            throw Errors.typeError(caller + "(): " + familyName + " address must be tuple, not " + Types.name(address));
        }
        if (parts.size() < 2 || parts.size() > (family == SocketFile.INET ? 2 : 4)) {
            throw Errors.typeError(familyName + " address must be a "
                    + (family == SocketFile.INET ? "pair (host, port)" : "tuple (host, port[, flowinfo[, scopeid]])"));
        }
        String name = Resolver.hostText(parts.get(0));
        int port = inRange(parts.get(1), HIGHEST_PORT, caller + "(): port");
        if (parts.size() > 2) {
            inRange(parts.get(2), HIGHEST_FLOW, caller + "(): flowinfo");
        }
        int scope = parts.size() > 3 ? (int) Convert.toLong(parts.get(3)) : 0;
        InetAddress host = Resolver.resolveOne(name, family);
        return new InetSocketAddress(scope > 0 ? withScope(host, scope) : host, port);
    }

    static InetAddress withScope(InetAddress host, int scope) throws UnknownHostException {
        return Inet6Address.getByAddress(null, IpAddresses.bytes(host, SocketFile.INET6), scope);
    }

    static int inRange(Object value, int highest, String what) {
        if (Convert.index(value) instanceof Long number && number >= 0 && number <= highest) {
            return number.intValue();
        }
        throw Errors.overflowError(what + " must be 0-" + highest + ".");
    }

    private static SocketAddress unixAddress(Object address) throws IOException {
        byte[] bytes = address instanceof PyStr text ? FileNames.encode(text.toString()) : Buffers.bytes(address);
        if (bytes.length > LONGEST_PATH + (bytes.length > 0 && bytes[0] == 0 ? 1 : 0)) {
            throw Errors.of(Exc.OSError, "AF_UNIX path too long");
        }
        if (bytes.length == 0 || bytes[0] == 0) {
            throw new OsFailure(Errno.EOPNOTSUPP, "the JVM has no abstract Unix sockets; use the path of a file");
        }
        return UnixDomainSocketAddress.of(FileSpace.current().parse(FileNames.decode(bytes)));
    }

    /** Makes a Unix address relative to the interpreter's directory. The system allows only short paths. */
    static SocketAddress resolve(SocketAddress address) {
        if (!(address instanceof UnixDomainSocketAddress unix)) {
            return address;
        }
        Path directory = FileSpace.current().directoryPath();
        boolean isProcessDirectory = directory.equals(Path.of("").toAbsolutePath());
        return isProcessDirectory ? address : UnixDomainSocketAddress.of(directory.resolve(unix.getPath()));
    }

    /** A null address is that of a socket with no name. */
    static Object toPython(SocketAddress address, int family) {
        if (family == SocketFile.UNIX) {
            return address instanceof UnixDomainSocketAddress unix
                    ? PyStr.of(FileSpace.current().text(unix.getPath()))
                    : PyStr.EMPTY;
        }
        return address instanceof InetSocketAddress inet
                ? toPython(inet.getAddress(), inet.getPort(), family)
                : toPython(IpAddresses.any(family), 0, family);
    }

    static PyTuple toPython(InetAddress host, long port, int family) {
        PyStr text = PyStr.of(IpAddresses.format(IpAddresses.bytes(host, family)));
        if (family == SocketFile.INET) {
            return PyTuple.of(text, port);
        }
        long scope = host instanceof Inet6Address scoped && needsScope(host) ? scoped.getScopeId() : 0;
        return PyTuple.of(text, port, 0L, scope);
    }

    private static boolean needsScope(InetAddress host) {
        return host.isLinkLocalAddress() || host.isMulticastAddress();
    }
}
