package dev.pyjc.stdlib.ssl;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** One value in ASN.1's distinguished encoding. Malformed input gives an {@link IllegalArgumentException}. */
final class Der {
    static final int INTEGER = 2;
    static final int OCTET_STRING = 4;
    static final int NULL = 5;
    static final int OBJECT_ID = 6;
    static final int UTF8_STRING = 12;
    static final int UTC_TIME = 23;
    static final int SEQUENCE = 0x30;
    static final int SET = 0x31;
    /** The first of the constructed tags whose meaning depends on the context. */
    static final int CONTEXT = 0xA0;

    private static final int TELETEX_STRING = 20;
    private static final int UNIVERSAL_STRING = 28;
    private static final int BMP_STRING = 30;

    final int tag;
    /** The index just past this value. */
    final int end;

    private final byte[] source;
    private final int start;
    private final int contentStart;

    Der(byte[] source, int start, int limit) {
        require(limit - start >= 2);
        int first = Byte.toUnsignedInt(source[start + 1]);
        int lengthBytes = first < 0x80 ? 0 : first - 0x80;
        require(first != 0x80 && lengthBytes <= 3 && lengthBytes <= limit - start - 2);
        int length = first < 0x80 ? first : new BigInteger(1, source, start + 2, lengthBytes).intValue();
        this.source = source;
        this.start = start;
        tag = Byte.toUnsignedInt(source[start]);
        contentStart = start + 2 + lengthBytes;
        require(length <= limit - contentStart);
        end = contentStart + length;
    }

    static Der parse(byte[] source) {
        return new Der(source, 0, source.length);
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("malformed ASN.1");
        }
    }

    List<Der> children() {
        List<Der> children = new ArrayList<>();
        for (int position = contentStart; position < end; position = children.get(children.size() - 1).end) {
            children.add(new Der(source, position, end));
        }
        return children;
    }

    Der child(int index) {
        List<Der> children = children();
        require(index < children.size());
        return children.get(index);
    }

    byte[] content() {
        return Arrays.copyOfRange(source, contentStart, end);
    }

    byte[] encoded() {
        return Arrays.copyOfRange(source, start, end);
    }

    BigInteger integer() {
        return new BigInteger(content());
    }

    String text() {
        return new String(
                content(),
                switch (tag) {
                    case BMP_STRING -> StandardCharsets.UTF_16BE;
                    case UNIVERSAL_STRING -> java.nio.charset.Charset.forName("UTF-32BE");
                    case TELETEX_STRING -> StandardCharsets.ISO_8859_1;
                    default -> StandardCharsets.UTF_8;
                });
    }

    /** An object identifier in dotted form. */
    String objectId() {
        StringJoiner dotted = new StringJoiner(".");
        BigInteger arc = BigInteger.ZERO;
        for (byte part : content()) {
            arc = arc.shiftLeft(7).or(BigInteger.valueOf(part & 0x7F));
            if (part >= 0) {
                if (dotted.length() == 0) {
                    int top = arc.min(BigInteger.valueOf(80)).intValue() / 40;
                    dotted.add(Integer.toString(top));
                    arc = arc.subtract(BigInteger.valueOf(40L * top));
                }
                dotted.add(arc.toString());
                arc = BigInteger.ZERO;
            }
        }
        return dotted.toString();
    }

    /** Encodes a value whose content is the parts in turn. */
    static byte[] encode(int tag, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(tag);
        int lengthBytes = length < 0x80 ? 0 : (Integer.SIZE - Integer.numberOfLeadingZeros(length) + 7) / Byte.SIZE;
        bytes.write(lengthBytes == 0 ? length : 0x80 + lengthBytes);
        for (int i = lengthBytes - 1; i >= 0; i--) {
            bytes.write(length >> (Byte.SIZE * i));
        }
        Arrays.stream(parts).forEach(bytes::writeBytes);
        return bytes.toByteArray();
    }
}
