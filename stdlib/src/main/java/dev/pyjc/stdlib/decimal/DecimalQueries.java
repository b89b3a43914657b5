package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;

/** The methods of a Decimal that neither round nor signal. */
final class DecimalQueries {
    private DecimalQueries() {}

    /** Return whether the number is neither infinite nor a NaN. */
    @Method
    static boolean is_finite(PyDecimal self) {
        return self.isFinite();
    }

    /** Return whether the number is infinite. */
    @Method
    static boolean is_infinite(PyDecimal self) {
        return self.isInfinite();
    }

    /** Return whether the number is a NaN of either kind. */
    @Method
    static boolean is_nan(PyDecimal self) {
        return self.isNan();
    }

    /** Return whether the number is a quiet NaN. */
    @Method
    static boolean is_qnan(PyDecimal self) {
        return self.kind == PyDecimal.QUIET;
    }

    /** Return whether the number is a signaling NaN. */
    @Method
    static boolean is_snan(PyDecimal self) {
        return self.kind == PyDecimal.SIGNALING;
    }

    /** Return whether the number has a minus sign. */
    @Method
    static boolean is_signed(PyDecimal self) {
        return self.negative;
    }

    /** Return whether the number is a zero of either sign. */
    @Method
    static boolean is_zero(PyDecimal self) {
        return self.isZero();
    }

    /** Return whether the number is finite, not zero and not subnormal. */
    @Method("context=None")
    static boolean is_normal(PyDecimal self, Object context) {
        return ContextQueries.is_normal(DecimalContext.orCurrent(context), self);
    }

    /** Return whether the number is not zero and has an adjusted exponent below Emin. */
    @Method("context=None")
    static boolean is_subnormal(PyDecimal self, Object context) {
        return ContextQueries.is_subnormal(DecimalContext.orCurrent(context), self);
    }

    /** Return the class of the number, such as '+Normal', '-Zero' or 'sNaN'. */
    @Method("context=None")
    static String number_class(PyDecimal self, Object context) {
        return ContextQueries.number_class(DecimalContext.orCurrent(context), self);
    }

    /** Return whether both numbers have the same exponent. */
    @Method("other, context=None")
    static boolean same_quantum(PyDecimal self, Object other, Object context) {
        return ContextQueries.same_quantum(DecimalContext.orCurrent(context), self, other);
    }

    /** Return True, as a Decimal has only one encoding. */
    @Method
    static boolean is_canonical(PyDecimal self) {
        return true;
    }

    /** Return the number itself. */
    @Method
    static Object canonical(PyDecimal self) {
        return self;
    }

    /** Return the number itself. */
    @Method
    static Object conjugate(PyDecimal self) {
        return self;
    }

    @Getter
    static Object real(PyDecimal self) {
        return self;
    }

    @Getter
    static Object imag(PyDecimal self) {
        return PyDecimal.of(0);
    }

    /** Return the exponent of the first digit. */
    @Method
    static long adjusted(PyDecimal self) {
        return self.isFinite() ? self.adjusted() : 0;
    }

    /** Return Decimal(10). */
    @Method
    static Object radix(PyDecimal self) {
        return PyDecimal.of(10);
    }

    /** Return the number without its sign, unrounded. */
    @Method
    static Object copy_abs(PyDecimal self) {
        return self.withSign(false);
    }

    /** Return the number with the opposite sign, unrounded. */
    @Method
    static Object copy_negate(PyDecimal self) {
        return self.withSign(!self.negative);
    }
}
