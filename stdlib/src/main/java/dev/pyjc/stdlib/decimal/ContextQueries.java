package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;

/** The methods of a context that neither round nor signal. */
final class ContextQueries {
    private ContextQueries() {}

    /** Return whether x is neither infinite nor a NaN. */
    @Method("x, /")
    static boolean is_finite(DecimalContext self, Object value) {
        return Operands.require(value).isFinite();
    }

    /** Return whether x is infinite. */
    @Method("x, /")
    static boolean is_infinite(DecimalContext self, Object value) {
        return Operands.require(value).isInfinite();
    }

    /** Return whether x is a NaN of either kind. */
    @Method("x, /")
    static boolean is_nan(DecimalContext self, Object value) {
        return Operands.require(value).isNan();
    }

    /** Return whether x is a quiet NaN. */
    @Method("x, /")
    static boolean is_qnan(DecimalContext self, Object value) {
        return Operands.require(value).kind == PyDecimal.QUIET;
    }

    /** Return whether x is a signaling NaN. */
    @Method("x, /")
    static boolean is_snan(DecimalContext self, Object value) {
        return Operands.require(value).kind == PyDecimal.SIGNALING;
    }

    /** Return whether x has a minus sign. */
    @Method("x, /")
    static boolean is_signed(DecimalContext self, Object value) {
        return Operands.require(value).negative;
    }

    /** Return whether x is a zero of either sign. */
    @Method("x, /")
    static boolean is_zero(DecimalContext self, Object value) {
        return Operands.require(value).isZero();
    }

    /** Return whether x is finite, not zero and not subnormal. */
    @Method("x, /")
    static boolean is_normal(DecimalContext self, Object value) {
        PyDecimal number = Operands.require(value);
        return number.isFinite() && !number.isZero() && !number.isSubnormal(self.limits);
    }

    /** Return whether x is not zero and has an adjusted exponent below Emin. */
    @Method("x, /")
    static boolean is_subnormal(DecimalContext self, Object value) {
        return Operands.require(value).isSubnormal(self.limits);
    }

    /** Return the class of x, such as '+Normal', '-Zero' or 'sNaN'. */
    @Method("x, /")
    static String number_class(DecimalContext self, Object value) {
        PyDecimal number = Operands.require(value);
        if (number.isNan()) {
            return number.kind == PyDecimal.QUIET ? "NaN" : "sNaN";
        }
        String sign = number.negative ? "-" : "+";
        if (number.small == 0) {
            return sign + (number.isZero() ? "Zero" : "Infinity");
        }
        return sign + (number.isSubnormal(self.limits) ? "Subnormal" : "Normal");
    }

    /** Return whether x and y have the same exponent. */
    @Method("x, y, /")
    static boolean same_quantum(DecimalContext self, Object left, Object right) {
        return Exponents.sameQuantum(Operands.require(left), Operands.require(right));
    }

    /** Return True, as a Decimal has only one encoding. */
    @Method("x, /")
    static boolean is_canonical(DecimalContext self, Object value) {
        return DecimalQueries.is_canonical(canonical(self, value));
    }

    /** Return x, which must be a Decimal. */
    @Method("x, /")
    static PyDecimal canonical(DecimalContext self, Object value) {
        if (!(value instanceof PyDecimal number)) {
            throw Errors.typeError("argument must be a Decimal");
        }
        return number;
    }

    /** Return Decimal(10). */
    @Method
    static Object radix(DecimalContext self) {
        return PyDecimal.of(10);
    }

    /** Return x without its sign, unrounded. */
    @Method("x, /")
    static Object copy_abs(DecimalContext self, Object value) {
        return DecimalQueries.copy_abs(Operands.require(value));
    }

    /** Return x with the opposite sign, unrounded. */
    @Method("x, /")
    static Object copy_negate(DecimalContext self, Object value) {
        return DecimalQueries.copy_negate(Operands.require(value));
    }

    /** Return x as a Decimal, unrounded. */
    @Method("x, /")
    static Object copy_decimal(DecimalContext self, Object value) {
        return Operands.require(value);
    }

    /** Convert x to a string, in scientific notation if it needs an exponent. */
    @Method("x, /")
    static String to_sci_string(DecimalContext self, Object value) {
        return DecimalText.toString(Operands.require(value), false, self);
    }

    /** Convert x to a string, in engineering notation if it needs an exponent. */
    @Method("x, /")
    static String to_eng_string(DecimalContext self, Object value) {
        return DecimalText.toString(Operands.require(value), true, self);
    }
}
