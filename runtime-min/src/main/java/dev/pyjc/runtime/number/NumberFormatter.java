package dev.pyjc.runtime.number;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.util.Locale;

/** The {@code __format__} methods of int, float and complex. The type {@code n} follows the C locale. */
public final class NumberFormatter {
    private static final int DEFAULT_PRECISION = 6;

    private NumberFormatter() {}

    /** Formats any instance of int. */
    public static PyStr formatInt(Object self, PyStr text) {
        if (text.length() == 0) {
            return Convert.str(self);
        }
        FormatSpec spec = FormatSpec.parse(text, self, 'd', '>');
        Object value = Ints.unwrap(self);
        if ("eEfFgG%".indexOf(spec.type) >= 0) {
            return formatReal(Convert.toDouble(self), spec);
        }
        int base =
                switch (spec.type) {
                    case 'd', 'n', 'c' -> 10;
                    case 'x', 'X' -> 16;
                    case 'o' -> 8;
                    case 'b' -> 2;
                    default -> throw spec.unknownType(self);
                };
        if (spec.precision >= 0) {
            throw Errors.valueError("Precision not allowed in integer format specifier");
        }
        if (spec.noNegativeZero) {
            throw Errors.valueError("Negative zero coercion (z) not allowed in integer format specifier");
        }
        if (spec.type == 'c') {
            return formatCharacter(value, spec);
        }
        String prefix = sign(IntMath.signum(value) < 0, spec.sign);
        if (spec.alternate && base != 10) {
            prefix = prefix + '0' + (char) spec.type;
        }
        String digits = IntText.digits(value, base);
        if (spec.type == 'X') {
            digits = digits.toUpperCase(Locale.ROOT);
        }
        String grouped = group(digits, spec.grouping, base == 10 ? 3 : 4, zeroWidth(spec) - prefix.length());
        return spec.pad(prefix, PyStr.ofNarrow(grouped));
    }

    private static PyStr formatCharacter(Object value, FormatSpec spec) {
        if (spec.sign != 0) {
            throw Errors.valueError("Sign not allowed with integer format specifier 'c'");
        }
        if (spec.alternate) {
            throw Errors.valueError("Alternate form (#) not allowed with integer format specifier 'c'");
        }
        if (!(value instanceof Long codePoint)) {
            throw Errors.overflowError("Python int too large to convert to C long");
        }
        if (codePoint < 0 || codePoint > Character.MAX_CODE_POINT) {
            throw Errors.overflowError("%c arg not in range(0x110000)");
        }
        return spec.pad(PyStr.ofCodePoint(codePoint.intValue()));
    }

    /** Formats any instance of float. */
    public static PyStr formatFloat(Object self, PyStr text) {
        if (text.length() == 0) {
            return Convert.str(self);
        }
        FormatSpec spec = FormatSpec.parse(text, self, '\0', '>');
        if ("\0eEfFgGn%".indexOf(spec.type) < 0) {
            throw spec.unknownType(self);
        }
        return formatReal(FloatOperators.value(self), spec);
    }

    private static PyStr formatReal(double value, FormatSpec spec) {
        String text = spec.type == '%'
                ? plainText(value * 100, spec, 0) + '%'
                : plainText(value, spec, spec.type == 0 ? FloatText.ADD_DOT_ZERO : 0);
        boolean negative = text.charAt(0) == '-';
        String prefix = sign(negative, spec.sign);
        String body = groupReal(negative ? text.substring(1) : text, spec, zeroWidth(spec) - prefix.length());
        return spec.pad(prefix, PyStr.ofNarrow(body));
    }

    static PyStr formatComplex(PyComplex self, PyStr text) {
        if (text.length() == 0) {
            return Convert.str(self);
        }
        FormatSpec spec = FormatSpec.parse(text, self, '\0', '>');
        if ("\0eEfFgGn".indexOf(spec.type) < 0) {
            throw spec.unknownType(self);
        }
        if (spec.fill == '0') {
            throw Errors.valueError("Zero padding is not allowed in complex format specifier");
        }
        if (spec.align == '=') {
            throw Errors.valueError("'=' alignment flag is not allowed in complex format specifier");
        }
        if (spec.type == 0 && self.isPurelyImaginary()) {
            return spec.pad(PyStr.ofNarrow(complexPart(self.imag, spec, spec.sign) + 'j'));
        }
        String body = complexPart(self.real, spec, spec.sign) + complexPart(self.imag, spec, '+') + 'j';
        return spec.pad(PyStr.ofNarrow(spec.type == 0 ? "(" + body + ")" : body));
    }

    private static String complexPart(double value, FormatSpec spec, char signOption) {
        String text = plainText(value, spec, 0);
        boolean negative = text.charAt(0) == '-';
        return sign(negative, signOption) + groupReal(negative ? text.substring(1) : text, spec, 0);
    }

    private static String plainText(double value, FormatSpec spec, int extraFlags) {
        char type =
                switch (spec.type) {
                    case 0 -> spec.precision < 0 ? 'r' : 'g';
                    case 'n' -> 'g';
                    case '%' -> 'f';
                    default -> (char) spec.type;
                };
        int flags = extraFlags
                | (spec.alternate ? FloatText.ALTERNATE : 0)
                | (spec.noNegativeZero ? FloatText.NO_NEGATIVE_ZERO : 0);
        return FloatText.format(value, type, spec.precision < 0 ? DEFAULT_PRECISION : spec.precision, flags);
    }

    private static String sign(boolean negative, char option) {
        return negative ? "-" : option == '+' ? "+" : option == ' ' ? " " : "";
    }

    /** The width to reach with leading zeros, which are grouped like any other digits. */
    private static int zeroWidth(FormatSpec spec) {
        return spec.fill == '0' && spec.align == '=' ? spec.width : 0;
    }

    private static String groupReal(String text, FormatSpec spec, int minimumWidth) {
        if (spec.grouping == 0 && spec.fractionGrouping == 0) {
            return text;
        }
        int wholeEnd = FloatText.skipDigits(text, 0);
        if (wholeEnd == 0) {
            return text;
        }
        StringBuilder rest = new StringBuilder();
        int copied = wholeEnd;
        if (spec.fractionGrouping != 0 && text.startsWith(".", wholeEnd)) {
            int fractionEnd = FloatText.skipDigits(text, wholeEnd + 1);
            for (int cut = wholeEnd + 4; cut < fractionEnd; cut += 3) {
                rest.append(text, copied, cut).append(spec.fractionGrouping);
                copied = cut;
            }
        }
        rest.append(text, copied, text.length());
        return group(text.substring(0, wholeEnd), spec.grouping, 3, minimumWidth - rest.length()) + rest;
    }

    private static String group(String digits, char separator, int size, int minimumWidth) {
        if (separator == 0) {
            return digits;
        }
        StringBuilder reversed = new StringBuilder();
        for (int count = 0; count < digits.length() || reversed.length() < minimumWidth; count++) {
            if (count > 0 && count % size == 0) {
                reversed.append(separator);
            }
            reversed.append(count < digits.length() ? digits.charAt(digits.length() - 1 - count) : '0');
        }
        return reversed.reverse().toString();
    }
}
