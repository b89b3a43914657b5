package dev.pyjc.stdlib.functional;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyMethod;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.ReprGuard;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** Create a new function with partial application of the given arguments and keywords. */
final class PyPartial extends PyObject {
    static final PyType TYPE = PyType.builtin("functools.partial", PyPartial.class)
            .subclassable()
            .withDict()
            .weakReferable()
            .generic();

    /** Function object to use in future partial calls. */
    @Field
    Object func;

    /** Tuple of arguments to future partial calls. */
    @Field
    PyTuple args;

    /** Dictionary of keyword arguments to future partial calls. */
    @Field
    PyDict keywords;

    private int placeholders;

    private PyPartial(PyType cls, Object func, PyTuple args, PyDict keywords) {
        super(cls);
        assign(func, args, keywords);
    }

    private void assign(Object function, PyTuple arguments, PyDict labelled) {
        int count = 0;
        for (Object argument : arguments.items()) {
            count += argument == Placeholder.INSTANCE ? 1 : 0;
        }
        func = function;
        args = arguments;
        keywords = labelled;
        placeholders = count;
    }

    @Constructor("func=?, /, *args, **keywords")
    static Object create(PyType cls, Object func, Object[] args, PyDict keywords) {
        if (func == null) {
            throw Errors.typeError("type 'partial' takes at least one argument");
        }
        if (!Calls.isCallable(func)) {
            throw Errors.typeError("the first argument must be callable");
        }
        rejectTrailingPlaceholder(args);
        for (DictCursor entry = keywords.cursor(); entry.advance(); ) {
            if (entry.value == Placeholder.INSTANCE) {
                throw Errors.typeError("Placeholder cannot be passed as a keyword argument");
            }
        }
        if (func instanceof PyPartial inner
                && inner.type().slot(Slot.CALL) == TYPE.slot(Slot.CALL)
                && Attributes.dict(inner).size() == 0) {
            return new PyPartial(cls, inner.func, PyTuple.of(inner.merge(args, args.length)), inner.with(keywords));
        }
        return new PyPartial(cls, func, PyTuple.of(args), keywords);
    }

    private static void rejectTrailingPlaceholder(Object[] args) {
        if (args.length > 0 && args[args.length - 1] == Placeholder.INSTANCE) {
            throw Errors.typeError("trailing Placeholders are not allowed");
        }
    }

    private PyDict with(PyDict overrides) {
        PyDict merged = keywords.copy();
        for (DictCursor entry = overrides.cursor(); entry.advance(); ) {
            merged.put(entry.key, entry.value);
        }
        return merged;
    }

    /** Fills the placeholders from the first {@code count} of the given arguments, and appends the others of those. */
    private Object[] merge(Object[] given, int count) {
        Object[] stored = args.items();
        Object[] merged = new Object[stored.length + count];
        int used = 0;
        for (int i = 0; i < stored.length; i++) {
            merged[i] = stored[i] == Placeholder.INSTANCE && used < count ? given[used++] : stored[i];
        }
        System.arraycopy(given, used, merged, stored.length, count - used);
        return used == 0 ? merged : Arrays.copyOf(merged, merged.length - used);
    }

    @Override
    public Object call(Object[] given, PyStr[] names) {
        return type() == TYPE ? __call__(given, names) : super.call(given, names);
    }

    @Method
    Object __call__(Object[] given, PyStr[] names) {
        int positional = given.length - (names == null ? 0 : names.length);
        if (positional < placeholders) {
            throw Errors.typeError("missing positional arguments in 'partial' call; expected at least " + placeholders
                    + ", got " + positional);
        }
        ThreadState thread = ThreadState.current();
        thread.enterRecursive(" while calling a Python object");
        try {
            if (keywords.size() == 0) {
                return Calls.apply(func, merge(given, given.length), names);
            }
            PyDict labelled = names == null ? keywords : keywords.copy();
            for (int i = positional; i < given.length; i++) {
                labelled.put(names[i - positional], given[i]);
            }
            return Calls.applyDict(func, merge(given, positional), labelled);
        } finally {
            thread.leaveRecursive();
        }
    }

    @Method("instance, owner=None, /")
    Object __get__(Object instance, Object owner) {
        return instance == Py.NONE ? this : new PyMethod(this, instance);
    }

    @Method
    Object __reduce__() {
        PyDict attributes = Attributes.dict(this);
        Object state = PyTuple.of(func, args, keywords, attributes.size() == 0 ? Py.NONE : attributes);
        return PyTuple.of(type(), PyTuple.of(func), state);
    }

    @Method
    void __setstate__(Object state) {
        if (!(state instanceof PyTuple parts)
                || parts.size() != 4
                || !Calls.isCallable(parts.get(0))
                || !(parts.get(1) instanceof PyTuple arguments)
                || !isDictOrNone(parts.get(2))
                || !isDictOrNone(parts.get(3))) {
            throw Errors.typeError("invalid partial state");
        }
        rejectTrailingPlaceholder(arguments.items());
        PyDict labelled = parts.get(2) instanceof PyDict dict ? dict : new PyDict();
        assign(
                parts.get(0),
                arguments.type() == PyTuple.TYPE ? arguments : PyTuple.of(arguments.items()),
                labelled.type() == PyDict.TYPE ? labelled : labelled.copy());
        Attributes.set(this, "__dict__", parts.get(3) == Py.NONE ? new PyDict() : parts.get(3));
    }

    private static boolean isDictOrNone(Object value) {
        return value == Py.NONE || value instanceof PyDict;
    }

    @Method
    String __repr__() {
        if (!ReprGuard.enter(this)) {
            return "...";
        }
        try {
            Object function = func;
            PyDict labelled = keywords;
            StringBuilder arguments = new StringBuilder();
            for (Object argument : args.items()) {
                arguments.append(", ").append(Convert.repr(argument));
            }
            for (DictCursor entry = labelled.cursor(); entry.advance(); ) {
                arguments.append(", ").append(Convert.str(entry.key));
                arguments.append('=').append(Convert.repr(entry.value));
            }
            return Attributes.get(type(), "__module__") + "." + Attributes.get(type(), "__qualname__") + "("
                    + Convert.repr(function) + arguments + ")";
        } finally {
            ReprGuard.leave(this);
        }
    }
}
