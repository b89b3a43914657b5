package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** Calls into the {@code typing} module, which holds the rarer half of the logic and is imported on first need. */
final class TypingCalls {
    private TypingCalls() {}

    static Object member(String name) {
        return Attributes.get(Imports.module("typing"), name);
    }

    /** Returns an argument as a type, with a string made a forward reference. */
    static Object checkType(Object argument, String message) {
        if (argument == Py.NONE) {
            return Py.NONE.type();
        }
        return UnionType.accepts(argument) ? argument : Calls.call(member("_type_check"), argument, PyStr.of(message));
    }

    static Object unpacked(Object value) {
        return Items.get(member("Unpack"), value);
    }

    /** Returns what a star before a type variable tuple or an alias iterates over. */
    static Object unpackingIterator(Object value) {
        return Iteration.iter(PyTuple.of(unpacked(value)));
    }

    /** Returns type parameters as they stand in a subscript, where a type variable tuple is unpacked. */
    static PyTuple asArguments(PyTuple parameters) {
        Object[] items = parameters.items().clone();
        for (int i = 0; i < items.length; i++) {
            items[i] = items[i] instanceof PyTypeVarTuple ? unpacked(items[i]) : items[i];
        }
        return PyTuple.of(items);
    }

    /** Returns the name of the module whose code is running, or None. */
    static Object callerModule() {
        PyFrame frame = Frames.current();
        return Py.noneIfNull(frame == null ? null : frame.globals().getString("__name__"));
    }
}
