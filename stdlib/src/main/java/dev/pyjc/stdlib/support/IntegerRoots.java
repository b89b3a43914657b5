package dev.pyjc.stdlib.support;

import dev.pyjc.runtime.number.IntMath;

/** Square roots of integers, in less time than {@code BigInteger.sqrt} takes on Java 17. */
public final class IntegerRoots {
    private IntegerRoots() {}

    /** The largest int whose square does not exceed a Long or BigInteger that is not negative. */
    public static Object floorRoot(Object value) {
        if (value instanceof Long small) {
            long estimate = (long) Math.sqrt((double) small);
            return estimate * estimate > small ? estimate - 1 : estimate;
        }
        // The root of the upper half has half the bits right, and one step of Newton's method doubles that.
        long shift = (IntMath.bitLength(value) - 4) / 4;
        Object estimate = IntMath.leftShift(floorRoot(IntMath.rightShift(value, 2 * shift)), shift);
        Object root = IntMath.rightShift(IntMath.add(estimate, IntMath.floorDivide(value, estimate)), 1L);
        return IntMath.compare(IntMath.multiply(root, root), value) > 0 ? IntMath.subtract(root, 1L) : root;
    }
}
