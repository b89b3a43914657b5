package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.collection.Pair;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** Python's {@code hash()}. Numbers and tuples hash exactly as on a 64-bit CPython. */
public final class Hashing {
    public static final int BITS = 61;
    public static final long MODULUS = (1L << BITS) - 1;
    public static final long INFINITY = 314159;

    private static final long PRIME_1 = 0x9E3779B185EBCA87L;
    private static final long PRIME_2 = 0xC2B2AE3D27D4EB4FL;
    private static final long PRIME_5 = 0x27D4EB2F165667C5L;

    private Hashing() {}

    public static long hash(Object value) {
        if (value instanceof Long number) {
            return ofLong(number);
        }
        if (value instanceof PyStr text && text.shape.builtin) {
            return text.hashCode();
        }
        return ofObject(value);
    }

    /** The hash of a value in a role such as "dict key", which the error for an unhashable one names. */
    public static long keyHash(Object key, String role) {
        try {
            return hash(key);
        } catch (PyError error) {
            if (error.value.type() != Exc.TypeError) {
                throw error;
            }
            throw Errors.typeError("cannot use '" + Types.of(key).displayName() + "' as a " + role + " ("
                    + Convert.str(error.value) + ")");
        }
    }

    @OutOfLine
    private static long ofObject(Object value) {
        if (value instanceof Pair pair) {
            return finish(mix(mix(PRIME_5, pair.first), pair.second), 2);
        }
        if (value instanceof PyTuple tuple && tuple.shape.builtin) {
            return ofItems(tuple.items());
        }
        if (value instanceof Double number) {
            return number.isNaN() ? Identity.hash(value) : ofDouble(number);
        }
        if (value instanceof BigInteger number) {
            return ofBigInteger(number);
        }
        Object method = Types.of(value).slot(Slot.HASH);
        if (method instanceof PyMethodDescriptor builtin
                && builtin.owner == PyType.OBJECT
                && builtin.name() == Slot.HASH.methodName) {
            return Identity.hash(value);
        }
        if (method == null || method == Py.NONE) {
            throw Errors.typeError("unhashable type: '" + Types.name(value) + "'");
        }
        Object result = Ints.unwrap(Descriptors.call(method, value));
        if (result == null) {
            throw Errors.typeError("__hash__ method should return an integer");
        }
        return result instanceof Long number ? notMinusOne(number) : ofBigInteger((BigInteger) result);
    }

    private static long notMinusOne(long hash) {
        return hash == -1 ? -2 : hash;
    }

    public static long ofLong(long value) {
        return value >= 0 && value < MODULUS ? value : notMinusOne(value % MODULUS);
    }

    @OutOfLine
    public static long ofBigInteger(BigInteger value) {
        return notMinusOne(value.remainder(BigInteger.valueOf(MODULUS)).longValue());
    }

    /** The hash of a float that is not a NaN: its exact value modulo 2**61 - 1. */
    @OutOfLine
    public static long ofDouble(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? INFINITY : -INFINITY;
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        long mantissa = (long) Math.scalb(Math.abs(value), -exponent);
        int rotation = Math.floorMod(exponent, BITS);
        long hash = (mantissa << rotation & MODULUS) | mantissa >>> (BITS - rotation);
        return notMinusOne(value < 0 ? -hash : hash);
    }

    /** The hash of a tuple of these items, a variant of xxHash. */
    public static long ofItems(Object[] items) {
        long hash = PRIME_5;
        for (Object item : items) {
            hash = mix(hash, item);
        }
        return finish(hash, items.length);
    }

    private static long finish(long mixed, int length) {
        long hash = mixed + (length ^ (PRIME_5 ^ 3527539));
        return hash == -1 ? 1546275796 : hash;
    }

    private static long mix(long hash, Object item) {
        return Long.rotateLeft(hash + hash(item) * PRIME_2, 31) * PRIME_1;
    }
}
