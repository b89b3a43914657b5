package dev.pyjc.stdlib.profile;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.CallObserver;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.system.Unraisable;
import dev.pyjc.runtime.text.PyStr;

/** Builds a profiler object using the specified timer function. It follows the thread that enables it. */
final class PyProfiler extends PyObject implements CallObserver {
    static final PyType TYPE =
            PyType.builtin("_lsprof.Profiler", PyProfiler.class).subclassable();

    private static final double NANOSECOND = 1e-9;
    private static final PyStr DISABLE = PyStr.of("<method 'disable' of '_lsprof.Profiler' objects>");

    /** A call that has not returned yet. */
    private static final class Call {
        Call caller;
        int depth;
        Tally function;
        Tally fromCaller;
        double start;
        double inCallees;
    }

    private final long origin = System.nanoTime();
    private Tally functions = new Tally(null);
    private Call innermost;
    private ThreadState followed;
    private Object timer;
    private double unit = NANOSECOND;
    private boolean recordsCallers = true;
    private boolean inTimer;

    private PyProfiler(PyType type) {
        super(type);
    }

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PyProfiler(cls);
    }

    @Method("timer=None, timeunit=0.0, subcalls=True, builtins=True")
    void __init__(Object clock, double timeUnit, boolean subcalls, boolean builtins) {
        timer = Py.nullIfNone(clock);
        unit = timer == null ? NANOSECOND : timeUnit > 0 ? timeUnit : 1;
        recordsCallers = subcalls;
    }

    private double now() {
        if (timer == null) {
            return (double) (System.nanoTime() - origin);
        }
        inTimer = true;
        try {
            return Convert.toDouble(Calls.call(timer));
        } catch (PyError error) {
            Unraisable.report(error, "Exception ignored while calling _lsprof timer " + Unraisable.repr(timer), null);
            return 0;
        } finally {
            inTimer = false;
        }
    }

    @Override
    public synchronized void entering(Object code, int depth) {
        if (inTimer) {
            return;
        }
        Call call = new Call();
        call.depth = depth;
        call.start = now();
        call.caller = innermost;
        call.function = functions.begin(code);
        call.fromCaller = recordsCallers && innermost != null ? innermost.function.begin(code) : null;
        innermost = call;
    }

    @Override
    public synchronized void left(int depth) {
        while (!inTimer && innermost != null && innermost.depth >= depth) {
            Call call = innermost;
            innermost = call.caller;
            double total = now() - call.start;
            call.function.end(total, total - call.inCallees);
            if (call.fromCaller != null) {
                call.fromCaller.end(total, total - call.inCallees);
            }
            if (call.caller != null) {
                call.caller.inCallees += total;
            }
        }
    }

    /** Start collecting profiling information. */
    @Method("subcalls=?, builtins=True")
    synchronized void enable(Object subcalls, boolean builtins) {
        ThreadState thread = ThreadState.current();
        if (followed != null || thread.observer() != null) {
            throw Errors.valueError("Another profiling tool is already active");
        }
        recordsCallers = subcalls == null ? recordsCallers : Convert.truth(subcalls);
        followed = thread;
        thread.observe(this);
    }

    /** Stop collecting profiling information. */
    @Method
    synchronized void disable() {
        if (followed != null) {
            followed.observe(null);
            // As on CPython, this call is listed too. Without any entry, pstats refuses a profile.
            entering(DISABLE, followed.depth);
            followed = null;
            left(0);
        }
    }

    /** Clear all profiling information collected so far. */
    @Method
    synchronized void clear() {
        functions = new Tally(null);
        innermost = null;
    }

    /** Return a list of profiler_entry objects, one for each function that was called. */
    @Method
    synchronized Object getstats() {
        return functions.report(Tally.ENTRY, unit);
    }
}
