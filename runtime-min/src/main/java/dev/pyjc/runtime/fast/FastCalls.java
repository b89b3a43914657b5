package dev.pyjc.runtime.fast;

import dev.pyjc.runtime.bind.NativeFunction;
import dev.pyjc.runtime.code.BoundAttribute;
import dev.pyjc.runtime.code.Entry;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.intrinsic.DoubleOps;
import dev.pyjc.runtime.object.Construction;
import dev.pyjc.runtime.object.PyBuiltinFunction;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyMethod;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.RealInstance;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.PySuper;

/** The parts of direct calls. */
public final class FastCalls {
    private FastCalls() {}

    /** Returns the entry of a function whose parameters are just so many positional arguments. */
    public static Entry entryTaking(Object callee, int count) {
        if (callee instanceof PyFunction function) {
            LinkedCode code = function.linked;
            return code.directCount == count ? code.entry : null;
        }
        return null;
    }

    /** Tells whether the callee is a function with this code. */
    public static boolean runs(Object callee, LinkedCode code) {
        return callee instanceof PyFunction function && function.linked == code;
    }

    public static Entry entryOf(LinkedCode code) {
        return code.entry;
    }

    public static PyCell[] closure(Object function) {
        return ((PyFunction) function).closure;
    }

    /** Returns the defaults of a function that has at least so many. */
    public static Object[] defaults(Object function, int count) {
        PyTuple defaults = ((PyFunction) function).defaults;
        return defaults != null && defaults.size() >= count ? defaults.items() : null;
    }

    public static Object fromEnd(Object[] defaults, int distance) {
        return defaults[defaults.length - distance];
    }

    public static Object keywordDefault(Object function, PyStr name) {
        PyDict defaults = ((PyFunction) function).keywordDefaults;
        return defaults == null ? null : defaults.get(name);
    }

    public static Object newDict() {
        return new PyDict();
    }

    public static Object newKeywords(int count) {
        return new PyDict(count);
    }

    public static Object withKeyword(Object keywords, Object value, PyStr name) {
        ((PyDict) keywords).put(name, value);
        return keywords;
    }

    /** Runs a function whose variables are in an array. */
    public static Object invoke(Object[] heap, LinkedCode code, Object function) {
        return code.invoke((PyFunction) function, heap);
    }

    /** Makes a generator or coroutine. */
    public static Object start(Object[] heap, LinkedCode code, Object function, boolean awaited, Frame frame) {
        return code.start((PyFunction) function, heap, frame.thread, awaited);
    }

    public static Object boundFunction(Object callee) {
        return callee instanceof PyMethod method ? method.function : null;
    }

    public static Object boundSelf(Object method) {
        return ((PyMethod) method).self;
    }

    /** Returns what a {@link BoundAttribute} calls. */
    public static Object unwrapped(Object method) {
        return method instanceof BoundAttribute bound ? bound.value : null;
    }

    /** Tells whether the callee is this built-in, bound to anything. */
    public static boolean isBuiltin(Object callee, NativeFunction function) {
        return callee instanceof PyBuiltinFunction builtin && builtin.function == function;
    }

    public static Object receiverOf(Object builtin) {
        return ((PyBuiltinFunction) builtin).receiver;
    }

    /** Makes an instance of a class without a finalizer. */
    public static Object newInstance(Shape root) {
        return new PyObject(root, new Object[root.capacity]);
    }

    public static Object packedPair(double first, double second, Shape packed) {
        return new RealInstance(packed, first, second);
    }

    public static Object packedTriple(double first, double second, double third, Shape packed) {
        return RealInstance.of(packed, first, second, third);
    }

    public static boolean areValid(double first, double second, double third) {
        return DoubleOps.isValid(first) && DoubleOps.isValid(second) && DoubleOps.isValid(third);
    }

    public static Object filledInstance(Object[] values, Shape shape) {
        return new PyObject(shape, values);
    }

    /** Checks what {@code __init__} returned, and gives the instance. */
    public static Object initialized(Object result, Object instance) {
        return Construction.initialized(instance, result);
    }

    /** Tells whether what {@code __new__} has returned needs no {@code __init__}. */
    public static boolean isComplete(Object instance, PyType type) {
        return Types.of(instance) == type && type.construction().onlyAllocates;
    }

    /** Completes the call of a class, after its {@code __new__}. */
    public static Object initialize(Object instance, Object[] args, PyStr[] names, PyType type) {
        return type.construction().initialize(instance, args, names);
    }

    public static Object listOf(Object iterable) {
        return Iteration.toList(iterable);
    }

    public static Object newSet() {
        return new PySet();
    }

    public static Object setOf(Object iterable) {
        return PySet.from(iterable);
    }

    public static Object typeOf(Object value) {
        return Types.of(value);
    }

    /** Tells whether {@code super()} is the built-in, and is called in this class. */
    public static boolean isSuperOf(Object callee, PyCell cell, PyType start) {
        return callee == PySuper.TYPE && cell.value == start;
    }

    public static Object function(LinkedCode code) {
        return new PyFunction(code, null);
    }

    public static Object closedFunction(Object[] closure, LinkedCode code) {
        return new PyFunction(code, (PyCell[]) closure);
    }
}
