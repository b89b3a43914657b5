package dev.pyjc.stdlib.abc;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.FunctionWrapper;
import dev.pyjc.runtime.type.InstanceChecks;
import java.util.concurrent.atomic.AtomicLong;

/** The machinery of the abc module. */
@NativeModule("_abc")
final class AbcModule {
    private static final PyStr DATA = PyStr.intern("_abc_impl");
    private static final PyStr CLASS = PyStr.intern("__class__");
    private static final PyStr ABSTRACT_METHODS = PyStr.intern("__abstractmethods__");
    private static final PyStr SUBCLASS_CHECK = Slot.SUBCLASSCHECK.methodName;
    private static final int PATTERN_KINDS = TypeFlags.SEQUENCE | TypeFlags.MAPPING;

    /** Each registration may turn an earlier "no" of any abstract class into a "yes". */
    private final AtomicLong registrations = new AtomicLong();

    private static AbcData data(Object cls) {
        if (Attributes.get(cls, DATA) instanceof AbcData data) {
            return data;
        }
        throw Errors.typeError("_abc_impl is set to a wrong type");
    }

    /** A value that changes whenever a class is registered with any abstract class. */
    @Export
    long get_cache_token() {
        return registrations.get();
    }

    /** Prepares a new abstract class. */
    @Export
    static void _abc_init(Object cls) {
        Attributes.set(cls, ABSTRACT_METHODS, Calls.call(PyFrozenSet.TYPE, abstractNames(cls)));
        Attributes.set(cls, DATA, new AbcData());
        PyStr key = PyStr.intern("__abc_tpflags__");
        if (cls instanceof PyType type && type.dict().get(key) instanceof Long flags) {
            if ((flags & PATTERN_KINDS) == PATTERN_KINDS) {
                throw Errors.typeError("__abc_tpflags__ cannot be both Py_TPFLAGS_SEQUENCE and Py_TPFLAGS_MAPPING");
            }
            type.with(flags.intValue() & PATTERN_KINDS).define(key, null);
        }
    }

    private static PyList abstractNames(Object cls) {
        PyList names = new PyList();
        for (Object item : Iteration.toArray(Calls.method(Attributes.get(cls, "__dict__"), "items"))) {
            Object[] pair = Iteration.toArray(item);
            if (pair.length != 2) {
                throw Errors.typeError("items() returned item which size is not 2");
            }
            if (FunctionWrapper.isAbstract(pair[1])) {
                names.append(pair[0]);
            }
        }
        for (Object base : Iteration.toArray(Attributes.get(cls, "__bases__"))) {
            Object inherited = Attributes.find(base, ABSTRACT_METHODS);
            for (Object name : inherited == null ? Py.NO_ARGS : Iteration.toArray(inherited)) {
                if (FunctionWrapper.isAbstract(Attributes.find(cls, Attributes.name(name)))) {
                    names.append(name);
                }
            }
        }
        return names;
    }

    /** Registers a virtual subclass, and returns it. */
    @Export
    Object _abc_register(Object cls, Object subclass) {
        if (!(subclass instanceof PyType type)) {
            throw Errors.typeError("Can only register classes");
        }
        if (InstanceChecks.isSubclass(subclass, cls)) {
            return subclass;
        }
        if (InstanceChecks.isSubclass(cls, subclass)) {
            throw Errors.runtimeError("Refusing to create an inheritance cycle");
        }
        data(cls).registry.add(subclass);
        registrations.incrementAndGet();
        if (cls instanceof PyType abstractType && abstractType.has(PATTERN_KINDS)) {
            setPatternKind(type, abstractType.flags() & PATTERN_KINDS);
        }
        return subclass;
    }

    private static void setPatternKind(PyType type, int kind) {
        if (type.isHeap() && (type.flags() & PATTERN_KINDS) != kind) {
            type.without(PATTERN_KINDS).with(kind);
            for (PyType subclass : type.subclasses().list()) {
                setPatternKind(subclass, kind);
            }
        }
    }

    /** The __instancecheck__ of an abstract class. */
    @Export
    Object _abc_instancecheck(Object cls, Object instance) {
        AbcData data = data(cls);
        PyType actual = Types.of(instance);
        Object claimed = actual.reportsOwnClass() ? actual : Attributes.get(instance, CLASS);
        if (data.accepted.contains(claimed)) {
            return true;
        }
        if (claimed == actual && data.rejectedAt == registrations.get() && data.rejected.contains(actual)) {
            return false;
        }
        Object answer = Calls.method(cls, SUBCLASS_CHECK, claimed);
        return claimed == actual || Convert.truth(answer) ? answer : Calls.method(cls, SUBCLASS_CHECK, actual);
    }

    /** The __subclasscheck__ of an abstract class. */
    @Export
    boolean _abc_subclasscheck(Object cls, Object subclass) {
        if (!(subclass instanceof PyType type)) {
            throw Errors.typeError("issubclass() arg 1 must be a class");
        }
        AbcData data = data(cls);
        if (data.accepted.contains(type)) {
            return true;
        }
        long now = registrations.get();
        if (data.rejectedAt != now) {
            data.rejected.clear();
            data.rejectedAt = now;
        } else if (data.rejected.contains(type)) {
            return false;
        }
        boolean derives = derives(type, cls, data);
        (derives ? data.accepted : data.rejected).add(type);
        return derives;
    }

    private static boolean derives(PyType type, Object cls, AbcData data) {
        Object verdict = Calls.method(cls, "__subclasshook__", type);
        if (verdict instanceof Boolean decided) {
            return decided;
        }
        if (verdict != Py.NOT_IMPLEMENTED) {
            throw Errors.of(Exc.AssertionError, "__subclasshook__ must return either False, True, or NotImplemented");
        }
        if ((cls instanceof PyType base && type.isSubtype(base))
                || derivesFromAny(type, data.registry.list().toArray())) {
            return true;
        }
        if (!(Calls.method(cls, "__subclasses__") instanceof PyList subclasses)) {
            throw Errors.typeError("__subclasses__() must return a list");
        }
        return derivesFromAny(type, subclasses.toArray());
    }

    private static boolean derivesFromAny(PyType type, Object[] classes) {
        for (Object cls : classes) {
            if (InstanceChecks.isSubclass(type, cls)) {
                return true;
            }
        }
        return false;
    }

    /** The registry, the two caches and the version of the negative one, for debugging. */
    @Export
    static Object _get_dump(Object cls) {
        AbcData data = data(cls);
        return PyTuple.of(
                references(data.registry), references(data.accepted), references(data.rejected), data.rejectedAt);
    }

    private static Object references(WeakClassSet classes) {
        PyList references = new PyList();
        for (Object cls : classes.list()) {
            references.append(Calls.method(Imports.module("_weakref"), "ref", cls));
        }
        return Calls.call(PySet.TYPE, references);
    }

    /** Forgets the virtual subclasses. */
    @Export
    static void _reset_registry(Object cls) {
        data(cls).registry.clear();
    }

    /** Forgets the answers given so far. */
    @Export
    static void _reset_caches(Object cls) {
        data(cls).accepted.clear();
        data(cls).rejected.clear();
    }
}
