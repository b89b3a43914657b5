package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;

/** Builds the results of {@code __reduce__} for built-in iterators. */
public final class IteratorPickling {
    private IteratorPickling() {}

    /**
     * The built-in function {@code iter} or {@code reversed}. Finding it can run Python code, so callers fetch it
     * before they read their own state.
     */
    public static Object builtin(String name) {
        PyFrame caller = Frames.current();
        Object builtins = caller == null ? Interpreter.current().builtins.dict() : caller.builtins();
        try {
            return Items.get(builtins, PyStr.intern(name));
        } catch (PyError error) {
            throw error.matches(Exc.KeyError) ? Errors.attributeError(name) : error;
        }
    }

    /** Recreates an iterator from the items that {@code twin}, a copy of it, has left. */
    static PyTuple byRemainingItems(PyIterator twin) {
        return PyTuple.of(builtin("iter"), PyTuple.of(PyList.wrap(Iteration.toArray(twin))));
    }

    /** Recreates an iterator as {@code function(sequence)} moved to a position, or as an empty one for null. */
    public static PyTuple byPosition(Object function, Object sequence, long position, Object empty) {
        return sequence == null
                ? PyTuple.of(function, PyTuple.of(empty))
                : PyTuple.of(function, PyTuple.of(sequence), position);
    }
}
