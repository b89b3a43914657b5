package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.Py;

/** The arithmetic methods of a context, which take Decimals and ints. */
final class ContextArithmetic {
    private ContextArithmetic() {}

    /** Return the absolute value of x. */
    @Method("x, /")
    static Object abs(DecimalContext self, Object value) {
        return Operation.ABS.apply(self, value);
    }

    /** Return x negated and rounded. */
    @Method("x, /")
    static Object minus(DecimalContext self, Object value) {
        return Operation.MINUS.apply(self, value);
    }

    /** Return x rounded. */
    @Method("x, /")
    static Object plus(DecimalContext self, Object value) {
        return Operation.PLUS.apply(self, value);
    }

    /** The same as to_integral_value(). */
    @Method("x, /")
    static Object to_integral(DecimalContext self, Object value) {
        return Operation.TO_INTEGRAL.apply(self, value);
    }

    /** Round x to an integer, without signals. */
    @Method("x, /")
    static Object to_integral_value(DecimalContext self, Object value) {
        return Operation.TO_INTEGRAL.apply(self, value);
    }

    /** Round x to an integer, and signal if that changes it. */
    @Method("x, /")
    static Object to_integral_exact(DecimalContext self, Object value) {
        return Operation.TO_INTEGRAL_EXACT.apply(self, value);
    }

    /** Return e raised to x, correctly rounded to the nearest. */
    @Method("x, /")
    static Object exp(DecimalContext self, Object value) {
        return Operation.EXP.apply(self, value);
    }

    /** Return the natural logarithm of x, correctly rounded to the nearest. */
    @Method("x, /")
    static Object ln(DecimalContext self, Object value) {
        return Operation.LN.apply(self, value);
    }

    /** Return the base 10 logarithm of x, correctly rounded to the nearest. */
    @Method("x, /")
    static Object log10(DecimalContext self, Object value) {
        return Operation.LOG10.apply(self, value);
    }

    /** Return the square root of x, correctly rounded to the nearest. */
    @Method("x, /")
    static Object sqrt(DecimalContext self, Object value) {
        return Operation.SQRT.apply(self, value);
    }

    /** Return the exponent of the first digit of x. */
    @Method("x, /")
    static Object logb(DecimalContext self, Object value) {
        return Operation.LOGB.apply(self, value);
    }

    /** Return x with its ones and zeros exchanged. */
    @Method("x, /")
    static Object logical_invert(DecimalContext self, Object value) {
        return Operation.INVERT.apply(self, value);
    }

    /** Return the closest representable number below x. */
    @Method("x, /")
    static Object next_minus(DecimalContext self, Object value) {
        return Operation.NEXT_MINUS.apply(self, value);
    }

    /** Return the closest representable number above x. */
    @Method("x, /")
    static Object next_plus(DecimalContext self, Object value) {
        return Operation.NEXT_PLUS.apply(self, value);
    }

    /** Return x, rounded and without trailing zeros. */
    @Method("x, /")
    static Object normalize(DecimalContext self, Object value) {
        return Operation.NORMALIZE.apply(self, value);
    }

    /** Return x + y. */
    @Method("x, y, /")
    static Object add(DecimalContext self, Object left, Object right) {
        return Operation.ADD.apply(self, left, right);
    }

    /** Return x - y. */
    @Method("x, y, /")
    static Object subtract(DecimalContext self, Object left, Object right) {
        return Operation.SUBTRACT.apply(self, left, right);
    }

    /** Return x * y. */
    @Method("x, y, /")
    static Object multiply(DecimalContext self, Object left, Object right) {
        return Operation.MULTIPLY.apply(self, left, right);
    }

    /** Return x / y. */
    @Method("x, y, /")
    static Object divide(DecimalContext self, Object left, Object right) {
        return Operation.DIVIDE.apply(self, left, right);
    }

    /** Return x / y, truncated to an integer. */
    @Method("x, y, /")
    static Object divide_int(DecimalContext self, Object left, Object right) {
        return Operation.DIVIDE_INT.apply(self, left, right);
    }

    /** Return the remainder of divide_int(), which has the sign of x. */
    @Method("x, y, /")
    static Object remainder(DecimalContext self, Object left, Object right) {
        return Operation.REMAINDER.apply(self, left, right);
    }

    /** Return x rounded to the exponent of y. */
    @Method("x, y, /")
    static Object quantize(DecimalContext self, Object left, Object right) {
        return Operation.QUANTIZE.apply(self, left, right);
    }

    /** Return -1, 0 or 1 as x is less than, equal to or greater than y; NaN if either is one. */
    @Method("x, y, /")
    static Object compare(DecimalContext self, Object left, Object right) {
        return Operation.COMPARE.apply(self, left, right);
    }

    /** As compare(), but every NaN signals. */
    @Method("x, y, /")
    static Object compare_signal(DecimalContext self, Object left, Object right) {
        return Operation.COMPARE_SIGNAL.apply(self, left, right);
    }

    /** Compare the representations of x and y, which have a total order. */
    @Method("x, y, /")
    static Object compare_total(DecimalContext self, Object left, Object right) {
        return Operation.COMPARE_TOTAL.apply(self, left, right);
    }

    /** As compare_total(), ignoring the signs. */
    @Method("x, y, /")
    static Object compare_total_mag(DecimalContext self, Object left, Object right) {
        return Operation.COMPARE_TOTAL_MAG.apply(self, left, right);
    }

    /** Return x with the sign of y. */
    @Method("x, y, /")
    static Object copy_sign(DecimalContext self, Object left, Object right) {
        return Operation.COPY_SIGN.apply(self, left, right);
    }

    /** Return the larger of x and y. */
    @Method("x, y, /")
    static Object max(DecimalContext self, Object left, Object right) {
        return Operation.MAX.apply(self, left, right);
    }

    /** As max(), ignoring the signs. */
    @Method("x, y, /")
    static Object max_mag(DecimalContext self, Object left, Object right) {
        return Operation.MAX_MAG.apply(self, left, right);
    }

    /** Return the smaller of x and y. */
    @Method("x, y, /")
    static Object min(DecimalContext self, Object left, Object right) {
        return Operation.MIN.apply(self, left, right);
    }

    /** As min(), ignoring the signs. */
    @Method("x, y, /")
    static Object min_mag(DecimalContext self, Object left, Object right) {
        return Operation.MIN_MAG.apply(self, left, right);
    }

    /** Return the number closest to x in the direction of y. */
    @Method("x, y, /")
    static Object next_toward(DecimalContext self, Object left, Object right) {
        return Operation.NEXT_TOWARD.apply(self, left, right);
    }

    /** Return what is left of x after taking away the nearest multiple of y. */
    @Method("x, y, /")
    static Object remainder_near(DecimalContext self, Object left, Object right) {
        return Operation.REMAINDER_NEAR.apply(self, left, right);
    }

    /** Return the digit-wise and of x and y. */
    @Method("x, y, /")
    static Object logical_and(DecimalContext self, Object left, Object right) {
        return Operation.AND.apply(self, left, right);
    }

    /** Return the digit-wise or of x and y. */
    @Method("x, y, /")
    static Object logical_or(DecimalContext self, Object left, Object right) {
        return Operation.OR.apply(self, left, right);
    }

    /** Return the digit-wise exclusive or of x and y. */
    @Method("x, y, /")
    static Object logical_xor(DecimalContext self, Object left, Object right) {
        return Operation.XOR.apply(self, left, right);
    }

    /** Return x with its digits rotated to the left by y places. */
    @Method("x, y, /")
    static Object rotate(DecimalContext self, Object left, Object right) {
        return Operation.ROTATE.apply(self, left, right);
    }

    /** Return x with its digits shifted to the left by y places. */
    @Method("x, y, /")
    static Object shift(DecimalContext self, Object left, Object right) {
        return Operation.SHIFT.apply(self, left, right);
    }

    /** Return x with y added to its exponent. */
    @Method("x, y, /")
    static Object scaleb(DecimalContext self, Object left, Object right) {
        return Operation.SCALEB.apply(self, left, right);
    }

    /** Return the quotient and the remainder of x / y. */
    @Method("x, y, /")
    static Object divmod(DecimalContext self, Object left, Object right) {
        return Quotients.divmod(self, Operands.require(left), Operands.require(right));
    }

    /** Return a ** b, or with a modulo the exact (a ** b) % modulo of three integers. */
    @Method("a, b, modulo=None")
    static Object power(DecimalContext self, Object base, Object exponent, Object modulus) {
        if (modulus == Py.NONE) {
            return Operation.POWER.apply(self, base, exponent);
        }
        Calculation calculation = new Calculation(self);
        return self.finish(
                calculation,
                Powers.modular(
                        calculation, Operands.require(base), Operands.require(exponent), Operands.require(modulus)));
    }

    /** Return x * y + z, rounded only once. */
    @Method("x, y, z, /")
    static Object fma(DecimalContext self, Object left, Object right, Object addend) {
        Calculation calculation = new Calculation(self);
        return self.finish(
                calculation,
                Sums.fusedMultiplyAdd(
                        calculation, Operands.require(left), Operands.require(right), Operands.require(addend)));
    }
}
