package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;

/** {@code format()} for decimals. */
final class DecimalFormatter {
    private DecimalFormatter() {}

    /** {@code conventions}, unless null, replaces the locale. */
    static PyStr format(PyDecimal value, PyStr specification, PyDict conventions) {
        DecimalContext context = DecimalContext.current();
        DecimalSpec spec = new DecimalSpec(specification);
        if (spec.type == 'N') {
            Warnings.warn(Exc.DeprecationWarning, "Format specifier 'N' is deprecated", 1);
        }
        if (conventions != null) {
            spec.localize(conventions);
        } else if (spec.usesLocale()) {
            spec.localize((PyDict) Calls.method(Imports.module("_locale"), "localeconv"));
        }
        if (spec.type == 0 || spec.usesLocale()) {
            spec.type = spec.type == 'N' || (spec.type == 0 && context.capitals) ? 'G' : 'g';
        }
        String suffix = spec.type == '%' ? "%" : "";
        if (!value.isFinite()) {
            return align(spec, sign(spec, value.negative), DecimalText.special(value) + suffix);
        }
        Calculation calculation = new Calculation(Limits.WIDEST, context.rounding);
        return layOut(spec, round(calculation, spec, value), suffix);
    }

    /** The type in lower case, with 'f' for a percentage. */
    private static int style(DecimalSpec spec) {
        return spec.type == '%' ? 'f' : Character.toLowerCase(spec.type);
    }

    private static PyDecimal round(Calculation calculation, DecimalSpec spec, PyDecimal given) {
        PyDecimal value = spec.type == '%' ? given.withExponent(given.exponent + 2) : given;
        if (style(spec) == 'f') {
            if (spec.precision >= 0) {
                return calculation.rescale(value, -spec.precision);
            }
            return value.isZero() && value.exponent > 0 ? value.withExponent(0) : value;
        }
        long digits = style(spec) == 'e' ? spec.precision + 1 : Math.max(spec.precision, 1);
        if (spec.precision < 0 || value.isZero() || (style(spec) == 'g' && value.digits() <= digits)) {
            return value;
        }
        PyDecimal rounded = calculation.rescale(value, value.adjusted() + 1 - digits);
        return rounded.digits() > digits ? rounded.trimmed(rounded.exponent + 1) : rounded;
    }

    private static PyStr layOut(DecimalSpec spec, PyDecimal value, String suffix) {
        String digits = value.coefficientText();
        long natural = value.exponent + digits.length();
        long point =
                switch (style(spec)) {
                    case 'e' -> value.isZero() && spec.precision >= 0 ? 1 - spec.precision : 1;
                    case 'g' -> value.exponent <= 0 && natural >= -DecimalText.MOST_LEADING_ZEROS ? natural : 1;
                    default -> natural;
                };
        StringBuilder tail = new StringBuilder();
        String fraction = DecimalText.fraction(digits, point);
        if (!fraction.isEmpty() || spec.alternate) {
            tail.append(spec.point);
        }
        for (int i = 0; i < fraction.length(); i++) {
            tail.append(i > 0 && i % 3 == 0 ? spec.fractionSeparator : "").append(fraction.charAt(i));
        }
        if (point != natural || style(spec) == 'e') {
            tail.append(DecimalText.exponent(Character.isUpperCase(spec.type) ? 'E' : 'e', natural - point));
        }
        tail.append(suffix);
        String sign = sign(spec, value.negative && !(spec.noNegativeZero && value.isZero()));
        long least = spec.zeroPadded ? spec.width - sign.length() - tail.length() : 0;
        return align(
                spec,
                sign,
                group(spec, DecimalText.whole(digits, point), Digits.affordable(Math.max(least, 0))) + tail);
    }

    private static String sign(DecimalSpec spec, boolean negative) {
        return negative ? "-" : spec.sign == '+' ? "+" : spec.sign == ' ' ? " " : "";
    }

    /** Separates the groups, and adds zeros in front until the text has the least width. */
    private static String group(DecimalSpec spec, String digits, int least) {
        if (spec.separator.isEmpty() || spec.grouping.isEmpty()) {
            return "0".repeat(Math.max(0, least - digits.length())) + digits;
        }
        StringBuilder reversed = new StringBuilder();
        int group = 0;
        int inGroup = 0;
        for (int i = digits.length() - 1; i >= 0 || reversed.length() < least; i--) {
            int size = spec.grouping.charAt(Math.min(group, spec.grouping.length() - 1));
            if (inGroup == size && size != DecimalSpec.NO_MORE_GROUPS) {
                reversed.append(spec.separator);
                group++;
                inGroup = 0;
            }
            reversed.append(i >= 0 ? digits.charAt(i) : '0');
            inGroup++;
        }
        return reversed.reverse().toString();
    }

    private static PyStr align(DecimalSpec spec, String sign, String body) {
        int padding = Digits.affordable(Math.max(0, spec.width - sign.length() - body.length()));
        int before = spec.align == '>' ? padding : spec.align == '^' ? padding / 2 : 0;
        int between = spec.align == '=' ? padding : 0;
        return new StrBuilder()
                .repeat(spec.fill, before)
                .append(sign)
                .repeat(spec.fill, between)
                .append(body)
                .repeat(spec.fill, padding - before - between)
                .build();
    }
}
