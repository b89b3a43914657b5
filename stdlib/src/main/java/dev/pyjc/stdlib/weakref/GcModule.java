package dev.pyjc.stdlib.weakref;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.memory.Finalizers;
import dev.pyjc.runtime.memory.Reaper;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DroppedFiles;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.system.Unraisable;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Access to the garbage collector, which is the JVM's. */
@NativeModule("gc")
final class GcModule {
    @Constant
    static final int DEBUG_STATS = 1;

    @Constant
    static final int DEBUG_COLLECTABLE = 2;

    @Constant
    static final int DEBUG_UNCOLLECTABLE = 4;

    @Constant
    static final int DEBUG_SAVEALL = 32;

    @Constant
    static final int DEBUG_LEAK = DEBUG_COLLECTABLE | DEBUG_UNCOLLECTABLE | DEBUG_SAVEALL;

    private static final int GENERATIONS = 3;

    /** How many times as long as its collection a background thread then waits. */
    private static final int PAUSE_SHARE = 2;

    /** Tuning that programs set and read back. The JVM's collector does not use it. */
    private final long[] thresholds = {2000, 10, 0};

    private final long[] collections = new long[GENERATIONS];
    private final long[] collected = new long[GENERATIONS];
    private final PyList callbacks = new PyList();
    private final AtomicBoolean collecting = new AtomicBoolean();
    private long debugFlags;

    @Init
    void init(PyModule module) {
        module.add("garbage", new PyList());
        module.add("callbacks", callbacks);
    }

    /** Run a full collection, then the weak reference callbacks and finalizers that are due. Return their number. */
    @Export("generation=2")
    long collect(int generation) {
        if (generation < 0 || generation >= GENERATIONS) {
            throw Errors.valueError("invalid generation");
        }
        if (!collecting.compareAndSet(false, true)) {
            return 0;
        }
        try {
            notifyCallbacks("start", generation, 0);
            DroppedFiles.flush();
            long start = System.nanoTime();
            int found = Reaper.current().collect();
            yieldToOtherThreads(System.nanoTime() - start);
            DroppedFiles.close();
            collections[generation]++;
            collected[generation] += found;
            notifyCallbacks("stop", generation, found);
            return found;
        } finally {
            collecting.set(false);
        }
    }

    /** A full collection stops every thread, so a background thread that collects in a loop would starve the rest. */
    private static void yieldToOtherThreads(long pauseNanos) {
        if (ThreadState.current() != Interpreter.current().mainThread()) {
            LockSupport.parkNanos(PAUSE_SHARE * pauseNanos);
        }
    }

    private void notifyCallbacks(String phase, long generation, long found) {
        for (Object callback : callbacks.toArray()) {
            PyDict info = new PyDict();
            info.putString("generation", generation);
            info.putString("collected", found);
            info.putString("uncollectable", 0L);
            try {
                Calls.call(callback, PyStr.of(phase), info);
            } catch (PyError error) {
                Unraisable.report(
                        error, "Exception ignored while calling GC callback " + Unraisable.repr(callback), null);
            }
        }
    }

    /** Let weak reference callbacks and finalizers run whenever they are due. */
    @Export
    static void enable() {
        Reaper.current().setEnabled(true);
    }

    /** Hold weak reference callbacks and finalizers back until collect() or enable(). */
    @Export
    static void disable() {
        Reaper.current().setEnabled(false);
    }

    /** Return whether callbacks and finalizers run without a call of collect(). */
    @Export
    static boolean isenabled() {
        return Reaper.current().isEnabled();
    }

    /** Accept the hint that the present objects are long-lived. The JVM's collector finds that out by itself. */
    @Export
    static void freeze() {}

    /** Withdraw the hint given by freeze(). */
    @Export
    static void unfreeze() {}

    /** Return 0: no object is exempt from collection. */
    @Export
    static int get_freeze_count() {
        return 0;
    }

    /** Record the debugging flags. */
    @Export
    void set_debug(long flags) {
        debugFlags = flags;
    }

    /** Return the debugging flags. */
    @Export
    long get_debug() {
        return debugFlags;
    }

    /** Record the collection thresholds. */
    @Export("threshold0, threshold1=?, threshold2=?, /")
    void set_threshold(long threshold0, Object threshold1, Object threshold2) {
        thresholds[0] = threshold0;
        thresholds[1] = threshold1 == null ? thresholds[1] : Convert.toLong(threshold1);
        thresholds[2] = threshold2 == null ? thresholds[2] : Convert.toLong(threshold2);
    }

    /** Return the collection thresholds. */
    @Export
    Object get_threshold() {
        return PyTuple.of(thresholds[0], thresholds[1], thresholds[2]);
    }

    /** Return the number of objects queued in each generation; the JVM keeps no such queues. */
    @Export
    static Object get_count() {
        return PyTuple.of(0L, 0L, 0L);
    }

    /** Return, for each generation, what the calls of collect() have done. */
    @Export
    Object get_stats() {
        PyList stats = new PyList();
        for (int generation = 0; generation < GENERATIONS; generation++) {
            PyDict entry = new PyDict();
            entry.putString("collections", collections[generation]);
            entry.putString("collected", collected[generation]);
            entry.putString("uncollectable", 0L);
            stats.append(entry);
        }
        return stats;
    }

    /** Return whether the object can be part of a reference cycle. */
    @Export
    static boolean is_tracked(Object obj) {
        if (obj instanceof PyTuple tuple && tuple.type() == PyTuple.TYPE) {
            return Arrays.stream(tuple.items()).anyMatch(GcModule::is_tracked);
        }
        PyType type = Types.of(obj);
        return obj instanceof PyObject
                && obj != Py.NONE
                && type != PyStr.TYPE
                && type != PyBytes.TYPE
                && type != PyComplex.TYPE
                && type != PyByteArray.TYPE
                && type != PyType.OBJECT
                && !(obj instanceof PyType cls && !cls.isHeap());
    }

    /** Return whether the collector has called the object's __del__ method. */
    @Export
    static boolean is_finalized(Object obj) {
        return Finalizers.isFinalized(obj);
    }

    /** Return the objects that the arguments refer to directly. */
    @Export("*objs")
    static Object get_referents(Object[] objs) {
        PyList referents = new PyList();
        for (Object object : objs) {
            ObjectGraph.referents(object).forEach(referents::append);
        }
        return referents;
    }

    /** Return the objects that refer directly to any of the arguments, among those of get_objects(). */
    @Export("*objs")
    static Object get_referrers(Object[] objs) {
        Set<Object> targets = Collections.newSetFromMap(new IdentityHashMap<>());
        Collections.addAll(targets, objs);
        return PyList.wrap(ObjectGraph.reachable().stream()
                .filter(object -> ObjectGraph.referents(object).stream().anyMatch(targets::contains))
                .toArray());
    }

    /** Return the container objects that can be reached from the modules and the running frames. */
    @Export("generation=None")
    static Object get_objects(Object generation) {
        if (generation != Py.NONE) {
            long index = Convert.toLong(generation);
            if (index < 0) {
                throw Errors.valueError("generation parameter cannot be negative");
            }
            if (index >= GENERATIONS) {
                throw Errors.valueError(
                        "generation parameter must be less than the number of available generations (3)");
            }
        }
        return PyList.wrap(
                ObjectGraph.reachable().stream().filter(GcModule::is_tracked).toArray());
    }
}
