package dev.pyjc.runtime.number;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** Floats to and from decimal text. */
public final class FloatText {
    /** The {@code #} flag: always write a point, and keep the trailing zeros of {@code g}. */
    public static final int ALTERNATE = 1;

    /** Write {@code .0} after a result that would look like an integer. */
    public static final int ADD_DOT_ZERO = 2;

    /** The {@code z} flag: drop the sign of a result that rounds to zero. */
    public static final int NO_NEGATIVE_ZERO = 4;

    private static final int REPR_DIGITS = 16;

    /** In a longer number the point may stand for a power of ten that no float holds exactly. */
    private static final int MAX_PLAIN_LENGTH = 23;

    private FloatText() {}

    /** The shortest text that reads back as the same value. */
    public static String repr(double value) {
        return format(value, 'r', 0, ADD_DOT_ZERO);
    }

    /** Formats as {@code %e}, {@code %f} or {@code %g} do, with or without the {@code #} flag. */
    public static String format(double value, char type, int precision, boolean alternate) {
        return format(value, type, precision, alternate ? ALTERNATE : 0);
    }

    /**
     * The counterpart of {@code PyOS_double_to_string}.
     *
     * @param type one of {@code eEfFgG}, or {@code r} for the shortest digits
     */
    public static String format(double value, char type, int precision, int flags) {
        boolean upper = type < 'a';
        if (Double.isNaN(value)) {
            return upper ? "NAN" : "nan";
        }
        if (Double.isInfinite(value)) {
            return (value < 0 ? "-" : "") + (upper ? "INF" : "inf");
        }
        double magnitude = Math.abs(value);
        boolean alternate = (flags & ALTERNATE) != 0;
        DecimalDigits number;
        boolean scientific;
        int places = precision;
        char kind = Character.toLowerCase(type);
        if (kind == 'f') {
            number = DecimalDigits.toPlaces(magnitude, precision);
            scientific = false;
        } else if (kind == 'e') {
            number = DecimalDigits.toSignificant(magnitude, precision + 1L);
            scientific = true;
        } else {
            boolean dotZero = (flags & ADD_DOT_ZERO) != 0;
            boolean shortest = kind == 'r';
            int significant = Math.max(precision, 1);
            number = shortest ? ShortestDecimal.of(magnitude) : DecimalDigits.toSignificant(magnitude, significant);
            int widest = shortest ? REPR_DIGITS : dotZero ? significant - 1 : significant;
            scientific = number.point <= -4 || number.point > widest;
            int shown = alternate && !shortest ? significant : number.digits.length();
            places = scientific ? shown - 1 : Math.max(shown - number.point, dotZero ? 1 : 0);
        }

        StringBuilder out = new StringBuilder(24);
        if (FloatMath.isNegative(value) && !((flags & NO_NEGATIVE_ZERO) != 0 && number.isZero())) {
            out.append('-');
        }
        appendDigits(out, number.digits, scientific ? 1 : number.point, places, alternate);
        if (scientific) {
            int exponent = number.point - 1;
            out.append(upper ? 'E' : 'e').append(exponent < 0 ? '-' : '+');
            out.append(Math.abs(exponent) < 10 ? "0" : "").append(Math.abs(exponent));
        }
        return out.toString();
    }

    private static void appendDigits(StringBuilder out, String digits, int point, int places, boolean alwaysPoint) {
        if (point <= 0) {
            out.append('0');
        }
        for (int i = 0; i < point; i++) {
            out.append(i < digits.length() ? digits.charAt(i) : '0');
        }
        if (places > 0 || alwaysPoint) {
            out.append('.');
        }
        for (int place = 0; place < places; place++) {
            int index = point + place;
            out.append(index >= 0 && index < digits.length() ? digits.charAt(index) : '0');
        }
    }

    /** Reads what {@code float()} accepts; raises {@code ValueError} for anything else. */
    public static double parse(String text) {
        return parse(NumberSyntax.toAscii(PyStr.of(text)), PyStr.of(text));
    }

    /** As {@link #parse(String)} for ASCII text; {@code source} is the object to name in the error. */
    static double parse(String ascii, Object source) {
        String text = NumberSyntax.withoutUnderscores(NumberSyntax.strip(ascii));
        if (text == null || text.isEmpty() || scan(text, 0) != text.length()) {
            throw Errors.valueError("could not convert string to float: " + Convert.repr(source));
        }
        return valueOf(text);
    }

    /** The end of the longest float that starts at {@code start}, or {@code start} when there is none. */
    static int scan(String text, int start) {
        int position = skipSign(text, start);
        int end = skipDigits(text, position);
        int digits = end - position;
        if (end < text.length() && text.charAt(end) == '.') {
            int fractionStart = end + 1;
            end = skipDigits(text, fractionStart);
            digits += end - fractionStart;
        }
        if (digits == 0) {
            for (String word : new String[] {"infinity", "inf", "nan"}) {
                if (text.regionMatches(true, position, word, 0, word.length())) {
                    return position + word.length();
                }
            }
            return start;
        }
        if (end < text.length() && (text.charAt(end) | 0x20) == 'e') {
            int exponentStart = skipSign(text, end + 1);
            int exponentEnd = skipDigits(text, exponentStart);
            return exponentEnd > exponentStart ? exponentEnd : end;
        }
        return end;
    }

    static int skipSign(String text, int position) {
        boolean signed = position < text.length() && (text.charAt(position) == '+' || text.charAt(position) == '-');
        return signed ? position + 1 : position;
    }

    static int skipDigits(String text, int start) {
        int position = start;
        while (position < text.length() && NumberSyntax.isDigit(text.charAt(position))) {
            position++;
        }
        return position;
    }

    /** The value of text that {@link #scan} accepts in full. */
    public static double valueOf(String text) {
        int start = skipSign(text, 0);
        double sign = text.charAt(0) == '-' ? -1 : 1;
        int first = text.charAt(start) | 0x20;
        if (first == 'i' || first == 'n') {
            return Math.copySign(first == 'i' ? Double.POSITIVE_INFINITY : Double.NaN, sign);
        }
        if (text.length() - start > MAX_PLAIN_LENGTH) {
            return Double.parseDouble(text);
        }
        long unscaled = 0;
        int power = 0;
        for (int i = start; i < text.length(); i++) {
            char symbol = text.charAt(i);
            if (symbol == '.') {
                power = i + 1 - text.length();
            } else if (NumberSyntax.isDigit(symbol) && unscaled < Long.MAX_VALUE / 10) {
                unscaled = unscaled * 10 + (symbol - '0');
            } else {
                return Double.parseDouble(text);
            }
        }
        double value =
                unscaled < 1L << 53 ? DecimalDigits.scale(unscaled, power) : ShortestDecimal.nearest(unscaled, power);
        return Double.isNaN(value) ? Double.parseDouble(text) : sign * value;
    }
}
