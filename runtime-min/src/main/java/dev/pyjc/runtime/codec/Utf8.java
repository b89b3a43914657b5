package dev.pyjc.runtime.codec;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.StandardCharsets;

/** The UTF-8 codec. Valid input goes through the JDK's own converters; only errors take the loops written here. */
public final class Utf8 {
    static final char REPLACEMENT_CHARACTER = 0xFFFD;

    private static final String NAME = "utf-8";

    private Utf8() {}

    public static byte[] encode(PyStr text) {
        return encode(text, null);
    }

    /** Encodes text, in which only surrogates are errors. */
    public static byte[] encode(PyStr text, String errors) {
        if (text.isAscii() || !hasSurrogate(text)) {
            return text.toString().getBytes(StandardCharsets.UTF_8);
        }
        Encoding run = new Encoding(text, NAME, errors);
        while (run.hasMore()) {
            if ((run.peek() & ~0x7F) == 0xDC80 && "surrogateescape".equals(errors)) {
                run.out.append(run.peek() & 0xFF);
                run.position++;
                continue;
            }
            int end = run.position;
            while (end < text.length() && isSurrogate(text.codePointAt(end))) {
                end++;
            }
            if (end > run.position) {
                run.replace("surrogates not allowed", end, SingleByte.ASCII);
            } else {
                append(run.out, run.peek());
                run.position++;
            }
        }
        return run.out.toArray();
    }

    public static PyStr decode(byte[] data, String errors) {
        return decode(Buffer.of(data), errors);
    }

    public static PyStr decode(Buffer data, String errors) {
        PyStr text = decodeValid(data, data.length);
        return text != null ? text : decodeChecked(data, errors, true).text();
    }

    /** Decodes part of a stream. Unless it is the last part, a character cut off at the end is left unconsumed. */
    public static Decoded decode(Buffer data, String errors, boolean last) {
        int whole = last ? data.length : lengthOfWholeCharacters(data);
        PyStr text = decodeValid(data, whole);
        if (text == null) {
            return decodeChecked(data, errors, last);
        }
        return new Decoded(text, whole);
    }

    public static boolean isSurrogate(int c) {
        return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    }

    static void append(ByteBuilder out, int c) {
        if (c < 0x80) {
            out.append(c);
            return;
        }
        int trailing = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
        out.append((0xFF80 >> trailing) | (c >> (6 * trailing)));
        for (int shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
            out.append(0x80 | (c >> shift & 0x3F));
        }
    }

    private static boolean hasSurrogate(PyStr text) {
        for (int i = 0, length = text.length(); i < length; i++) {
            if (isSurrogate(text.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Null if the bytes may hold an error. */
    private static PyStr decodeValid(Buffer data, int length) {
        String text = new String(data.array, data.offset, length, StandardCharsets.UTF_8);
        if (text.indexOf(REPLACEMENT_CHARACTER) >= 0) {
            return null;
        }
        return text.length() == length ? PyStr.ofNarrow(text) : PyStr.of(text);
    }

    /** The length without the valid beginning of a character at the very end. */
    private static int lengthOfWholeCharacters(Buffer data) {
        int end = data.offset + data.length;
        for (int present = 1; present <= Math.min(3, data.length); present++) {
            int lead = data.array[end - present] & 0xFF;
            if ((lead & 0xC0) != 0x80) {
                boolean cut = sequenceLength(lead) > present
                        && (present == 1 || isSecondByte(lead, data.array[end - present + 1] & 0xFF));
                return cut ? data.length - present : data.length - (isCutSurrogate(data, present) ? present : 0);
            }
        }
        return data.length;
    }

    /** The first two bytes of a surrogate are held back, so that {@code surrogatepass} gets to see all three. */
    private static boolean isCutSurrogate(Buffer data, int present) {
        return present == 2 && data.array[data.offset + data.length - 2] == (byte) 0xED;
    }

    private static Decoded decodeChecked(Buffer data, String errors, boolean last) {
        Decoding run = new Decoding(data, errors);
        while (run.remaining() > 0) {
            int lead = run.peek(0);
            int size = sequenceLength(lead);
            if (size == 0) {
                run.fail(NAME, "invalid start byte", 1);
                continue;
            }
            int c = size == 1 ? lead : lead & (0x7F >> size);
            int valid = 1;
            while (valid < size && valid < run.remaining()) {
                int next = run.peek(valid);
                if (valid == 1 ? !isSecondByte(lead, next) : (next & 0xC0) != 0x80) {
                    break;
                }
                c = c << 6 | (next & 0x3F);
                valid++;
            }
            boolean cut = valid == run.remaining();
            if (valid == size) {
                run.emit(c, size);
            } else if (!last && (cut || (lead == 0xED && run.remaining() == 2 && (run.peek(1) & 0xE0) == 0xA0))) {
                break;
            } else {
                run.fail(NAME, cut ? "unexpected end of data" : "invalid continuation byte", valid);
            }
        }
        return run.result();
    }

    /** Zero if no character starts with this byte. */
    private static int sequenceLength(int lead) {
        if (lead < 0xC2) {
            return lead < 0x80 ? 1 : 0;
        }
        return lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF5 ? 4 : 0;
    }

    /** The second byte is where overlong forms, surrogates and values beyond Unicode show. */
    private static boolean isSecondByte(int lead, int second) {
        int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        return second >= low && second <= high;
    }
}
