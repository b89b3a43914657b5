package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/** A generator of pseudo-random numbers. For a given seed, it yields the same numbers as CPython's. */
final class PyRandom extends PyObject {
    static final PyType TYPE = PyType.builtin("_random.Random", PyRandom.class).subclassable();

    private static final int ENTROPY_WORDS = 8;

    private final MersenneTwister twister = new MersenneTwister();

    private PyRandom(PyType type) {
        super(type);
    }

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PyRandom(cls);
    }

    @Method("*args")
    void __init__(Object[] args) {
        if (args.length > 1) {
            throw Errors.typeError("Random() requires 0 or 1 argument");
        }
        seed(args.length == 0 ? Py.NONE : args[0]);
    }

    /** Seed from an integer, from the hash of another object, or unpredictably if n is None. */
    @Method("n=None, /")
    void seed(Object source) {
        int[] key = source == Py.NONE ? unpredictableKey() : keyOf(source);
        synchronized (this) {
            twister.seed(key);
        }
    }

    private static int[] unpredictableKey() {
        byte[] noise =
                Buffers.bytes(Calls.method(Imports.module("os"), "urandom", (long) ENTROPY_WORDS * Integer.BYTES));
        return words(new BigInteger(1, noise));
    }

    private static int[] keyOf(Object source) {
        Object integer = Ints.unwrap(source);
        if (integer != null) {
            return words(IntMath.big(integer).abs());
        }
        return words(new BigInteger(Long.toUnsignedString(Hashing.hash(source))));
    }

    /** The 32-bit words of a non-negative number, lowest first. */
    private static int[] words(BigInteger number) {
        byte[] bytes = number.toByteArray();
        int[] words = new int[Math.max(1, (number.bitLength() + Integer.SIZE - 1) / Integer.SIZE)];
        for (int i = 0; i < Math.min(bytes.length, words.length * Integer.BYTES); i++) {
            words[i / Integer.BYTES] |= (bytes[bytes.length - 1 - i] & 0xff) << (Byte.SIZE * (i % Integer.BYTES));
        }
        return words;
    }

    /** Return a float that is at least 0 and less than 1. */
    @Method
    double random() {
        if (Concurrency.active) {
            synchronized (this) {
                return twister.nextDouble();
            }
        }
        return twister.nextDouble();
    }

    /** Return a non-negative integer with k random bits. */
    @Method("k, /")
    Object getrandbits(Object count) {
        Object bits = Convert.index(count);
        if (IntMath.signum(bits) < 0) {
            throw Errors.valueError("Cannot convert negative int");
        }
        if (IntMath.bitLength(bits) > Long.SIZE) {
            throw Errors.overflowError("Python int too large for C uint64_t");
        }
        if (IntMath.bitLength(bits) >= Integer.SIZE) {
            throw Errors.memoryError();
        }
        int wanted = Convert.toInt(bits);
        if (Concurrency.active) {
            synchronized (this) {
                return nextBits(wanted);
            }
        }
        return nextBits(wanted);
    }

    private Object nextBits(int count) {
        if (count <= Integer.SIZE) {
            return count == 0 ? 0L : twister.nextBits(count);
        }
        ByteBuffer words = ByteBuffer.allocate(((count - 1) / Integer.SIZE + 1) * Integer.BYTES);
        int offset = words.capacity();
        for (int rest = count; rest > 0; rest -= Integer.SIZE) {
            offset -= Integer.BYTES;
            words.putInt(offset, (int) twister.nextBits(Math.min(rest, Integer.SIZE)));
        }
        return Ints.normalize(new BigInteger(1, words.array()));
    }

    /** Return the state, as a tuple of integers. */
    @Method
    synchronized PyTuple getstate() {
        Object[] words = new Object[MersenneTwister.SIZE + 1];
        for (int i = 0; i < MersenneTwister.SIZE; i++) {
            words[i] = Integer.toUnsignedLong(twister.state[i]);
        }
        words[MersenneTwister.SIZE] = (long) twister.position;
        return PyTuple.of(words);
    }

    /** Restore a state that getstate returned. */
    @Method
    synchronized void setstate(Object state) {
        if (!(state instanceof PyTuple saved)) {
            throw Errors.typeError("state vector must be a tuple");
        }
        if (saved.size() != MersenneTwister.SIZE + 1) {
            throw Errors.valueError("state vector is the wrong size");
        }
        int[] words = new int[MersenneTwister.SIZE];
        for (int i = 0; i < words.length; i++) {
            words[i] = stateWord(saved.get(i));
        }
        long position = Convert.toLong(saved.get(MersenneTwister.SIZE));
        if (position < 0 || position > MersenneTwister.SIZE) {
            throw Errors.valueError("invalid state");
        }
        System.arraycopy(words, 0, twister.state, 0, words.length);
        twister.position = (int) position;
    }

    private static int stateWord(Object item) {
        Object word = Ints.unwrap(item);
        if (word == null) {
            throw Errors.typeError("an integer is required");
        }
        if (IntMath.signum(word) < 0) {
            throw Errors.overflowError("can't convert negative value to unsigned int");
        }
        if (IntMath.bitLength(word) > Long.SIZE) {
            throw Errors.overflowError("Python int too large to convert to C unsigned long");
        }
        return ((Number) word).intValue();
    }
}
