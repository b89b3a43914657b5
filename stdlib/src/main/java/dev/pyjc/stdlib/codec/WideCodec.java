package dev.pyjc.stdlib.codec;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteOrders;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Decoded;
import dev.pyjc.runtime.codec.Decoding;
import dev.pyjc.runtime.codec.Encoding;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.text.PyStr;

/**
 * UTF-16 and UTF-32. A byte order is given as in {@code _codecs}: negative for little-endian, positive for big-endian,
 * and zero for a byte-order mark.
 */
enum WideCodec {
    UTF_16("utf-16", 2),
    UTF_32("utf-32", 4);

    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private final String label;
    private final int unit;

    WideCodec(String label, int unit) {
        this.label = label;
        this.unit = unit;
    }

    byte[] encode(PyStr text, String errors, int order) {
        boolean bigEndian = order > 0;
        Encoding run = new Encoding(text, order == 0 ? label : labelFor(bigEndian), errors);
        if (order == 0) {
            run.out.appendInteger(BYTE_ORDER_MARK, unit, false);
        }
        while (run.hasMore()) {
            int c = run.peek();
            if (Utf8.isSurrogate(c)) {
                appendReplacement(run, run.fail("surrogates not allowed", run.position + 1), bigEndian);
                continue;
            }
            if (this == UTF_16 && c > Character.MAX_VALUE) {
                run.out.appendInteger(Character.highSurrogate(c), unit, bigEndian);
                c = Character.lowSurrogate(c);
            }
            run.out.appendInteger(c, unit, bigEndian);
            run.position++;
        }
        return run.out.toArray();
    }

    /** The order that the data's mark gives, or zero if it has none. */
    int markedOrder(Buffer data) {
        if (data.length < unit) {
            return 0;
        }
        if (ByteOrders.read(data.array, data.offset, unit, false) == BYTE_ORDER_MARK) {
            return -1;
        }
        return ByteOrders.read(data.array, data.offset, unit, true) == BYTE_ORDER_MARK ? 1 : 0;
    }

    Decoded decode(Buffer data, String errors, int order, boolean last) {
        int marked = order == 0 ? markedOrder(data) : 0;
        boolean bigEndian = order > 0 || marked > 0;
        Decoding run = new Decoding(data, errors);
        run.position = marked == 0 ? 0 : unit;
        while (run.remaining() > 0) {
            long value = run.remaining() < unit ? -1 : unitAt(run, 0, bigEndian);
            boolean leading = this == UTF_16 && value >= 0 && Character.isHighSurrogate((char) value);
            if (value < 0 || (leading && run.remaining() < 2 * unit)) {
                if (!last) {
                    break;
                }
                run.fail(labelFor(bigEndian), leading ? "unexpected end of data" : "truncated data", run.remaining());
            } else if (leading) {
                decodePair(run, (char) value, bigEndian);
            } else if (value > Character.MAX_CODE_POINT) {
                run.fail(labelFor(bigEndian), "code point not in range(0x110000)", unit);
            } else if (Utf8.isSurrogate((int) value)) {
                String reason = this == UTF_16
                        ? "illegal encoding"
                        : "code point in surrogate code point range(0xd800, 0xe000)";
                run.fail(labelFor(bigEndian), reason, unit);
            } else {
                run.emit((int) value, unit);
            }
        }
        return run.result();
    }

    private void decodePair(Decoding run, char high, boolean bigEndian) {
        char low = (char) unitAt(run, unit, bigEndian);
        if (Character.isLowSurrogate(low)) {
            run.emit(Character.toCodePoint(high, low), 2 * unit);
        } else {
            run.fail(labelFor(bigEndian), "illegal UTF-16 surrogate", unit);
        }
    }

    private long unitAt(Decoding run, int distance, boolean bigEndian) {
        long value = 0;
        for (int i = 0; i < unit; i++) {
            value = value << Byte.SIZE | run.peek(distance + (bigEndian ? i : unit - 1 - i));
        }
        return value;
    }

    private void appendReplacement(Encoding run, Object replacement, boolean bigEndian) {
        if (replacement instanceof PyBytes bytes && bytes.length() % unit == 0) {
            run.out.append(bytes.bytes());
        } else if (replacement instanceof PyStr text && text.isAscii()) {
            for (int c : text.codePoints()) {
                run.out.appendInteger(c, unit, bigEndian);
            }
        } else {
            throw run.rejectReplacement();
        }
    }

    private String labelFor(boolean bigEndian) {
        return label + (bigEndian ? "-be" : "-le");
    }
}
