package dev.pyjc.runtime.system;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import java.util.ArrayList;
import java.util.List;

/** The functions registered with {@code atexit}. */
public final class ExitFunctions {
    /** Tuples of a function, its arguments and its keyword arguments. */
    private final List<PyTuple> calls = new ArrayList<>();

    public static ExitFunctions current() {
        return Interpreter.current().state(ExitFunctions.class);
    }

    public synchronized void add(Object function, Object[] args, PyDict kwargs) {
        calls.add(PyTuple.of(function, PyTuple.of(args), kwargs));
    }

    /** Removes every registration of a function that equals this one. */
    public void remove(Object function) {
        for (PyTuple call : snapshot()) {
            if (Comparisons.equal(function, call.get(0))) {
                synchronized (this) {
                    calls.removeIf(other -> other == call);
                }
            }
        }
    }

    public synchronized void clear() {
        calls.clear();
    }

    public synchronized List<PyTuple> snapshot() {
        return new ArrayList<>(calls);
    }

    /** Calls the functions, the newest first, and forgets them. */
    public void run() {
        List<PyTuple> due = snapshot();
        for (int i = due.size() - 1; i >= 0; i--) {
            PyTuple call = due.get(i);
            try {
                Calls.applyDict(call.get(0), ((PyTuple) call.get(1)).items(), (PyDict) call.get(2));
            } catch (PyError error) {
                Unraisable.report(error, "Exception ignored in atexit callback " + Unraisable.repr(call.get(0)), null);
            }
        }
        clear();
    }
}
