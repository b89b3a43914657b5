package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;

/** Fills a dict from a mapping or from an iterable of pairs, as {@code dict.update} does. */
public final class DictUpdates {
    private DictUpdates() {}

    /** Whether a dict's table may be read directly: its class has not replaced {@code __iter__}. */
    static boolean iteratesAsDict(PyDict dict) {
        return dict.type() == PyDict.TYPE || dict.type().slot(Slot.ITER) == PyDict.TYPE.slot(Slot.ITER);
    }

    public static void update(PyDict target, Object source) {
        if (source instanceof PyDict dict && iteratesAsDict(dict)) {
            int size = dict.size();
            target.putAll(dict);
            if (dict.size() != size
                    && (!Concurrency.active || Interpreter.current().threads().size() == 1)) {
                throw Errors.runtimeError("dict mutated during update");
            }
            return;
        }
        Object keys = Attributes.find(source, "keys");
        if (keys == null) {
            addPairs(target, source);
            return;
        }
        Object view = Calls.call(keys);
        if (!Iteration.isIterable(view)) {
            throw Errors.typeError(
                    Types.name(source) + ".keys() returned a non-iterable (type " + Types.name(view) + ")");
        }
        for (Object key : Iteration.toArray(view)) {
            target.put(key, Items.get(source, key));
        }
    }

    private static void addPairs(PyDict target, Object source) {
        Object iterator = Iteration.iter(source);
        long index = 0;
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator), index++) {
            Object[] pair = Iteration.itemsOf(item);
            if (pair == null) {
                pair = unpack(item, index);
            }
            if (pair.length != 2) {
                throw Errors.valueError("dictionary update sequence element #" + index + " has length " + pair.length
                        + "; 2 is required");
            }
            target.put(pair[0], pair[1]);
        }
    }

    private static Object[] unpack(Object item, long index) {
        try {
            if (!Iteration.isIterable(item)) {
                throw Errors.typeError("object is not iterable");
            }
            return Iteration.toArray(item);
        } catch (PyError e) {
            if (e.matches(Exc.TypeError)) {
                String note = "Cannot convert dictionary update sequence element #" + index + " to a sequence";
                Calls.method(e.value, "add_note", PyStr.of(note));
            }
            throw e;
        }
    }
}
