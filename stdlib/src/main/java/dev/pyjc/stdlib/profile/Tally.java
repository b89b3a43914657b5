package dev.pyjc.stdlib.profile;

import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import java.util.IdentityHashMap;
import java.util.Map;

/** The calls of one function: all of them, or those from one caller. */
final class Tally {
    static final PyType ENTRY = StructSequence.define(
            "_lsprof.profiler_entry", 6, "code", "callcount", "reccallcount", "totaltime", "inlinetime", "calls");
    static final PyType SUBENTRY = StructSequence.define(
            "_lsprof.profiler_subentry", 5, "code", "callcount", "reccallcount", "totaltime", "inlinetime");

    private final Object code;
    private final Map<Object, Tally> callees = new IdentityHashMap<>(2);
    private long calls;
    private long recursiveCalls;
    private int running;
    private double totalTime;
    private double ownTime;

    /** Takes null for the root, whose callees are all functions. */
    Tally(Object code) {
        this.code = code;
    }

    /** Notes that a call of some code has begun, and returns that code's tally. */
    Tally begin(Object callee) {
        Tally tally = callees.get(callee);
        if (tally == null) {
            tally = new Tally(callee);
            callees.put(callee, tally);
        }
        tally.running++;
        return tally;
    }

    /** The time of a recursive call is already part of the outermost one's total. */
    void end(double total, double own) {
        calls++;
        ownTime += own;
        if (--running == 0) {
            totalTime += total;
        } else {
            recursiveCalls++;
        }
    }

    /** The callees as entries of a type, with times in seconds. */
    PyList report(PyType type, double unit) {
        PyList entries = new PyList();
        for (Tally callee : callees.values()) {
            if (callee.calls > 0) {
                entries.append(callee.entry(type, unit));
            }
        }
        return entries;
    }

    private Object entry(PyType type, double unit) {
        if (type == SUBENTRY) {
            return StructSequence.of(type, code, calls, recursiveCalls, totalTime * unit, ownTime * unit);
        }
        Object inner = callees.isEmpty() ? Py.NONE : report(SUBENTRY, unit);
        return StructSequence.of(type, code, calls, recursiveCalls, totalTime * unit, ownTime * unit, inner);
    }
}
