package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** Saves an object from the tuple that its {@code __reduce__} returned. */
final class PickleReductions {
    private final PickleSaver saver;

    PickleReductions(PickleSaver saver) {
        this.saver = saver;
    }

    private static PyError wrong(String what, String expected, Object actual) {
        return PickleModule.picklingError(
                what + " must be " + expected + ", not " + Types.of(actual).displayName());
    }

    private static void require(boolean holds, String ordinal, String expected, Object actual) {
        if (!holds) {
            throw wrong(ordinal + " item of the tuple returned by __reduce__", expected, actual);
        }
    }

    private static Object optional(PyTuple parts, int index) {
        return index < parts.size() && parts.get(index) != Py.NONE ? parts.get(index) : null;
    }

    void save(Object reduced, Object value) {
        if (!(reduced instanceof PyTuple parts)) {
            throw PickleModule.picklingError("__reduce__ must return a string or tuple, not "
                    + Types.of(reduced).displayName());
        }
        if (parts.size() < 2 || parts.size() > 6) {
            throw PickleModule.picklingError("tuple returned by __reduce__ must contain 2 through 6 elements");
        }
        Object state = optional(parts, 2);
        Object items = optional(parts, 3);
        Object pairs = optional(parts, 4);
        Object setter = optional(parts, 5);
        require(Calls.isCallable(parts.get(0)), "first", "callable", parts.get(0));
        require(parts.get(1) instanceof PyTuple, "second", "a tuple", parts.get(1));
        require(items == null || Iteration.isIterator(items), "fourth", "an iterator", items);
        require(pairs == null || Iteration.isIterator(pairs), "fifth", "an iterator", pairs);
        require(setter == null || Calls.isCallable(setter), "sixth", "callable", setter);

        saveCreation(parts.get(0), (PyTuple) parts.get(1), value);
        if (saver.isMemoized(value)) {
            saver.out.op(PickleOp.POP);
            saver.recall(value);
        } else {
            saver.memoize(value);
        }
        if (items != null) {
            saver.saveEntries(items, value, false, false);
        }
        if (pairs != null) {
            saver.saveEntries(pairs, value, true, false);
        }
        if (state != null) {
            saveState(state, setter, value);
        }
    }

    private void saveState(Object state, Object setter, Object value) {
        if (setter == null) {
            saver.savePart(state, value, "state");
            saver.out.op(PickleOp.BUILD);
            return;
        }
        saver.savePart(setter, value, "state setter");
        saver.save(value);
        saver.savePart(state, value, "state");
        saver.out.op(PickleOp.TUPLE2);
        saver.out.op(PickleOp.REDUCE);
        saver.out.op(PickleOp.POP);
    }

    private void saveCreation(Object function, PyTuple arguments, Object value) {
        String name = saver.protocol >= 2 && Attributes.find(function, "__name__") instanceof PyStr text
                ? text.toString()
                : "";
        if (name.equals("__newobj_ex__")) {
            saveNewWithKeywords(arguments, value);
        } else if (name.equals("__newobj__")) {
            if (arguments.size() == 0) {
                throw PickleModule.picklingError("__newobj__ expected at least 1 argument, got 0");
            }
            saver.savePart(checkedClass(arguments.get(0), value, name), value, "class");
            Object rest = PyTuple.of(Arrays.copyOfRange(arguments.items(), 1, arguments.size()));
            saver.savePart(rest, value, "__new__ arguments");
            saver.out.op(PickleOp.NEWOBJ);
        } else {
            saver.savePart(function, value, "reconstructor");
            saver.savePart(arguments, value, "reconstructor arguments");
            saver.out.op(PickleOp.REDUCE);
        }
    }

    private static Object checkedClass(Object cls, Object value, String function) {
        String what = "first argument to " + function + "()";
        if (!(cls instanceof PyType)) {
            throw wrong(what, "a class", cls);
        }
        Object claimed = Attributes.find(value, "__class__");
        Object actual = claimed != null ? claimed : Types.of(value);
        if (actual != cls) {
            throw PickleModule.picklingError(what + " must be " + Convert.repr(actual) + ", not " + Convert.repr(cls));
        }
        return cls;
    }

    private void saveNewWithKeywords(PyTuple arguments, Object value) {
        if (arguments.size() != 3) {
            throw PickleModule.picklingError("__newobj_ex__ expected 3 arguments, got " + arguments.size());
        }
        Object cls = checkedClass(arguments.get(0), value, "__newobj_ex__");
        if (!(arguments.get(1) instanceof PyTuple positional)) {
            throw wrong("second argument to __newobj_ex__()", "a tuple", arguments.get(1));
        }
        if (!(arguments.get(2) instanceof PyDict keywords)) {
            throw wrong("third argument to __newobj_ex__()", "a dict", arguments.get(2));
        }
        if (saver.protocol >= 4) {
            saver.savePart(cls, value, "class");
            saver.savePart(positional, value, "__new__ arguments");
            saver.savePart(keywords, value, "__new__ arguments");
            saver.out.op(PickleOp.NEWOBJ_EX);
            return;
        }
        Object[] bound = Calls.prepend(Attributes.get(cls, "__new__"), Calls.prepend(cls, positional.items()));
        Object partial = Calls.applyDict(Attributes.get(Imports.module("functools"), "partial"), bound, keywords);
        saver.savePart(partial, value, "reconstructor");
        saver.save(PyTuple.EMPTY);
        saver.out.op(PickleOp.REDUCE);
    }
}
