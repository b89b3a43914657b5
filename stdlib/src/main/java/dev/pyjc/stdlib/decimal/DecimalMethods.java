package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.Py;

/** The arithmetic methods of a Decimal, which take an optional context. */
final class DecimalMethods {
    private DecimalMethods() {}

    /** Return e raised to the number, correctly rounded to the nearest. */
    @Method("context=None")
    static Object exp(PyDecimal self, Object context) {
        return Operation.EXP.apply(DecimalContext.orCurrent(context), self);
    }

    /** Return the natural logarithm of the number, correctly rounded to the nearest. */
    @Method("context=None")
    static Object ln(PyDecimal self, Object context) {
        return Operation.LN.apply(DecimalContext.orCurrent(context), self);
    }

    /** Return the base 10 logarithm of the number, correctly rounded to the nearest. */
    @Method("context=None")
    static Object log10(PyDecimal self, Object context) {
        return Operation.LOG10.apply(DecimalContext.orCurrent(context), self);
    }

    /** Return the square root of the number, correctly rounded to the nearest. */
    @Method("context=None")
    static Object sqrt(PyDecimal self, Object context) {
        return Operation.SQRT.apply(DecimalContext.orCurrent(context), self);
    }

    /** Return the exponent of the first digit of the number. */
    @Method("context=None")
    static Object logb(PyDecimal self, Object context) {
        return Operation.LOGB.apply(DecimalContext.orCurrent(context), self);
    }

    /** Return the number with its ones and zeros exchanged. */
    @Method("context=None")
    static Object logical_invert(PyDecimal self, Object context) {
        return Operation.INVERT.apply(DecimalContext.orCurrent(context), self);
    }

    /** Return the closest representable number below the number. */
    @Method("context=None")
    static Object next_minus(PyDecimal self, Object context) {
        return Operation.NEXT_MINUS.apply(DecimalContext.orCurrent(context), self);
    }

    /** Return the closest representable number above the number. */
    @Method("context=None")
    static Object next_plus(PyDecimal self, Object context) {
        return Operation.NEXT_PLUS.apply(DecimalContext.orCurrent(context), self);
    }

    /** Return the number, rounded and without trailing zeros. */
    @Method("context=None")
    static Object normalize(PyDecimal self, Object context) {
        return Operation.NORMALIZE.apply(DecimalContext.orCurrent(context), self);
    }

    /** Return -1, 0 or 1 as the number is less than, equal to or greater than other; NaN if either is one. */
    @Method("other, context=None")
    static Object compare(PyDecimal self, Object other, Object context) {
        return Operation.COMPARE.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** As compare(), but every NaN signals. */
    @Method("other, context=None")
    static Object compare_signal(PyDecimal self, Object other, Object context) {
        return Operation.COMPARE_SIGNAL.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Compare the representations of the number and other, which have a total order. */
    @Method("other, context=None")
    static Object compare_total(PyDecimal self, Object other, Object context) {
        return Operation.COMPARE_TOTAL.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** As compare_total(), ignoring the signs. */
    @Method("other, context=None")
    static Object compare_total_mag(PyDecimal self, Object other, Object context) {
        return Operation.COMPARE_TOTAL_MAG.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Return the number with the sign of other. */
    @Method("other, context=None")
    static Object copy_sign(PyDecimal self, Object other, Object context) {
        return Operation.COPY_SIGN.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Return the larger of the number and other. */
    @Method("other, context=None")
    static Object max(PyDecimal self, Object other, Object context) {
        return Operation.MAX.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** As max(), ignoring the signs. */
    @Method("other, context=None")
    static Object max_mag(PyDecimal self, Object other, Object context) {
        return Operation.MAX_MAG.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Return the smaller of the number and other. */
    @Method("other, context=None")
    static Object min(PyDecimal self, Object other, Object context) {
        return Operation.MIN.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** As min(), ignoring the signs. */
    @Method("other, context=None")
    static Object min_mag(PyDecimal self, Object other, Object context) {
        return Operation.MIN_MAG.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Return the number closest to the number in the direction of other. */
    @Method("other, context=None")
    static Object next_toward(PyDecimal self, Object other, Object context) {
        return Operation.NEXT_TOWARD.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Return what is left of the number after taking away the nearest multiple of other. */
    @Method("other, context=None")
    static Object remainder_near(PyDecimal self, Object other, Object context) {
        return Operation.REMAINDER_NEAR.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Return the digit-wise and of the number and other. */
    @Method("other, context=None")
    static Object logical_and(PyDecimal self, Object other, Object context) {
        return Operation.AND.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Return the digit-wise or of the number and other. */
    @Method("other, context=None")
    static Object logical_or(PyDecimal self, Object other, Object context) {
        return Operation.OR.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Return the digit-wise exclusive or of the number and other. */
    @Method("other, context=None")
    static Object logical_xor(PyDecimal self, Object other, Object context) {
        return Operation.XOR.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Return the number with its digits rotated to the left by other places. */
    @Method("other, context=None")
    static Object rotate(PyDecimal self, Object other, Object context) {
        return Operation.ROTATE.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Return the number with its digits shifted to the left by other places. */
    @Method("other, context=None")
    static Object shift(PyDecimal self, Object other, Object context) {
        return Operation.SHIFT.apply(DecimalContext.orCurrent(context), self, other);
    }

    /** Return the number with other added to its exponent. */
    @Method("other, context=None")
    static Object scaleb(PyDecimal self, Object other, Object context) {
        return Operation.SCALEB.apply(DecimalContext.orCurrent(context), self, other);
    }

    private static Calculation calculation(DecimalContext context, Object rounding) {
        return new Calculation(context.limits, rounding == Py.NONE ? context.rounding : Rounding.of(rounding));
    }

    private static Object toIntegral(PyDecimal self, Object rounding, DecimalContext context, boolean reporting) {
        Calculation calculation = calculation(context, rounding);
        return context.finish(calculation, Exponents.toIntegral(calculation, self, reporting));
    }

    /** Return the number rounded to the exponent of exp. */
    @Method("exp, rounding=None, context=None")
    static Object quantize(PyDecimal self, Object model, Object rounding, Object argument) {
        DecimalContext context = DecimalContext.orCurrent(argument);
        Calculation calculation = calculation(context, rounding);
        return context.finish(calculation, Exponents.quantize(calculation, self, Operands.require(model)));
    }

    /** The same as to_integral_value(). */
    @Method("rounding=None, context=None")
    static Object to_integral(PyDecimal self, Object rounding, Object context) {
        return toIntegral(self, rounding, DecimalContext.orCurrent(context), false);
    }

    /** Round to an integer, without signals. */
    @Method("rounding=None, context=None")
    static Object to_integral_value(PyDecimal self, Object rounding, Object context) {
        return toIntegral(self, rounding, DecimalContext.orCurrent(context), false);
    }

    /** Round to an integer, and signal if that changes it. */
    @Method("rounding=None, context=None")
    static Object to_integral_exact(PyDecimal self, Object rounding, Object context) {
        return toIntegral(self, rounding, DecimalContext.orCurrent(context), true);
    }

    /** Return self * other + third, rounded only once. */
    @Method("other, third, context=None")
    static Object fma(PyDecimal self, Object other, Object third, Object context) {
        return ContextArithmetic.fma(DecimalContext.orCurrent(context), self, other, third);
    }
}
