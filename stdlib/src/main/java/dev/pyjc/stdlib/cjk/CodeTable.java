package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bytes.ByteOrders;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * A character set, in both directions. A code is up to three bytes read as a big-endian number. A value is a code point,
 * or two from the BMP packed into the halves of an int.
 */
final class CodeTable {
    static final int NONE = -1;

    /** The byte that introduces a three-byte code in EUC. */
    static final int SHIFT_THREE = 0x8F;

    private final Map<Integer, Integer> values = new HashMap<>();
    private final Map<Integer, Integer> codes = new HashMap<>();
    private final BitSet pairStarts = new BitSet();
    private final BitSet leads = new BitSet();

    /** The mappings of a JDK charset. Where two codes have one value, the lower one encodes it. */
    static CodeTable read(String charset, boolean withPrivateUse) {
        if (!Charset.isSupported(charset)) {
            throw Errors.of(
                    Exc.LookupError,
                    "this Java runtime has no " + charset + " charset; use one that includes the jdk.charsets module");
        }
        CharsetDecoder decoder = Charset.forName(charset).newDecoder();
        CodeTable table = new CodeTable();
        table.readCodes(decoder, withPrivateUse, 0, 1);
        for (int lead = 0x81; lead < 0xFF; lead++) {
            if (table.decode(lead) == NONE) {
                table.readCodes(decoder, withPrivateUse, lead, 2);
            }
            if (lead > 0xA0 && charset.equals("EUC-JP")) {
                table.readCodes(decoder, withPrivateUse, SHIFT_THREE << Byte.SIZE | lead, 3);
            }
        }
        return table;
    }

    static int pair(int first, int second) {
        return first << Character.SIZE | second;
    }

    static boolean isPair(int value) {
        return value > Character.MAX_CODE_POINT;
    }

    int decode(int code) {
        return values.getOrDefault(code, NONE);
    }

    int encode(int value) {
        return codes.getOrDefault(value, NONE);
    }

    /** Whether a character may share one code with the character after it. */
    boolean startsPair(int c) {
        return pairStarts.get(c);
    }

    /** Whether any two-byte code starts with this byte. */
    boolean isLead(int value) {
        return leads.get(value);
    }

    /** Adds those of another table's mappings whose translated code is not {@link #NONE} and not yet in use. */
    CodeTable include(CodeTable other, IntUnaryOperator translation) {
        new TreeMap<>(other.values).forEach((code, value) -> {
            int translated = translation.applyAsInt(code);
            if (translated != NONE && decode(translated) == NONE) {
                add(translated, value);
            }
        });
        return this;
    }

    /**
     * Applies corrections, in hexadecimal and separated by spaces: {@code code=value} maps both ways, {@code code>value}
     * only decodes, {@code code<value} only encodes, and {@code code=} removes the code.
     */
    CodeTable correct(String corrections) {
        for (String correction : corrections.split(" ", -1)) {
            String[] parts = correction.split("[=<>]", -1);
            int code = Integer.parseInt(parts[0], 16);
            int value = parts[1].isEmpty() ? NONE : Integer.parseInt(parts[1], 16);
            char direction = correction.charAt(parts[0].length());
            if (direction == '=') {
                codes.remove(values.remove(code), code);
                codes.remove(value);
                add(code, value);
            } else if (direction == '>') {
                values.put(code, value);
            } else {
                codes.put(value, code);
            }
        }
        return this;
    }

    private void readCodes(CharsetDecoder decoder, boolean withPrivateUse, int prefix, int size) {
        byte[] bytes = new byte[size];
        CharBuffer text = CharBuffer.allocate(2 * size);
        for (int code = prefix << Byte.SIZE; code >> Byte.SIZE == prefix; code++) {
            ByteOrders.write(bytes, 0, size, true, code);
            if (!decoder.reset()
                    .decode(ByteBuffer.wrap(bytes), text.clear(), true)
                    .isError()) {
                int first = Character.codePointAt(text.flip(), 0);
                if (withPrivateUse || Character.getType(first) != Character.PRIVATE_USE) {
                    add(code, text.length() > Character.charCount(first) ? pair(first, text.charAt(1)) : first);
                }
            }
        }
    }

    private void add(int code, int value) {
        if (value == NONE) {
            return;
        }
        values.put(code, value);
        codes.putIfAbsent(value, code);
        leads.set(code >> Byte.SIZE & 0xFF);
        if (isPair(value)) {
            pairStarts.set(value >> Character.SIZE);
        }
    }
}
