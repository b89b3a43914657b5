package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** Makes decimals from other Python values. */
final class Operands {
    /** Beyond the range of every context, and safe to add to. */
    static final long FARTHEST_EXPONENT = 4 * Limits.MAX_EMAX;

    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private Operands() {}

    /** A Decimal or an int as a decimal; null for anything else. */
    static PyDecimal find(Object value) {
        if (value instanceof PyDecimal decimal) {
            return decimal;
        }
        Object integer = value instanceof Long ? value : Ints.unwrap(value);
        if (integer instanceof Long small) {
            return PyDecimal.of(small);
        }
        return integer == null ? null : PyDecimal.of((BigInteger) integer);
    }

    static PyDecimal require(Object value) {
        PyDecimal decimal = find(value);
        if (decimal == null) {
            throw Errors.typeError("conversion from " + Types.name(value) + " to Decimal is not supported");
        }
        return decimal;
    }

    static boolean isFloat(Object value) {
        return value instanceof Double || value instanceof PyFloatObject;
    }

    /** The exact value of a float or an int. */
    static PyDecimal ofFloat(Object value) {
        if (isFloat(value)) {
            return ofDouble(value instanceof PyFloatObject boxed ? boxed.value : (Double) value);
        }
        if (Ints.unwrap(value) == null) {
            throw Errors.typeError("argument must be int or float");
        }
        return find(value);
    }

    private static PyDecimal ofDouble(double value) {
        boolean negative = Double.doubleToRawLongBits(value) < 0;
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? PyDecimal.nan() : PyDecimal.infinity(negative);
        }
        if (value == 0) {
            return PyDecimal.of(negative, 0, 0);
        }
        int twos = Math.getExponent(value) - 52;
        long significand = (long) Math.scalb(Math.abs(value), -twos);
        int zeros = Long.numberOfTrailingZeros(significand);
        BigInteger odd = BigInteger.valueOf(significand >> zeros);
        twos += zeros;
        return twos >= 0
                ? PyDecimal.of(negative, odd.shiftLeft(twos), 0)
                : PyDecimal.of(negative, odd.multiply(FIVE.pow(-twos)), twos);
    }

    /** What {@code Decimal(value, context)} gives. */
    static PyDecimal construct(Object value, Object context) {
        DecimalContext explicit = context == Py.NONE ? null : DecimalContext.orCurrent(context);
        PyDecimal result = value instanceof PyStr text ? DecimalParser.parse(text, true) : convert(value, explicit);
        if (result != null
                && result.exponent >= Limits.MIN_ETINY
                && (result.exponent <= 0 || result.adjusted() <= Limits.MAX_EMAX)) {
            return result;
        }
        DecimalContext.orCurrent(context)
                .signal(result == null ? Conditions.CONVERSION_SYNTAX : Conditions.INVALID_OPERATION);
        return PyDecimal.nan();
    }

    /** Converts anything but a str. A float signals in the given context, or for null in the current one. */
    static PyDecimal convert(Object value, DecimalContext context) {
        if (value instanceof PyTuple || value instanceof PyList) {
            return ofParts(Iteration.toArray(value));
        }
        if (!isFloat(value)) {
            return require(value);
        }
        (context != null ? context : DecimalContext.current()).signal(Conditions.FLOAT_OPERATION);
        return ofFloat(value);
    }

    private static PyDecimal ofParts(Object[] parts) {
        if (parts.length != 3) {
            throw Errors.valueError("argument must be a sequence of length 3");
        }
        if (!(Ints.unwrap(parts[0]) instanceof Long sign) || sign >>> 1 != 0) {
            throw Errors.valueError("sign must be an integer with the value 0 or 1");
        }
        byte kind = kindOf(parts[2]);
        long exponent = kind == PyDecimal.FINITE ? Convert.toLong(parts[2]) : 0;
        if (!(parts[1] instanceof PyTuple || parts[1] instanceof PyList)) {
            throw Errors.valueError("coefficient must be a tuple of digits");
        }
        StringBuilder digits = new StringBuilder();
        for (Object item : Iteration.toArray(parts[1])) {
            if (!(Ints.unwrap(item) instanceof Long digit) || digit < 0 || digit > 9) {
                throw Errors.valueError("coefficient must be a tuple of digits");
            }
            digits.append(digit.longValue());
        }
        BigInteger coefficient =
                kind == PyDecimal.INFINITE ? BigInteger.ZERO : Digits.parse(digits, 0, digits.length());
        return PyDecimal.of(
                kind, sign == 1, coefficient, Math.max(-FARTHEST_EXPONENT, Math.min(exponent, FARTHEST_EXPONENT)));
    }

    private static byte kindOf(Object exponent) {
        if (!(exponent instanceof PyStr)) {
            if (Ints.unwrap(exponent) == null) {
                throw Errors.valueError("exponent must be an integer");
            }
            return PyDecimal.FINITE;
        }
        return switch (exponent.toString()) {
            case "F" -> PyDecimal.INFINITE;
            case "n" -> PyDecimal.QUIET;
            case "N" -> PyDecimal.SIGNALING;
            default -> throw Errors.valueError("string argument in the third position must be 'F', 'n' or 'N'");
        };
    }
}
