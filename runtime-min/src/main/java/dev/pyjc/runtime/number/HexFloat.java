package dev.pyjc.runtime.number;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;

/** Floats to and from the exact hexadecimal form of {@code float.hex}. */
final class HexFloat {
    private static final long EXPONENT_LIMIT = 1L << 40;

    private HexFloat() {}

    static String format(double value) {
        if (!Double.isFinite(value)) {
            return FloatText.repr(value);
        }
        String sign = FloatMath.isNegative(value) ? "-" : "";
        if (value == 0) {
            return sign + "0x0.0p+0";
        }
        // The extra bit keeps the leading zeros of a subnormal value.
        String digits = Long.toHexString(FloatMath.significand(value) | (1L << 56));
        int exponent = FloatMath.exponent(value) + 52;
        return sign + "0x" + digits.charAt(1) + "." + digits.substring(2) + (exponent < 0 ? "p" : "p+") + exponent;
    }

    static double parse(String source) {
        String text = NumberSyntax.strip(source);
        int position = FloatText.skipSign(text, 0);
        if (text.regionMatches(true, position, "inf", 0, 3) || text.regionMatches(true, position, "nan", 0, 3)) {
            if (FloatText.scan(text, 0) != text.length()) {
                throw invalid();
            }
            return FloatText.valueOf(text);
        }
        if (text.regionMatches(true, position, "0x", 0, 2)) {
            position += 2;
        }
        long significand = 0;
        long exponent = 0;
        boolean anyDigit = false;
        boolean inFraction = false;
        for (; position < text.length(); position++) {
            char symbol = text.charAt(position);
            int digit = IntText.digitValue(symbol);
            if (symbol == '.' && !inFraction) {
                inFraction = true;
                continue;
            }
            if (digit >= 16) {
                break;
            }
            anyDigit = true;
            if (significand < 1L << 57) {
                significand = significand * 16 + digit;
            } else {
                // Further digits matter only to break a tie.
                significand |= Math.min(digit, 1);
                exponent += 4;
            }
            exponent -= inFraction ? 4 : 0;
        }
        if (!anyDigit) {
            throw invalid();
        }
        double magnitude = FloatMath.compose(significand, exponent + parseExponent(text, position));
        if (Double.isInfinite(magnitude)) {
            throw Errors.overflowError("hexadecimal value too large to represent as a float");
        }
        return text.charAt(0) == '-' ? -magnitude : magnitude;
    }

    private static long parseExponent(String text, int position) {
        if (position == text.length()) {
            return 0;
        }
        int start = FloatText.skipSign(text, position + 1);
        if ((text.charAt(position) | 0x20) != 'p'
                || start == text.length()
                || FloatText.skipDigits(text, start) != text.length()) {
            throw invalid();
        }
        long exponent = 0;
        for (int i = start; i < text.length(); i++) {
            exponent = Math.min(exponent * 10 + (text.charAt(i) - '0'), EXPONENT_LIMIT);
        }
        return text.charAt(position + 1) == '-' ? -exponent : exponent;
    }

    private static PyError invalid() {
        return Errors.valueError("invalid hexadecimal floating-point string");
    }
}
