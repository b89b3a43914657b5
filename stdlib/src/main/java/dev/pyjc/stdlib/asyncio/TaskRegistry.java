package dev.pyjc.stdlib.asyncio;

import dev.pyjc.runtime.system.Interpreter;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The tasks of one interpreter that are not done. It does not keep them alive. */
final class TaskRegistry {
    private static final int FIRST_SWEEP = 1024;

    private final Entry head = new Entry(null, this);
    private final AtomicLong numbers = new AtomicLong();
    private int addedSinceSweep;
    private int sweepAt = FIRST_SWEEP;

    /** A link in a ring. */
    static final class Entry extends WeakReference<Object> {
        private final TaskRegistry registry;
        private Entry previous = this;
        private Entry next = this;

        Entry(Object task, TaskRegistry registry) {
            super(task);
            this.registry = registry;
        }
    }

    static TaskRegistry current() {
        return Interpreter.current().state(TaskRegistry.class);
    }

    long nextNumber() {
        return numbers.incrementAndGet();
    }

    /** Adds one of this module's tasks, or any object that acts as a task. */
    synchronized void add(Object task) {
        if (task instanceof PyTask own && own.entry != null) {
            return;
        }
        if (++addedSinceSweep > sweepAt) {
            sweepAt = Math.max(FIRST_SWEEP, 2 * tasks().size());
        }
        Entry entry = new Entry(task, this);
        entry.previous = head.previous;
        entry.next = head;
        head.previous.next = entry;
        head.previous = entry;
        if (task instanceof PyTask own) {
            own.entry = entry;
        }
    }

    static void remove(PyTask task) {
        Entry entry = task.entry;
        if (entry != null) {
            task.entry = null;
            entry.registry.unlink(entry);
        }
    }

    synchronized void discard(Object task) {
        if (task instanceof PyTask own) {
            remove(own);
            return;
        }
        for (Entry entry = head.next; entry != head; entry = entry.next) {
            if (entry.refersTo(task)) {
                unlink(entry);
            }
        }
    }

    private synchronized void unlink(Entry entry) {
        entry.previous.next = entry.next;
        entry.next.previous = entry.previous;
    }

    /** The tasks that are alive. The entries of the others go. */
    synchronized List<Object> tasks() {
        List<Object> alive = new ArrayList<>();
        for (Entry entry = head.next; entry != head; entry = entry.next) {
            Object task = entry.get();
            if (task == null) {
                unlink(entry);
            } else {
                alive.add(task);
            }
        }
        addedSinceSweep = 0;
        return alive;
    }
}
