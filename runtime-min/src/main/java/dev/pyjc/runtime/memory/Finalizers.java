package dev.pyjc.runtime.memory;

import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.system.Unraisable;
import dev.pyjc.runtime.thread.Signals;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Runs {@code __del__}. That method needs its object back after it has become unreachable, which only Java's own
 * finalization allows. Each tracked object therefore points to a small finalizable guard that points back to it.
 */
public final class Finalizers {
    private static final long PATIENCE_MILLIS = 2000;

    private final Reaper reaper = Reaper.current();

    /** The objects whose {@code __del__} has not been scheduled yet, oldest first. */
    private final Set<WeakReference<Guard>> tracked = new LinkedHashSet<>();

    /** Those whose {@code __del__} has been scheduled and has not begun. */
    private final Set<Guard> due = new LinkedHashSet<>();

    /**
     * Arranges for the object's {@code __del__} to be called once, when the object has become unreachable.
     *
     * @return the guard, which the object, and nothing else, must hold
     */
    public static Object track(PyObject object) {
        return Interpreter.current().state(Finalizers.class).guard(object);
    }

    private static Guard guardOf(Object object) {
        if (object instanceof PyObject instance && instance.values != null) {
            for (Object value : instance.values) {
                if (value instanceof Guard guard) {
                    return guard;
                }
            }
        }
        return null;
    }

    /** Whether the object's {@code __del__} has been called by the collector. */
    public static boolean isFinalized(Object object) {
        Guard guard = guardOf(object);
        return guard != null && guard.done;
    }

    private synchronized Guard guard(PyObject object) {
        Guard guard = new Guard(object);
        tracked.add(guard.ticket);
        return guard;
    }

    /** Waits until the JVM has handed back every object that the last collection found dead; gives their number. */
    synchronized int awaitUnreachable() {
        List<WeakReference<Guard>> dead = new ArrayList<>();
        for (WeakReference<Guard> ticket : tracked) {
            if (ticket.refersTo(null)) {
                dead.add(ticket);
            }
        }
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        try {
            for (WeakReference<Guard> ticket : dead) {
                while (tracked.contains(ticket) && System.currentTimeMillis() < deadline) {
                    wait(PATIENCE_MILLIS);
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return dead.size();
    }

    /** Calls {@code __del__} now on the chosen ones among the objects that have died, as they depend on another. */
    public static void runFirst(Predicate<PyObject> chosen) {
        Finalizers finalizers = Interpreter.current().state(Finalizers.class);
        finalizers.awaitUnreachable();
        for (Guard guard : finalizers.dueNow()) {
            if (chosen.test(guard.object)) {
                guard.run();
            }
        }
    }

    private synchronized List<Guard> dueNow() {
        return new ArrayList<>(due);
    }

    private synchronized boolean begin(Guard guard) {
        guard.done = true;
        return due.remove(guard);
    }

    /** Calls {@code __del__} on everything that still lives, as CPython does when it clears its modules at exit. */
    public void finalizeAll() {
        awaitUnreachable();
        reaper.setEnabled(true);
        Signals.runChores(ThreadState.current());
        synchronized (this) {
            for (WeakReference<Guard> ticket : tracked) {
                Guard guard = ticket.get();
                if (guard != null) {
                    due.add(guard);
                }
            }
            tracked.clear();
        }
        for (Guard guard : dueNow()) {
            guard.run();
        }
    }

    private synchronized void handBack(Guard guard) {
        if (!guard.done) {
            due.add(guard);
        }
        reaper.schedule(guard);
        tracked.remove(guard.ticket);
        notifyAll();
    }

    private final class Guard implements Runnable {
        private final PyObject object;
        private final WeakReference<Guard> ticket;
        private volatile boolean done;

        Guard(PyObject object) {
            this.object = object;
            this.ticket = new WeakReference<>(this);
        }

        @Override
        @SuppressWarnings({"deprecation", "removal", "Finalize"})
        protected void finalize() {
            handBack(this);
        }

        @Override
        public void run() {
            if (!begin(this)) {
                return;
            }
            Object method = object.type().slot(Slot.DEL);
            if (method == null) {
                return;
            }
            try {
                Descriptors.call(method, object);
            } catch (PyError error) {
                Unraisable.report(
                        error, "Exception ignored while calling deallocator " + Unraisable.repr(method), null);
            }
        }
    }
}
