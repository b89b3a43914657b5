package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.ops.Convert;
import java.math.BigInteger;
import java.nio.ByteOrder;

/** The functions of {@code _socket} that convert numbers and addresses to and from their form on the network. */
final class ByteOrderFunctions {
    private static final boolean SWAPS = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    private ByteOrderFunctions() {}

    static long unsigned(Object value, int bits) {
        BigInteger number = Convert.toBigInteger(Convert.index(value));
        if (number.signum() < 0) {
            throw Errors.valueError("Cannot convert negative int");
        }
        if (number.bitLength() > bits) {
            throw Errors.overflowError("Python int too large for C uint" + bits + "_t");
        }
        return number.longValue();
    }

    private static long reorder(Object value, int bits) {
        long number = unsigned(value, bits);
        return SWAPS ? Long.reverseBytes(number) >>> (Long.SIZE - bits) : number;
    }

    /** Converts a 16-bit number from the host's byte order to the network's. */
    @Export
    static long htons(Object integer) {
        return reorder(integer, Short.SIZE);
    }

    /** Converts a 16-bit number from the network's byte order to the host's. */
    @Export
    static long ntohs(Object integer) {
        return reorder(integer, Short.SIZE);
    }

    /** Converts a 32-bit number from the host's byte order to the network's. */
    @Export
    static long htonl(Object integer) {
        return reorder(integer, Integer.SIZE);
    }

    /** Converts a 32-bit number from the network's byte order to the host's. */
    @Export
    static long ntohl(Object integer) {
        return reorder(integer, Integer.SIZE);
    }

    /** Returns the four bytes of an IPv4 address. */
    @Export
    static byte[] inet_aton(String address) {
        return parsed(IpAddresses.parseLooseIpv4(address.split(" ", -1)[0]), "inet_aton");
    }

    /** Returns the bytes of an address of the family AF_INET or AF_INET6. */
    @Export
    static byte[] inet_pton(int family, String address) {
        if (family != SocketFile.INET && family != SocketFile.INET6) {
            throw OsErrors.of(Errno.EAFNOSUPPORT);
        }
        return parsed(
                family == SocketFile.INET ? IpAddresses.parseIpv4(address) : IpAddresses.parseIpv6(address),
                "inet_pton");
    }

    private static byte[] parsed(byte[] bytes, String function) {
        if (bytes == null) {
            throw Errors.of(Exc.OSError, "illegal IP address string passed to " + function);
        }
        return bytes;
    }

    /** Returns the text of an IPv4 address. */
    @Export
    static String inet_ntoa(Buffer packed) {
        if (packed.length != IpAddresses.IPV4_SIZE) {
            throw Errors.of(Exc.OSError, "packed IP wrong length");
        }
        return IpAddresses.format(packed.toBytes());
    }

    /** Returns the text of an address of the family AF_INET or AF_INET6. */
    @Export
    static String inet_ntop(int family, Buffer packed) {
        if (family != SocketFile.INET && family != SocketFile.INET6) {
            throw Errors.valueError("unknown address family " + family);
        }
        if (packed.length != (family == SocketFile.INET ? IpAddresses.IPV4_SIZE : IpAddresses.IPV6_SIZE)) {
            throw Errors.valueError("invalid length of packed IP address string");
        }
        return IpAddresses.format(packed.toBytes());
    }
}
