package dev.pyjc.parser.ast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes constants as Python's {@code repr} does. */
public final class ConstantText {
    private static final int FIRST_EXPONENTIAL = 16;
    private static final int LAST_SMALL_EXPONENTIAL = -5;

    private ConstantText() {}

    /** Returns the source form of the value of an {@link Expr.Constant}. */
    public static String repr(Object constant) {
        if (constant instanceof String text) {
            return quote(text.codePoints().toArray(), false);
        } else if (constant instanceof CodePointString text) {
            return quote(text.codePoints(), false);
        } else if (constant instanceof byte[] bytes) {
            return "b"
                    + quote(
                            new String(bytes, StandardCharsets.ISO_8859_1)
                                    .chars()
                                    .toArray(),
                            true);
        } else if (constant instanceof Boolean truth) {
            return truth ? "True" : "False";
        } else if (constant instanceof Singleton) {
            return constant == Singleton.NONE ? "None" : "...";
        } else if (constant instanceof Double number) {
            return real(number, ".0");
        } else if (constant instanceof ComplexValue number) {
            return complex(number);
        } else if (constant instanceof TupleValue tuple) {
            return "(" + join(tuple.items()) + (tuple.items().size() == 1 ? ",)" : ")");
        } else if (constant instanceof FrozenSetValue set) {
            return set.items().isEmpty() ? "frozenset()" : "frozenset({" + join(set.items()) + "})";
        }
        return constant.toString();
    }

    private static String join(List<Object> items) {
        return items.stream().map(ConstantText::repr).collect(Collectors.joining(", "));
    }

    private static String complex(ComplexValue number) {
        String imaginary = real(number.imag(), "") + "j";
        if (Double.doubleToRawLongBits(number.real()) == 0) {
            return imaginary;
        }
        return "(" + real(number.real(), "") + (imaginary.startsWith("-") ? "" : "+") + imaginary + ")";
    }

    /** Writes the shortest digits that read back as the same number; infinity becomes a literal that overflows. */
    private static String real(double number, String wholeSuffix) {
        if (Double.isNaN(number)) {
            return "nan";
        }
        String sign = Math.copySign(1, number) < 0 ? "-" : "";
        if (Double.isInfinite(number)) {
            return sign + "1e309";
        }
        BigDecimal exact = new BigDecimal(Math.abs(number));
        BigDecimal rounded;
        int precision = 0;
        do {
            rounded = exact.round(new MathContext(++precision, RoundingMode.HALF_EVEN));
        } while (rounded.doubleValue() != Math.abs(number));
        rounded = rounded.stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent > LAST_SMALL_EXPONENTIAL && exponent < FIRST_EXPONENTIAL) {
            return sign + rounded.toPlainString() + (rounded.scale() <= 0 ? wholeSuffix : "");
        }
        return sign + rounded.movePointLeft(exponent).toPlainString() + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    private static String quote(int[] codePoints, boolean asciiOnly) {
        boolean hasSingle = false;
        boolean hasDouble = false;
        for (int codePoint : codePoints) {
            hasSingle |= codePoint == '\'';
            hasDouble |= codePoint == '"';
        }
        char quote = hasSingle && !hasDouble ? '"' : '\'';
        StringBuilder text = new StringBuilder().append(quote);
        for (int codePoint : codePoints) {
            int control = "\n\r\t".indexOf(codePoint);
            if (codePoint == quote || codePoint == '\\') {
                text.append('\\').append((char) codePoint);
            } else if (control >= 0) {
                text.append('\\').append("nrt".charAt(control));
            } else if (isPrintable(codePoint) && !(asciiOnly && codePoint > '~')) {
                text.appendCodePoint(codePoint);
            } else {
                String format = codePoint <= 0xFF ? "x%02x" : codePoint <= 0xFFFF ? "u%04x" : "U%08x";
                text.append('\\').append(String.format(Locale.ROOT, format, codePoint));
            }
        }
        return text.append(quote).toString();
    }

    /** Tells whether the JDK's tables give a code point a visible form. */
    public static boolean isPrintable(int codePoint) {
        int type = Character.getType(codePoint);
        return codePoint == ' '
                || (type != Character.UNASSIGNED && (type < Character.SPACE_SEPARATOR || type > Character.SURROGATE));
    }
}
