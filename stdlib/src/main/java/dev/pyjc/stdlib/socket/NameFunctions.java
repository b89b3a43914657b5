package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.system.Audit;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.process.SystemTools;
import java.io.IOException;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The functions of {@code _socket} that look up hosts, services and network devices. */
final class NameFunctions {
    private static final int PASSIVE = 1;
    private static final int CANONICAL_NAME = 2;
    private static final int NUMERIC_HOST = 4;
    private static final int NUMERIC_SERVICE = 0x400;

    private static final int NAME_NUMERIC_HOST = 1;
    private static final int NAME_NUMERIC_SERVICE = 2;
    private static final int NAME_REQUIRED = 8;
    private static final int NAME_DATAGRAM = 16;

    private static final int RAW = 3;

    private NameFunctions() {}

    /** Returns the ways to reach a service on a host, as tuples (family, type, proto, canonname, sockaddr). */
    @Export("host, port, family=0, type=0, proto=0, flags=0")
    static Object getaddrinfo(Object host, Object port, int family, int type, int proto, int flags) {
        String name = hostArgument(host);
        String service = serviceArgument(port);
        Audit.event("socket.getaddrinfo", host, port, (long) family, (long) type, (long) proto);
        if (name == null && (service == null || (flags & CANONICAL_NAME) != 0)) {
            throw (service == null ? Resolver.Failure.NO_NAME : Resolver.Failure.BAD_FLAGS).error();
        }
        if (family != Resolver.UNSPECIFIED && family != SocketFile.INET && family != SocketFile.INET6) {
            throw Resolver.Failure.FAMILY.error();
        }
        List<int[]> transports = transports(service, type, proto, flags);
        PyList results = new PyList();
        for (Resolver.Found found : name == null
                ? localAddresses(family, (flags & PASSIVE) != 0)
                : Resolver.resolve(name, family, (flags & NUMERIC_HOST) != 0)) {
            for (int[] transport : transports) {
                PyStr canonical = (flags & CANONICAL_NAME) != 0 && results.size() == 0 ? PyStr.of(name) : PyStr.EMPTY;
                Object address = SocketNames.toPython(found.address(), transport[2], found.family());
                results.append(PyTuple.of(
                        (long) found.family(), (long) transport[0], (long) transport[1], canonical, address));
            }
        }
        return results;
    }

    private static String hostArgument(Object host) {
        if (host instanceof PyStr text
                && (!text.isAscii()
                        || text.length() > 63
                        || text.toString().contains("..")
                        || text.toString().startsWith("."))) {
            Imports.module("encodings.idna");
            return new String(Codecs.encode(text, "idna", null), StandardCharsets.ISO_8859_1);
        } else if (host instanceof PyStr || host instanceof PyBytes) {
            return Resolver.hostText(host);
        } else if (host != Py.NONE) {
            throw Errors.typeError("getaddrinfo() argument 1 must be string or None");
        }
        return null;
    }

    private static String serviceArgument(Object port) {
        if (Convert.hasIndex(port)) {
            return Convert.toBigInteger(Convert.index(port)).toString();
        } else if (port instanceof PyStr || port instanceof PyBytes) {
            byte[] bytes = port instanceof PyStr text ? Utf8.encode(text) : Buffers.bytes(port);
            return new String(bytes, StandardCharsets.UTF_8);
        } else if (port != Py.NONE) {
            throw Errors.of(Exc.OSError, "Int or String expected");
        }
        return null;
    }

    /** The triples of a socket type, a protocol and a port that fit the request. */
    private static List<int[]> transports(String service, int type, int proto, int flags) {
        long number = service == null || service.isEmpty() ? 0 : IpAddresses.digits(service, 10);
        if (number < 0 && (flags & NUMERIC_SERVICE) != 0) {
            throw Resolver.Failure.NO_NAME.error();
        }
        List<int[]> transports = new ArrayList<>();
        boolean typeIsKnown = false;
        for (int[] pair :
                new int[][] {{SocketFile.STREAM, SocketFile.TCP}, {SocketFile.DATAGRAM, SocketFile.UDP}, {RAW, 0}}) {
            if ((type == 0 || type == pair[0]) && (proto == 0 || proto == pair[1])) {
                typeIsKnown = true;
                long port = number >= 0
                        ? number
                        : pair[0] == RAW ? -1 : NetworkTables.port(service, pair[1] == SocketFile.TCP ? "tcp" : "udp");
                if (port >= 0 && port <= SocketNames.HIGHEST_PORT) {
                    transports.add(new int[] {pair[0], pair[1], (int) port});
                }
            }
        }
        if (transports.isEmpty()) {
            throw (typeIsKnown ? Resolver.Failure.SERVICE : Resolver.Failure.SOCKET_TYPE).error();
        }
        return transports;
    }

    private static List<Resolver.Found> localAddresses(int family, boolean toListen) {
        List<Resolver.Found> found = new ArrayList<>();
        for (int each : new int[] {SocketFile.INET, SocketFile.INET6}) {
            if (family == Resolver.UNSPECIFIED || family == each) {
                found.add(new Resolver.Found(toListen ? IpAddresses.any(each) : IpAddresses.loopback(each), each));
            }
        }
        return found;
    }

    /** Returns the names of the host and the service of a socket address. */
    @Export
    static Object getnameinfo(Object sockaddr, int flags) {
        if (!(sockaddr instanceof PyTuple parts)) {
            throw Errors.typeError("getnameinfo() argument 1 must be a tuple");
        }
        if (parts.size() < 2 || parts.size() > 4 || !(parts.get(0) instanceof PyStr host)) {
            throw Errors.typeError("getnameinfo(): illegal sockaddr argument");
        }
        int port = SocketNames.inRange(parts.get(1), SocketNames.HIGHEST_PORT, "getnameinfo(): port");
        if (parts.size() > 2) {
            SocketNames.inRange(parts.get(2), SocketNames.HIGHEST_FLOW, "getnameinfo(): flowinfo");
        }
        Resolver.Found found =
                Resolver.resolve(host.toString(), Resolver.UNSPECIFIED, true).get(0);
        if (found.family() == SocketFile.INET && parts.size() > 2) {
            throw Errors.of(Exc.OSError, "IPv4 sockaddr must be 2 tuple");
        }
        String name = (flags & NAME_NUMERIC_HOST) != 0 ? null : Resolver.nameOf(found.address());
        if (name == null && (flags & NAME_REQUIRED) != 0) {
            throw Resolver.Failure.NO_NAME.error();
        }
        int scope = parts.size() > 3 ? Convert.toInt(parts.get(3)) : 0;
        String service = (flags & NAME_NUMERIC_SERVICE) != 0
                ? null
                : NetworkTables.service(port, (flags & NAME_DATAGRAM) != 0 ? "udp" : "tcp");
        return PyTuple.of(
                PyStr.of(
                        name != null
                                ? name
                                : text(found) + (scope > 0 ? "%" + devices().getOrDefault(scope, "" + scope) : "")),
                PyStr.of(service != null ? service : Integer.toString(port)));
    }

    private static String text(Resolver.Found found) {
        return IpAddresses.format(IpAddresses.bytes(found.address(), found.family()));
    }

    /** Returns the name of this machine. */
    @Export
    static String gethostname() {
        Audit.event("socket.gethostname");
        try {
            Path kernel = Path.of("/proc/sys/kernel/hostname");
            return (Files.exists(kernel) ? Files.readString(kernel) : SystemTools.run("hostname")).strip();
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the IPv4 address of a host. */
    @Export
    static String gethostbyname(Object host) {
        Audit.event("socket.gethostbyname", host);
        return IpAddresses.format(
                Resolver.resolveOne(Resolver.hostText(host), SocketFile.INET).getAddress());
    }

    /** Returns the name, the aliases and the IPv4 addresses of a host. */
    @Export
    static Object gethostbyname_ex(Object host) {
        String name = Resolver.hostText(host);
        return hostEntry(name, Resolver.resolve(name, SocketFile.INET, false));
    }

    /** Returns the name, the aliases and the addresses of the host that has an address. */
    @Export
    static Object gethostbyaddr(Object host) {
        Audit.event("socket.gethostbyaddr", host);
        String text = Resolver.hostText(host);
        Resolver.Found found = Resolver.resolve(text.isEmpty() ? "0" : text, Resolver.UNSPECIFIED, false)
                .get(0);
        String name = Resolver.nameOf(found.address());
        if (name == null) {
            throw Errors.raise(Calls.call(Resolver.HOST_ERROR, 1L, PyStr.of("Unknown host")));
        }
        return hostEntry(name, List.of(found));
    }

    private static PyTuple hostEntry(String name, List<Resolver.Found> all) {
        PyList addresses = new PyList();
        for (Resolver.Found found : all) {
            addresses.append(PyStr.of(text(found)));
        }
        return PyTuple.of(PyStr.of(name), new PyList(), addresses);
    }

    /** Returns the port of a service, for the protocol 'tcp' or 'udp' or for either. */
    @Export("servicename, protocolname=None, /")
    static int getservbyname(String service, String protocol) {
        int port = NetworkTables.port(service, protocol);
        if (port < 0) {
            throw Errors.of(Exc.OSError, "service/proto not found");
        }
        return port;
    }

    /** Returns the name of the service on a port. */
    @Export("port, protocolname=None, /")
    static String getservbyport(Object port, String protocol) {
        int number = SocketNames.inRange(port, SocketNames.HIGHEST_PORT, "getservbyport: port");
        String service = NetworkTables.service(number, protocol);
        if (service == null) {
            throw Errors.of(Exc.OSError, "port/proto not found");
        }
        return service;
    }

    /** Returns the number of a protocol. */
    @Export
    static int getprotobyname(String name) {
        int number = NetworkTables.protocol(name);
        if (number < 0) {
            throw Errors.of(Exc.OSError, "protocol not found");
        }
        return number;
    }

    private static Map<Integer, String> devices() {
        Map<Integer, String> devices = new TreeMap<>();
        try {
            for (NetworkInterface device : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                devices.put(device.getIndex(), device.getName());
            }
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
        return devices;
    }

    /** Returns the network devices, as pairs of an index and a name. */
    @Export
    static Object if_nameindex() {
        PyList pairs = new PyList();
        devices().forEach((index, name) -> pairs.append(PyTuple.of((long) index, PyStr.of(name))));
        return pairs;
    }

    /** Returns the index of a network device. */
    @Export
    static int if_nametoindex(Object name) {
        String wanted = PathArgument.of(name).text();
        for (Map.Entry<Integer, String> device : devices().entrySet()) {
            if (device.getValue().equals(wanted)) {
                return device.getKey();
            }
        }
        throw OsErrors.of(Errno.ENODEV);
    }

    /** Returns the name of a network device. */
    @Export
    static String if_indextoname(Object index) {
        String name = devices().get((int) ByteOrderFunctions.unsigned(index, Integer.SIZE));
        if (name == null) {
            throw OsErrors.of(Errno.ENXIO);
        }
        return name;
    }
}
