package dev.pyjc.codegen.emit;

import dev.pyjc.parser.ast.CodePointString;
import dev.pyjc.parser.ast.ComplexValue;
import dev.pyjc.parser.ast.FrozenSetValue;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.parser.ast.TupleValue;
import dev.pyjc.runtime.code.TableFormat;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names, constants and code records of a module. Equal constants share one entry. */
public final class ConstantTable {
    private final TableWriter entries = new TableWriter();
    private final Map<String, Integer> byEncoding = new HashMap<>();
    private final Map<String, Integer> byText = new HashMap<>();
    private int count;

    /** Returns the entry of a value such as {@code Expr.Constant} holds. */
    public int constant(Object value) {
        if (value instanceof String text) {
            Integer known = byText.get(text);
            if (known == null) {
                known = add(encodeText(text));
                byText.put(text, known);
            }
            return known;
        }
        String encoded = encode(value).toString();
        Integer known = byEncoding.get(encoded);
        if (known == null) {
            known = add(encoded);
            byEncoding.put(encoded, known);
        }
        return known;
    }

    /** Adds an entry that is already encoded. */
    public int add(String encoded) {
        entries.chars(encoded);
        return count++;
    }

    /** Returns the whole table, whose last entry is the module's own code. */
    public String finish() {
        return new TableWriter().number(TableFormat.VERSION).number(count).toString() + entries;
    }

    private static String encodeText(String text) {
        int length = text.codePointCount(0, text.length());
        if (length == text.length()) {
            return start(TableFormat.NARROW_TEXT).chars(text).toString();
        }
        int[] codePoints = new int[length];
        for (int i = 0, offset = 0; i < length; offset += Character.charCount(codePoints[i++])) {
            codePoints[i] = text.codePointAt(offset);
        }
        return encodeWide(codePoints).toString();
    }

    private static TableWriter encodeWide(int[] codePoints) {
        TableWriter writer = start(TableFormat.WIDE_TEXT).number(codePoints.length);
        for (int codePoint : codePoints) {
            writer.number(codePoint);
        }
        return writer;
    }

    private TableWriter encode(Object value) {
        if (value instanceof Long number) {
            return bits(start(TableFormat.LONG), number);
        } else if (value instanceof Singleton) {
            return start(value == Singleton.NONE ? TableFormat.NONE : TableFormat.ELLIPSIS);
        } else if (value instanceof Boolean truth) {
            return start(truth ? TableFormat.TRUE : TableFormat.FALSE);
        } else if (value instanceof TupleValue tuple) {
            return encodeItems(TableFormat.TUPLE, tuple.items());
        } else if (value instanceof FrozenSetValue set) {
            return encodeItems(TableFormat.FROZEN_SET, set.items());
        } else if (value instanceof Double number) {
            return bits(start(TableFormat.DOUBLE), Double.doubleToRawLongBits(number));
        } else if (value instanceof byte[] bytes) {
            return start(TableFormat.BYTES).chars(new String(bytes, StandardCharsets.ISO_8859_1));
        } else if (value instanceof BigInteger number) {
            return start(TableFormat.BIG_INTEGER).chars(new String(number.toByteArray(), StandardCharsets.ISO_8859_1));
        } else if (value instanceof ComplexValue complex) {
            TableWriter real = bits(start(TableFormat.COMPLEX), Double.doubleToRawLongBits(complex.real()));
            return bits(real, Double.doubleToRawLongBits(complex.imag()));
        }
        return encodeWide(((CodePointString) value).codePoints());
    }

    private TableWriter encodeItems(int tag, List<Object> items) {
        TableWriter writer = start(tag).number(items.size());
        for (Object item : items) {
            writer.number(constant(item));
        }
        return writer;
    }

    private static TableWriter start(int tag) {
        return new TableWriter().number(tag);
    }

    private static TableWriter bits(TableWriter writer, long value) {
        return writer.signed((int) (value >> 32)).number((int) value);
    }
}
