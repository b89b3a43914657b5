package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** A parsed format specification for a decimal. */
final class DecimalSpec {
    /** In a locale's grouping, the size that ends the grouping. */
    static final int NO_MORE_GROUPS = Byte.MAX_VALUE;

    private static final String ALIGNMENTS = "<>=^";

    int fill = ' ';
    int align = '>';
    final int sign;
    final boolean noNegativeZero;
    final boolean alternate;
    final boolean zeroPadded;
    final long width;
    long precision = -1;
    int type;
    String point = ".";
    String separator = "";
    String fractionSeparator = "";

    /** The sizes of the groups from the right, one to a character. The last one repeats. */
    String grouping = "\3";

    private final PyStr text;
    private int position;

    DecimalSpec(PyStr text) {
        this.text = text;
        if (text.length() > 1 && ALIGNMENTS.indexOf(text.codePointAt(1)) >= 0) {
            fill = text.codePointAt(position++);
        }
        int given = accept(ALIGNMENTS);
        align = given == 0 ? align : given;
        sign = accept("+- ");
        noNegativeZero = accept("z") != 0;
        alternate = accept("#") != 0;
        zeroPadded = accept("0") != 0;
        width = number();
        separator = acceptSeparator();
        boolean emptyPrecision = false;
        if (accept(".") != 0) {
            precision = number();
            fractionSeparator = acceptSeparator();
            emptyPrecision = precision < 0 && fractionSeparator.isEmpty();
        }
        type = accept("eEfFgGnN%");
        if (position < text.length()
                || emptyPrecision
                || (zeroPadded && given != 0)
                || (usesLocale() && !separator.isEmpty())) {
            throw invalid();
        }
    }

    private static PyError invalid() {
        return Errors.valueError("invalid format string");
    }

    private int accept(String choices) {
        return position < text.length() && choices.indexOf(text.codePointAt(position)) >= 0
                ? text.codePointAt(position++)
                : 0;
    }

    private String acceptSeparator() {
        int found = accept(",_");
        return found == 0 ? "" : Character.toString(found);
    }

    /** Reads digits, or returns -1. */
    private long number() {
        long value = -1;
        for (int digit = accept("0123456789"); digit != 0; digit = accept("0123456789")) {
            if (value > Limits.MAX_PREC / 10) {
                throw invalid();
            }
            value = Math.max(value, 0) * 10 + (digit - '0');
        }
        return value;
    }

    boolean usesLocale() {
        return type == 'n' || type == 'N';
    }

    /** Takes the punctuation from a dict like that of {@code locale.localeconv()}. */
    void localize(PyDict conventions) {
        point = mark(conventions.getString("decimal_point"), point);
        separator = mark(conventions.getString("thousands_sep"), separator);
        Object sizes = conventions.getString("grouping");
        if (sizes != null) {
            StringBuilder all = new StringBuilder();
            for (Object item : Iteration.toArray(sizes)) {
                int size = item instanceof PyStr character ? character.codePointAt(0) : Convert.toInt(item);
                if (size < 0 || size > NO_MORE_GROUPS) {
                    throw invalidOverride();
                }
                all.append(size == 0 ? "" : Character.toString(size));
            }
            grouping = all.toString();
        }
    }

    private static String mark(Object value, String absent) {
        if (value != null && !(value instanceof PyStr text && text.length() <= 1)) {
            throw invalidOverride();
        }
        return value == null ? absent : value.toString();
    }

    private static PyError invalidOverride() {
        return Errors.valueError("invalid override dict");
    }
}
