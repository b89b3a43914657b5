package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.CompensatedSum;
import dev.pyjc.runtime.number.FloatMath;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.ops.Convert;
import java.math.BigInteger;

/** The logarithms of {@code math}, which also take integers too large for a float. */
final class Logarithms {
    static final double LN_2 = 0.6931471805599453;
    static final double LN_10 = 2.302585092994046;

    private static final double LOG10_2 = 0.3010299956639812;

    /** 1 / ln 2, as the sum of two floats. */
    private static final double LOG2_E = 1.4426950408889634;

    private static final double LOG2_E_TAIL = 2.0355273740931033e-17;

    private Logarithms() {}

    /** Return the logarithm of x to the given base, by default e. */
    @Export("x, base=?, /")
    static double log(Object number, Object base) {
        int shift = excessBits(number);
        double natural = Math.log(positive(number, shift)) + shift * LN_2;
        return base == null ? natural : FloatMath.divide(natural, log(base, null));
    }

    /** Return the logarithm of x to base 10. */
    @Export("x, /")
    static double log10(Object number) {
        int shift = excessBits(number);
        return Math.log10(positive(number, shift)) + shift * LOG10_2;
    }

    /** Return the logarithm of x to base 2. */
    @Export("x, /")
    static double log2(Object number) {
        int shift = excessBits(number);
        double x = positive(number, shift);
        if (!Double.isFinite(x)) {
            return x;
        }
        // Split off the nearest power of two, whose logarithm is exact.
        int exponent = FloatParts.binaryExponent(x);
        exponent -= Math.scalb(x, -exponent) < Math.sqrt(0.5) ? 1 : 0;
        double natural = Math.log(Math.scalb(x, -exponent));
        CompensatedSum sum = new CompensatedSum((double) exponent + shift);
        sum.addProduct(natural, LOG2_E);
        sum.add(natural * LOG2_E_TAIL);
        return sum.value();
    }

    /** Return the natural logarithm of 1 + x, accurately even for small x. */
    @Export("x, /")
    static double log1p(double x) {
        if (x <= -1) {
            throw MathErrors.expected("argument value > -1", x);
        }
        return Math.log1p(x);
    }

    /** The power of two to divide out of an integer that is too large for a float; otherwise 0. */
    private static int excessBits(Object number) {
        return Ints.unwrap(number) instanceof BigInteger big && Double.isInfinite(big.doubleValue())
                ? big.bitLength()
                : 0;
    }

    /** The argument over {@code 2**shift}, after checking its sign. */
    private static double positive(Object number, int shift) {
        Object integer = Ints.unwrap(number);
        if (integer == null) {
            double x = Convert.toDouble(number);
            if (x <= 0) {
                throw MathErrors.expected("a positive input", x);
            }
            return x;
        }
        if (IntMath.signum(integer) <= 0) {
            throw Errors.valueError("expected a positive input");
        }
        return shift == 0
                ? IntMath.toDouble(integer)
                : IntMath.trueDivide(integer, IntMath.leftShift(1L, (long) shift));
    }
}
