package dev.pyjc.runtime.memory;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.generator.Unfinished;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.thread.Signals;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Turns the findings of the JVM's collector into chores for the threads of one interpreter. */
public final class Reaper {
    /** A finalizer can let go of further objects, so a full collection repeats while it finds some. */
    private static final int MAX_ROUNDS = 4;

    final ReferenceQueue<Object> queue = new ReferenceQueue<>();
    private final Interpreter interpreter = Interpreter.current();
    private final Set<Watch> watches = new LinkedHashSet<>();
    private final List<Runnable> held = new ArrayList<>();
    private boolean enabled = true;
    private Thread thread;

    public static Reaper current() {
        return Interpreter.current().state(Reaper.class);
    }

    /** Starts watching. Actions run in the order of this call where their referents die together. */
    public synchronized void add(Watch watch) {
        watches.add(watch);
        if (thread == null) {
            thread = new Thread(null, new Listener(this), "pyjc-reaper", 0, false);
            thread.setDaemon(true);
            thread.start();
            interpreter.onClose(new Runnable() {
                @Override
                public void run() {
                    thread.interrupt();
                }
            });
        }
    }

    private synchronized void found(Watch watch) {
        if (watches.remove(watch)) {
            schedule(watch);
        }
    }

    /** The body of the background thread. It ends when the reaper is collected, so it keeps no interpreter alive. */
    private static final class Listener extends WeakReference<Reaper> implements Runnable {
        private final ReferenceQueue<Object> queue;

        Listener(Reaper reaper) {
            super(reaper, reaper.queue);
            queue = reaper.queue;
        }

        @Override
        public void run() {
            try {
                while (!refersTo(null)) {
                    passOn(queue.remove());
                }
            } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
            }
        }

        private void passOn(Object reference) {
            Reaper reaper = get();
            if (reaper != null && reference instanceof Watch watch) {
                reaper.found(watch);
            }
        }
    }

    /** Queues the action for a safe point, or holds it back while {@code gc.disable()} is in force. */
    synchronized void schedule(Runnable action) {
        if (enabled) {
            interpreter.chores.add(action);
        } else {
            held.add(action);
        }
    }

    public synchronized boolean isEnabled() {
        return enabled;
    }

    /** Says whether callbacks and finalizers may run outside {@link #collect}. */
    public synchronized void setEnabled(boolean value) {
        enabled = value;
        if (value) {
            releaseHeld();
        }
    }

    /** Runs a full collection and then all callbacks and finalizers that are due; gives the number of those. */
    public int collect() {
        Finalizers finalizers = interpreter.state(Finalizers.class);
        int total = 0;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Unfinished.release(ThreadState.current());
            Frame.releaseIdle(ThreadState.current());
            System.gc();
            int found = scheduleCleared();
            found += finalizers.awaitUnreachable();
            releaseHeld();
            Signals.runChores(ThreadState.current());
            total += found;
            if (found == 0) {
                break;
            }
        }
        return total;
    }

    private synchronized void releaseHeld() {
        for (Runnable action : held) {
            interpreter.chores.add(action);
        }
        held.clear();
    }

    /** Does not wait for the JVM to fill the queue, which it does some time after the collection. */
    private synchronized int scheduleCleared() {
        int count = 0;
        for (Iterator<Watch> each = watches.iterator(); each.hasNext(); ) {
            Watch watch = each.next();
            if (watch.refersTo(null)) {
                each.remove();
                schedule(watch);
                count++;
            }
        }
        return count;
    }
}
