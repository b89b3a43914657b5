package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Finds the addresses of hosts. */
final class Resolver {
    static final PyType ADDRESS_ERROR = Exc.define("socket.gaierror", Exc.OSError);
    static final PyType HOST_ERROR = Exc.define("socket.herror", Exc.OSError);

    static final int UNSPECIFIED = 0;

    /** The failures of {@code getaddrinfo(3)}, with glibc's numbers and texts. */
    enum Failure {
        BAD_FLAGS(-1, "Bad value for ai_flags"),
        NO_NAME(-2, "Name or service not known"),
        AGAIN(-3, "Temporary failure in name resolution"),
        FAMILY(-6, "ai_family not supported"),
        SOCKET_TYPE(-7, "ai_socktype not supported"),
        SERVICE(-8, "Servname not supported for ai_socktype"),
        ADDRESS_FAMILY(-9, "Address family for hostname not supported");

        private final long code;
        private final String text;

        Failure(long code, String text) {
            this.code = code;
            this.text = text;
        }

        PyError error() {
            return Errors.raise(Calls.call(ADDRESS_ERROR, code, PyStr.of(text)));
        }
    }

    /** An address, and the family in which it was named: an IPv4 address that is mapped to IPv6 belongs to IPv6. */
    record Found(InetAddress address, int family) {}

    private Resolver() {}

    /** A host argument as ASCII text. */
    static String hostText(Object host) {
        String text;
        if (host instanceof PyStr name) {
            text = name.isAscii() ? name.toString() : new String(idna(name), StandardCharsets.ISO_8859_1);
        } else if (host instanceof PyBytes || host instanceof PyByteArray) {
            text = new String(Buffers.bytes(host), StandardCharsets.ISO_8859_1);
        } else {
            throw Errors.typeError("str, bytes or bytearray expected, not " + Types.name(host));
        }
        if (text.indexOf('\0') >= 0) {
            throw Errors.typeError("host name must not contain null character");
        }
        return text;
    }

    private static byte[] idna(PyStr name) {
        try {
            Imports.module("encodings.idna");
            return Codecs.encode(name, "idna", null);
        } catch (PyError unencodable) {
            throw Errors.typeError("encoding of hostname failed");
        }
    }

    /** The address for a host in the name of a socket, where "" and "&lt;broadcast&gt;" have meanings. */
    static InetAddress resolveOne(String name, int family) {
        if (name.isEmpty()) {
            return IpAddresses.any(family);
        }
        if (name.equals("<broadcast>")) {
            if (family == SocketFile.INET6) {
                throw Errors.of(Exc.OSError, "address family mismatched");
            }
            return IpAddresses.of(IpAddresses.parseIpv4("255.255.255.255"));
        }
        return resolve(name, family, false).get(0).address();
    }

    /** All addresses of a host in a family, or with {@link #UNSPECIFIED} in both; never none. */
    static List<Found> resolve(String name, int family, boolean onlyNumeric) {
        Found numeric = parse(name);
        if (numeric != null) {
            if (family != UNSPECIFIED && family != numeric.family()) {
                throw Failure.ADDRESS_FAMILY.error();
            }
            return List.of(numeric);
        }
        List<Found> found = new ArrayList<>();
        boolean couldBeName = !onlyNumeric && !name.isEmpty() && name.indexOf(':') < 0 && name.indexOf('[') < 0;
        for (InetAddress address : couldBeName ? lookUp(name) : new InetAddress[0]) {
            Found candidate = new Found(address, address instanceof Inet4Address ? SocketFile.INET : SocketFile.INET6);
            if ((family == UNSPECIFIED || family == candidate.family()) && !found.contains(candidate)) {
                found.add(candidate);
            }
        }
        if (found.isEmpty()) {
            throw Failure.NO_NAME.error();
        }
        return found;
    }

    private static InetAddress[] lookUp(String name) {
        try {
            return InetAddress.getAllByName(name);
        } catch (UnknownHostException unknown) {
            boolean mayPass = String.valueOf(unknown.getMessage()).contains(Failure.AGAIN.text);
            throw (mayPass ? Failure.AGAIN : Failure.NO_NAME).error();
        }
    }

    /** Returns null if the text is not a numeric address. */
    private static Found parse(String text) {
        byte[] ipv4 = IpAddresses.parseLooseIpv4(text);
        if (ipv4 != null) {
            return new Found(IpAddresses.of(ipv4), SocketFile.INET);
        }
        int percent = text.indexOf('%');
        byte[] ipv6 = IpAddresses.parseIpv6(percent < 0 ? text : text.substring(0, percent));
        if (ipv6 == null) {
            return null;
        }
        try {
            InetAddress address = IpAddresses.of(ipv6);
            return new Found(
                    percent < 0 ? address : SocketNames.withScope(address, scope(text.substring(percent + 1))),
                    SocketFile.INET6);
        } catch (IOException noSuchDevice) {
            return null;
        }
    }

    private static int scope(String text) throws IOException {
        long number = IpAddresses.digits(text, 10);
        if (number >= 0) {
            return (int) number;
        }
        NetworkInterface device = NetworkInterface.getByName(text);
        if (device == null) {
            throw new OsFailure(Errno.ENODEV);
        }
        return device.getIndex();
    }

    /** The name of an address, or null if it has none. */
    static String nameOf(InetAddress address) {
        InetAddress bare = IpAddresses.of(address.getAddress());
        String name = bare.getCanonicalHostName();
        return name.equals(bare.getHostAddress()) ? null : name;
    }
}
