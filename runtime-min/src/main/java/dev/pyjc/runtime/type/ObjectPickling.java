package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyBuiltinFunction;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** The default way to take an object apart for {@code pickle} and {@code copy}. */
public final class ObjectPickling {
    private static final PyStr REDUCE = PyStr.intern("__reduce__");
    private static final PyStr GETSTATE = PyStr.intern("__getstate__");

    private ObjectPickling() {}

    /** Describes the object for pickle. */
    @Method
    static Object __reduce__(Object self) {
        return reduce(self, 0);
    }

    /** Describes the object for pickle, in the given protocol. */
    @Method
    static Object __reduce_ex__(Object self, int protocol) {
        Object own = Attributes.find(self, REDUCE);
        if (own != null && Attributes.get(Types.of(self), REDUCE) != PyType.OBJECT.lookup(REDUCE)) {
            return Calls.call(own);
        }
        return reduce(self, protocol);
    }

    /** The attributes of the object, for pickle. */
    @Method
    static Object __getstate__(Object self) {
        return defaultState(self, false);
    }

    /** The state by the object's own {@code __getstate__}. */
    public static Object getState(Object self) {
        return state(self, false);
    }

    private static Object state(Object self, boolean required) {
        Object method = Attributes.get(self, GETSTATE);
        boolean inherited = method instanceof PyBuiltinFunction builtin
                && builtin.receiver == self
                && builtin.function.owner() == PyType.OBJECT
                && builtin.function.name() == GETSTATE;
        return inherited ? defaultState(self, required) : Calls.call(method);
    }

    /** With {@code required}, nothing else rebuilds the object, so it must have no contents that Java holds. */
    private static Object defaultState(Object self, boolean required) {
        PyType cls = Types.of(self);
        if (required && cls.builtinBase() != PyType.OBJECT) {
            throw cannotPickle(cls);
        }
        boolean hasAttributes = self instanceof PyObject object && cls.hasDict() && !InstanceStorage.isEmpty(object);
        Object state = hasAttributes ? InstanceStorage.dict((PyObject) self) : Py.NONE;
        Object names = slotNames(cls);
        PyDict slots = new PyDict();
        for (Object name : names == Py.NONE ? Py.NO_ARGS : ((PyList) names).toArray()) {
            Object value = Attributes.find(self, Attributes.name(name));
            if (value != null) {
                slots.put(name, value);
            }
        }
        return slots.size() == 0 ? state : PyTuple.of(state, slots);
    }

    private static Object slotNames(PyType cls) {
        Object cached = cls.dict().getString("__slotnames__");
        Object names = cached != null ? cached : Calls.method(Imports.module("copyreg"), "_slotnames", cls);
        if (names != Py.NONE && !(names instanceof PyList)) {
            throw Errors.typeError(
                    cached == null
                            ? "copyreg._slotnames didn't return a list or None"
                            : cls.fullName() + ".__slotnames__ should be a list or None, not " + Types.name(names));
        }
        return names;
    }

    private static PyError cannotPickle(PyType cls) {
        return Errors.typeError("cannot pickle '" + cls.fullName() + "' object");
    }

    private static Object reduce(Object self, long protocol) {
        Object copyreg = Imports.module("copyreg");
        PyType cls = Types.of(self);
        PyType builtin = cls.builtinBase();
        if (builtin != PyType.OBJECT && builtin.slot(Slot.NEW) == PyType.OBJECT.slot(Slot.NEW)) {
            throw cannotPickle(cls);
        }
        if (protocol < 2) {
            return Calls.method(copyreg, "_reduce_ex", self, protocol);
        }
        PyTuple given = newArguments(self);
        PyTuple args = given == null ? PyTuple.EMPTY : (PyTuple) given.get(0);
        boolean keywords = given != null && ((PyDict) given.get(1)).size() > 0;
        return PyTuple.of(
                Attributes.get(copyreg, keywords ? "__newobj_ex__" : "__newobj__"),
                keywords ? PyTuple.of(cls, args, given.get(1)) : PyTuple.of(Calls.prepend(cls, args.items())),
                state(self, given == null && !(self instanceof PyList) && !(self instanceof PyDict)),
                self instanceof PyList ? Iteration.iter(self) : Py.NONE,
                self instanceof PyDict ? Iteration.iter(Calls.method(self, "items")) : Py.NONE);
    }

    /** The tuple and dict that {@code __new__} wants, as a pair, or null if the class does not say. */
    private static PyTuple newArguments(Object self) {
        Object extended = Attributes.special(self, "__getnewargs_ex__");
        if (extended != null) {
            return checkedPair(Calls.call(extended));
        }
        Object plain = Attributes.special(self, "__getnewargs__");
        if (plain == null) {
            return null;
        }
        Object args = Calls.call(plain);
        if (!(args instanceof PyTuple)) {
            throw Errors.typeError("__getnewargs__ should return a tuple, not '" + Types.name(args) + "'");
        }
        return PyTuple.of(args, new PyDict());
    }

    private static PyTuple checkedPair(Object result) {
        if (!(result instanceof PyTuple pair)) {
            throw Errors.typeError("__getnewargs_ex__ should return a tuple, not '" + Types.name(result) + "'");
        }
        if (pair.size() != 2) {
            throw Errors.valueError("__getnewargs_ex__ should return a tuple of len 2, not " + pair.size());
        }
        if (!(pair.get(0) instanceof PyTuple)) {
            throw wrongItem("first", "tuple", pair.get(0));
        }
        if (!(pair.get(1) instanceof PyDict)) {
            throw wrongItem("second", "dict", pair.get(1));
        }
        return pair;
    }

    private static PyError wrongItem(String position, String wanted, Object item) {
        return Errors.typeError(position + " item of the tuple returned by __getnewargs_ex__ must be a " + wanted
                + ", not '" + Types.name(item) + "'");
    }
}
