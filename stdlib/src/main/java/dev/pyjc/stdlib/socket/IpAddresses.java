package dev.pyjc.stdlib.socket;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;

/** IP addresses as text and as bytes, by the rules of the C library rather than those of the JDK. */
public final class IpAddresses {
    static final int IPV4_SIZE = 4;
    static final int IPV6_SIZE = 16;

    private static final int GROUPS = 8;
    private static final int MAPPED_PREFIX = 12;

    private IpAddresses() {}

    static InetAddress any(int family) {
        return of(new byte[family == SocketFile.INET6 ? IPV6_SIZE : IPV4_SIZE]);
    }

    static InetAddress loopback(int family) {
        return of(family == SocketFile.INET6 ? parseIpv6("::1") : parseIpv4("127.0.0.1"));
    }

    static InetAddress of(byte[] bytes) {
        try {
            return InetAddress.getByAddress(bytes);
        } catch (UnknownHostException wrongLength) {
            throw new IllegalArgumentException(wrongLength);
        }
    }

    /** The bytes of an address as a socket of the family sees it: for IPv6, an IPv4 address is mapped. */
    static byte[] bytes(InetAddress address, int family) {
        byte[] bytes = address.getAddress();
        if (family != SocketFile.INET6 || bytes.length == IPV6_SIZE) {
            return bytes;
        }
        byte[] mapped = new byte[IPV6_SIZE];
        mapped[MAPPED_PREFIX - 2] = -1;
        mapped[MAPPED_PREFIX - 1] = -1;
        System.arraycopy(bytes, 0, mapped, MAPPED_PREFIX, IPV4_SIZE);
        return mapped;
    }

    /** As {@code inet_pton}: four decimal numbers. Returns null for anything else. */
    public static byte[] parseIpv4(String text) {
        String[] parts = text.split("\\.", -1);
        if (parts.length != IPV4_SIZE) {
            return null;
        }
        byte[] bytes = new byte[IPV4_SIZE];
        for (int i = 0; i < IPV4_SIZE; i++) {
            long value = parts[i].length() > 1 && parts[i].charAt(0) == '0' ? -1 : digits(parts[i], 10);
            if (value < 0 || value > 0xFF) {
                return null;
            }
            bytes[i] = (byte) value;
        }
        return bytes;
    }

    /** As {@code inet_aton}: one to four numbers in any base of C, of which the last fills the rest. Or null. */
    static byte[] parseLooseIpv4(String text) {
        String[] parts = text.split("\\.", -1);
        if (parts.length > IPV4_SIZE) {
            return null;
        }
        long address = 0;
        for (int i = 0; i < parts.length; i++) {
            String part = parts[i];
            int bits = Byte.SIZE * (i == parts.length - 1 ? IPV4_SIZE - i : 1);
            long value = part.startsWith("0x") || part.startsWith("0X")
                    ? digits(part.substring(2), 16)
                    : digits(part, part.startsWith("0") ? 8 : 10);
            if (value < 0 || value >> bits != 0) {
                return null;
            }
            address = (address << bits) | value;
        }
        return java.nio.ByteBuffer.allocate(IPV4_SIZE).putInt((int) address).array();
    }

    /** The value of ASCII digits, or -1. */
    static long digits(String text, int radix) {
        long value = text.isEmpty() ? -1 : 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) < 0x80 ? Character.digit(text.charAt(i), radix) : -1;
            if (digit < 0 || value > Integer.MAX_VALUE) {
                return -1;
            }
            value = value * radix + digit;
        }
        return value;
    }

    /** As {@code inet_pton}. Returns null for anything that is not an IPv6 address. */
    public static byte[] parseIpv6(String text) {
        int gap = text.indexOf("::");
        byte[] head = parseGroups(gap < 0 ? text : text.substring(0, gap), gap < 0);
        byte[] tail = parseGroups(gap < 0 ? "" : text.substring(gap + 2), true);
        if (head == null
                || tail == null
                || (gap < 0 ? head.length != IPV6_SIZE : head.length + tail.length >= IPV6_SIZE)) {
            return null;
        }
        byte[] bytes = Arrays.copyOf(head, IPV6_SIZE);
        System.arraycopy(tail, 0, bytes, IPV6_SIZE - tail.length, tail.length);
        return bytes;
    }

    private static byte[] parseGroups(String text, boolean mayEndInIpv4) {
        java.io.ByteArrayOutputStream bytes = new java.io.ByteArrayOutputStream();
        String[] groups = text.isEmpty() ? new String[0] : text.split(":", -1);
        for (int i = 0; i < groups.length; i++) {
            byte[] dotted = mayEndInIpv4 && i == groups.length - 1 ? parseIpv4(groups[i]) : null;
            long value = groups[i].length() > 4 ? -1 : digits(groups[i], 16);
            if (dotted == null && value < 0) {
                return null;
            }
            bytes.writeBytes(dotted != null ? dotted : new byte[] {(byte) (value >> 8), (byte) value});
        }
        return bytes.toByteArray();
    }

    /** As {@code inet_ntop}. */
    public static String format(byte[] bytes) {
        if (bytes.length == IPV4_SIZE) {
            return (bytes[0] & 0xFF) + "." + (bytes[1] & 0xFF) + "." + (bytes[2] & 0xFF) + "." + (bytes[3] & 0xFF);
        }
        String[] groups = new String[GROUPS];
        int gapStart = 0;
        int gapLength = 0;
        int zeros = 0;
        for (int i = 0; i < GROUPS; i++) {
            groups[i] = Integer.toHexString(((bytes[2 * i] & 0xFF) << 8) | (bytes[2 * i + 1] & 0xFF));
            zeros = groups[i].equals("0") ? zeros + 1 : 0;
            if (zeros > gapLength) {
                gapStart = i + 1 - zeros;
                gapLength = zeros;
            }
        }
        if (gapStart == 0 && (gapLength == 6 || (gapLength == 5 && groups[5].equals("ffff")))) {
            return (gapLength == 6 ? "::" : "::ffff:") + format(Arrays.copyOfRange(bytes, MAPPED_PREFIX, IPV6_SIZE));
        }
        if (gapLength < 2) {
            return String.join(":", groups);
        }
        return String.join(":", Arrays.copyOf(groups, gapStart)) + "::"
                + String.join(":", Arrays.copyOfRange(groups, gapStart + gapLength, GROUPS));
    }
}
