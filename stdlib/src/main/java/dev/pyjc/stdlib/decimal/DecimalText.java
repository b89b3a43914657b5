package dev.pyjc.stdlib.decimal;

/** The scientific and engineering strings of a decimal. */
final class DecimalText {
    /** A number with more zeros than this after the point is written with an exponent. */
    static final int MOST_LEADING_ZEROS = 5;

    private DecimalText() {}

    static String special(PyDecimal value) {
        if (value.isInfinite()) {
            return "Infinity";
        }
        return (value.kind == PyDecimal.QUIET ? "NaN" : "sNaN") + (value.small == 0 ? "" : value.coefficientText());
    }

    /** A null context stands for the current one. */
    static String toString(PyDecimal value, boolean engineering, DecimalContext context) {
        StringBuilder text = new StringBuilder(24).append(value.negative ? "-" : "");
        if (!value.isFinite()) {
            return text.append(special(value)).toString();
        }
        String digits = value.coefficientText();
        long natural = value.exponent + digits.length();
        long point = natural;
        if (value.exponent > 0 || natural < -MOST_LEADING_ZEROS) {
            point = !engineering
                    ? 1
                    : value.isZero() ? Math.floorMod(natural + 1, 3) - 1 : Math.floorMod(natural - 1, 3) + 1;
        }
        text.append(whole(digits, point));
        if (point < digits.length()) {
            text.append('.').append(fraction(digits, point));
        }
        if (point != natural) {
            boolean capitals = (context != null ? context : DecimalContext.current()).capitals;
            text.append(exponent(capitals ? 'E' : 'e', natural - point));
        }
        return text.toString();
    }

    /** What stands before a point that comes after so many of the digits. */
    static String whole(String digits, long point) {
        if (point <= 0) {
            return "0";
        }
        return point <= digits.length() ? digits.substring(0, (int) point) : digits + zeros(point - digits.length());
    }

    /** What stands after that point. */
    static String fraction(String digits, long point) {
        return point < 0 ? zeros(-point) + digits : digits.substring((int) Math.min(point, digits.length()));
    }

    private static String zeros(long count) {
        return "0".repeat(Digits.affordable(count));
    }

    static String exponent(char marker, long exponent) {
        return marker + (exponent < 0 ? "" : "+") + exponent;
    }
}
