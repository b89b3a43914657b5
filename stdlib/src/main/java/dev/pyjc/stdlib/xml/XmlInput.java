package dev.pyjc.stdlib.xml;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.stdlib.support.ByteSink;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The text that has been fed to a parser and not yet used, converted to UTF-8, and its place in the document. */
final class XmlInput extends XmlCursor {
    private static final int CONTEXT_BYTES = 1024;
    private static final int INVALID_BYTE = 0xFF;

    /** The encoding that the caller gave, which overrides the document's; or null. */
    String forcedEncoding;

    private final ByteSink undecoded = new ByteSink();
    private boolean detected;
    /** The byte order of UTF-16 input, or null. */
    private ByteOrder order;
    /** The characters of a single-byte encoding, or null. */
    private String table;

    private long dropped;
    private int counted;
    private long line = 1;
    private long column;
    private boolean afterReturn;

    XmlInput(String forcedEncoding) {
        super("", null, 0);
        this.forcedEncoding = forcedEncoding;
        this.complete = false;
    }

    void feed(Buffer data, boolean last) {
        complete = last;
        if (position > CONTEXT_BYTES) {
            int surplus = position - CONTEXT_BYTES;
            countTo(position);
            System.arraycopy(bytes, surplus, bytes, 0, end - surplus);
            dropped += surplus;
            counted -= surplus;
            position -= surplus;
            end -= surplus;
        }
        start = position;
        undecoded.write(data.array, data.offset, data.length);
        if (detected || detect()) {
            convert();
        }
    }

    /** Looks at the first bytes for a byte order mark or UTF-16, and returns false if there are too few to tell. */
    private boolean detect() {
        byte[] head = Arrays.copyOf(undecoded.reserve(3), 3);
        int size = undecoded.size();
        int pair = size < 2 ? -1 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        if (!complete && (size < 2 || (pair == 0xEFBB && size < 3))) {
            return false;
        }
        detected = true;
        if (pair == 0xFEFF || pair == 0xFFFE || (size >= 2 && (head[0] == 0 || head[1] == 0))) {
            order = pair == 0xFEFF || head[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            dropped += undecoded.take(head[0] < 0 && head[1] < 0 ? 2 : 0).length;
        } else if (pair == 0xEFBB && size >= 3 && head[2] == (byte) 0xBF) {
            dropped += undecoded.take(3).length;
        } else if (forcedEncoding != null) {
            table = tableFor(forcedEncoding);
        }
        return true;
    }

    /** Goes on in the encoding that the XML declaration names. */
    void declare(String encoding) {
        if (forcedEncoding != null) {
            return;
        }
        if (encoding.regionMatches(true, 0, "UTF-16", 0, 6) != (order != null)) {
            throw XmlError.INCORRECT_ENCODING.at(start + text(start, position).lastIndexOf(encoding));
        }
        table = order == null ? tableFor(encoding) : null;
        if (table != null) {
            undecoded.write(bytes, position, end - position);
            end = position;
            convert();
        }
    }

    private static String tableFor(String encoding) {
        if (encoding.equalsIgnoreCase("UTF-8") || encoding.regionMatches(true, 0, "UTF-16", 0, 6)) {
            return null;
        }
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        String characters = Codecs.decode(Buffer.of(all), encoding, "replace").toString();
        if (characters.length() != all.length) {
            throw Errors.valueError("multi-byte encodings are not supported");
        }
        for (int c = '\t'; c < 127; c++) {
            // Markup must be as in ASCII.
            if (isCharacter(c) && "$@\\^`{}~".indexOf(c) < 0 && characters.charAt(c) != c) {
                throw XmlError.UNKNOWN_ENCODING.here();
            }
        }
        return characters;
    }

    private void convert() {
        ByteSink converted = order == null && table == null ? undecoded : new ByteSink();
        if (order != null) {
            convertUtf16(converted);
        } else if (table != null) {
            for (byte item : undecoded.takeAll()) {
                char c = table.charAt(item & 0xFF);
                write(c == 0xFFFD ? -1 : c, converted);
            }
        }
        if (converted.size() > bytes.length - end) {
            bytes = Arrays.copyOf(bytes, Math.max(end + converted.size(), end + end / 2));
        }
        System.arraycopy(converted.reserve(0), 0, bytes, end, converted.size());
        end += converted.size();
        converted.advance(-converted.size());
    }

    private void convertUtf16(ByteSink converted) {
        CharBuffer units = ByteBuffer.wrap(undecoded.toBytes()).order(order).asCharBuffer();
        int index = 0;
        while (index < units.length()
                && !(index == units.length() - 1 && Character.isHighSurrogate(units.get(index)))) {
            int c = Character.codePointAt(units, index);
            write(c >= 0xD800 && c < 0xE000 ? -1 : c, converted);
            index += Character.charCount(c);
        }
        undecoded.take(2L * index);
    }

    private static void write(int c, ByteSink out) {
        if (c < 128) {
            out.write(c < 0 ? INVALID_BYTE : c);
        } else {
            out.write(Character.toString(c).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Tells whether the input ended in the middle of a character. */
    boolean hasStrayBytes() {
        return undecoded.size() > 0;
    }

    private void countTo(int target) {
        for (; counted < target; counted++) {
            byte item = bytes[counted];
            if (item == '\n' || item == '\r') {
                line += item == '\n' && afterReturn ? 0 : 1;
                column = 0;
            } else if ((item & 0xC0) != 0x80) {
                column++;
            }
            afterReturn = item == '\r';
        }
    }

    long line() {
        countTo(start);
        return line;
    }

    long column() {
        countTo(start);
        return column;
    }

    long byteIndex() {
        return detected ? dropped + start : -1;
    }
}
