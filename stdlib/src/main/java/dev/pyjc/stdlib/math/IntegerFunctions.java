package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.thread.Signals;
import dev.pyjc.stdlib.support.IntegerRoots;

/** The exact functions of {@code math} on integers. */
final class IntegerFunctions {
    /** Products of this many factors or fewer are not worth splitting in halves. */
    private static final int SHORT_PRODUCT = 16;

    private IntegerFunctions() {}

    /** Return the greatest common divisor. */
    @Export("*integers")
    static Object gcd(Object[] integers, PyStr[] names) {
        if (names != null) {
            throw Errors.typeError("math.gcd() takes no keyword arguments");
        }
        Object result = integers.length == 0 ? (Object) 0L : IntMath.absolute(Convert.index(integers[0]));
        for (int i = 1; i < integers.length; i++) {
            result = IntMath.gcd(result, Convert.index(integers[i]));
        }
        return result;
    }

    /** Return the least common multiple. */
    @Export("*integers")
    static Object lcm(Object[] integers) {
        Object result = 1L;
        for (Object integer : integers) {
            Object next = IntMath.absolute(Convert.index(integer));
            result = IntMath.signum(next) == 0
                    ? next
                    : IntMath.multiply(IntMath.floorDivide(result, IntMath.gcd(result, next)), next);
        }
        return result;
    }

    /** Return the largest integer whose square does not exceed n. */
    @Export("n, /")
    static Object isqrt(Object number) {
        Object value = Convert.index(number);
        if (IntMath.signum(value) < 0) {
            throw Errors.valueError("isqrt() argument must be nonnegative");
        }
        return IntegerRoots.floorRoot(value);
    }

    /** Return the product of the integers from 1 to n. */
    @Export("n, /")
    static Object factorial(Object number) {
        Object value = Convert.index(number);
        if (IntMath.signum(value) < 0) {
            throw Errors.valueError("factorial() not defined for negative values");
        }
        return fallingProduct(value, small(value, "factorial() argument should"));
    }

    /** Return the number of ordered ways to choose k items, by default all, from n. */
    @Export("n, k=None, /")
    static Object perm(Object total, Object chosen) {
        if (chosen == Py.NONE) {
            return factorial(total);
        }
        Object n = Convert.index(total);
        Object k = Convert.index(chosen);
        return hasWays(n, k) ? fallingProduct(n, small(k, "k must")) : (Object) 0L;
    }

    /** Return the number of ways to choose k items from n, in any order. */
    @Export("n, k, /")
    static Object comb(Object total, Object chosen) {
        Object n = Convert.index(total);
        Object k = Convert.index(chosen);
        if (!hasWays(n, k)) {
            return 0L;
        }
        Object rest = IntMath.subtract(n, k);
        return binomial(n, small(IntMath.compare(rest, k) < 0 ? rest : k, "min(n - k, k) must"));
    }

    private static boolean hasWays(Object total, Object chosen) {
        if (IntMath.signum(total) < 0 || IntMath.signum(chosen) < 0) {
            throw Errors.valueError((IntMath.signum(total) < 0 ? "n" : "k") + " must be a non-negative integer");
        }
        return IntMath.compare(chosen, total) <= 0;
    }

    private static long small(Object value, String subject) {
        if (value instanceof Long small) {
            return small;
        }
        throw Errors.overflowError(subject + " not exceed " + Long.MAX_VALUE);
    }

    /** The product of {@code count} integers, from {@code top} downwards. */
    private static Object fallingProduct(Object top, long count) {
        if (count > SHORT_PRODUCT) {
            Signals.poll();
            long half = count / 2;
            return IntMath.multiply(
                    fallingProduct(top, half), fallingProduct(IntMath.subtract(top, half), count - half));
        }
        Object product = 1L;
        for (long i = 0; i < count; i++) {
            product = IntMath.multiply(product, IntMath.subtract(top, i));
        }
        return product;
    }

    private static Object binomial(Object total, long chosen) {
        return IntMath.floorDivide(fallingProduct(total, chosen), fallingProduct(chosen, chosen));
    }
}
