package dev.pyjc.runtime.number;

import java.math.BigInteger;

/** The representation of int: a Long, or a BigInteger only for a value that no long holds. */
public final class Ints {
    private Ints() {}

    public static Object normalize(BigInteger value) {
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
    }

    /** The exact int behind any instance of int, bool included, or null for other values. */
    public static Object unwrap(Object value) {
        if (value instanceof Long || value instanceof BigInteger) {
            return value;
        }
        if (value instanceof Boolean flag) {
            return flag ? 1L : 0L;
        }
        return value instanceof PyIntObject instance ? instance.value : null;
    }
}
