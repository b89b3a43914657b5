package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bytes.BufferSource;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyRange;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PySystemExit;
import dev.pyjc.runtime.number.IntText;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** The functions of {@code sys} about the interpreter as a whole. */
@Members({SysThreadFunctions.class, SysInternals.class, SysHooks.class, Audit.class})
final class SysFunctions {
    private static final int HEADER_BYTES = 24;

    private SysFunctions() {}

    /** The setting of {@code sys.setswitchinterval}. Threads run in parallel, so nothing depends on it. */
    static final class SwitchInterval {
        volatile double seconds = 0.005;
    }

    /** End the program by raising SystemExit. An integer is the exit status; another object is printed. */
    @Export("status=None, /")
    static void exit(Object status) {
        if (status instanceof PySystemExit exit) {
            throw Errors.raise(exit);
        }
        Object[] args = status instanceof PyTuple tuple ? tuple.items() : new Object[] {status};
        throw Errors.withArgs(Exc.SystemExit, status == Py.NONE ? Py.NO_ARGS : args);
    }

    /** Return the one shared string with this text. */
    @Export
    static Object intern(PyStr string) {
        if (string.type() != PyStr.TYPE) {
            throw Errors.typeError("can't intern subclass of string");
        }
        return string.intern();
    }

    /** Return the encoding that str.encode() uses by default. */
    @Export
    static String getdefaultencoding() {
        return "utf-8";
    }

    /** Return the encoding of file names. */
    @Export
    static String getfilesystemencoding() {
        return "utf-8";
    }

    /** Return the error handler for file names. */
    @Export
    static String getfilesystemencodeerrors() {
        return Sys.WINDOWS ? "surrogatepass" : "surrogateescape";
    }

    /** Return how deeply Python calls may nest. */
    @Export
    static int getrecursionlimit() {
        return Interpreter.current().recursionLimit();
    }

    /** Set how deeply Python calls may nest. */
    @Export
    static void setrecursionlimit(int limit) {
        if (limit < 1) {
            throw Errors.valueError("recursion limit must be greater or equal than 1");
        }
        ThreadState thread = ThreadState.current();
        if (thread.depth >= limit) {
            throw Errors.of(
                    Exc.RecursionError,
                    "cannot set the recursion limit to " + limit + " at the recursion depth " + thread.depth
                            + ": the limit is too low");
        }
        thread.interpreter.setRecursionLimit(limit);
    }

    /** Return the most digits that a conversion between int and str may have; 0 is no limit. */
    @Export
    static int get_int_max_str_digits() {
        return IntText.maxDigits();
    }

    /** Set the most digits that a conversion between int and str may have; 0 is no limit. */
    @Export("maxdigits")
    static void set_int_max_str_digits(int maxdigits) {
        IntText.setMaxDigits(maxdigits);
    }

    /** Return the value given to setswitchinterval(). */
    @Export
    static double getswitchinterval() {
        return Interpreter.current().state(SwitchInterval.class).seconds;
    }

    /** Record an interval. Threads run in parallel, so there is no switching between them to tune. */
    @Export
    static void setswitchinterval(double interval) {
        if (!(interval > 0)) {
            throw Errors.valueError("switch interval must be strictly positive");
        }
        Interpreter.current().state(SwitchInterval.class).seconds = interval;
    }

    /** Return False: there is no global interpreter lock. */
    @Export
    static boolean _is_gil_enabled() {
        return false;
    }

    /** Return whether the interpreter is shutting down. */
    @Export
    static boolean is_finalizing() {
        return Interpreter.current().isFinalizing();
    }

    /** Return the number of processors given by -X cpu_count or PYTHON_CPU_COUNT, else -1. */
    @Export
    static long _get_cpu_count_config() {
        String count = Interpreter.current().options.setting("cpu_count", "PYTHON_CPU_COUNT");
        return count == null || count.equals("default")
                ? -1
                : Convert.toLong(Calls.call(PyIntObject.TYPE, PyStr.of(count)));
    }

    /** Remove the __dict__ and __weakref__ descriptors of a class that dataclasses is about to replace. */
    @Export
    static void _clear_type_descriptors(PyType type) {
        if (!type.isHeap()) {
            throw Errors.typeError("argument is immutable");
        }
        type.define(PyStr.intern("__dict__"), null);
        type.define(PyStr.intern("__weakref__"), null);
    }

    /** Return the size of the object in bytes: what its __sizeof__() says, or else an estimate for the JVM's heap. */
    @Export("object, default=?")
    static Object getsizeof(Object object, Object fallback) {
        Object method = Attributes.special(object, "__sizeof__");
        if (method == null) {
            return estimateSize(object);
        }
        Object size = Calls.call(method);
        if (Ints.unwrap(size) == null) {
            if (fallback != null) {
                return fallback;
            }
            throw Errors.typeError("an integer is required");
        }
        if (Convert.toLong(size) < 0) {
            throw Errors.valueError("__sizeof__() should return >= 0");
        }
        return Ints.unwrap(size);
    }

    private static long estimateSize(Object object) {
        if (object instanceof BigInteger big) {
            return 2 * HEADER_BYTES + big.bitLength() / Byte.SIZE;
        }
        if (!(object instanceof PyObject instance)) {
            return HEADER_BYTES;
        }
        long size = HEADER_BYTES + (instance.values == null ? 0L : (long) Integer.BYTES * instance.values.length);
        PyType base = instance.type().builtinBase();
        Object length = base.slot(Slot.LEN);
        if (length == null || base == PyRange.TYPE) {
            return size;
        }
        boolean flat = object instanceof PyStr || object instanceof BufferSource;
        int perItem = flat ? 1 : object instanceof PyList || object instanceof PyTuple ? Integer.BYTES : HEADER_BYTES;
        return size + HEADER_BYTES + perItem * Convert.toLong(Descriptors.call(length, object));
    }
}
