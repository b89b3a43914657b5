package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.system.Interpreter;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Decides whether an object that has handed out memoryviews may be resized.
 *
 * <p>CPython releases a view the moment it is dropped, and programs rely on that. Here only a garbage collection can
 * tell a dropped view from one in use, and it is too slow to run at every resize. So it runs until it has once shown
 * that this object's views get dropped, and only while such collections take a small share of the time. Otherwise the
 * resize goes ahead and the views are revoked, which a program that is correct on CPython cannot notice.
 */
public final class Exports {
    private static final long FREE_COLLECTION_NANOS = 500_000_000;
    private static final int TIME_SHARE = 50;

    private WeakReference<Lease> current;
    private boolean dropsViews;
    private int pins;

    /** The time that one interpreter has spent on collections that found only dropped views. */
    public static final class Budget {
        private final long start = System.nanoTime();
        private final AtomicLong spent = new AtomicLong();

        boolean isAvailable() {
            return spent.get() < FREE_COLLECTION_NANOS + (System.nanoTime() - start) / TIME_SHARE;
        }
    }

    /** The lease that a new view joins. */
    public synchronized Lease lease() {
        Lease lease = current == null ? null : current.get();
        if (lease == null) {
            lease = new Lease();
            current = new WeakReference<>(lease);
        }
        return lease;
    }

    /** Forbids resizing, or with -1 allows it again, while a method that uses the memory calls Python code. */
    public synchronized void pin(int change) {
        pins += change;
    }

    /** Whether the memory may move. If so, no earlier view can be used any more. */
    public synchronized boolean allowResize() {
        if (pins > 0) {
            return false;
        }
        if (current == null) {
            return true;
        }
        if (isHeld(true) || (isHeld(false) && survivesCollection())) {
            return false;
        }
        Lease lease = current.get();
        if (lease != null) {
            lease.revoke();
        }
        current = null;
        return true;
    }

    /** A method of its own, so that no reference to the lease stays on the stack during a collection. */
    private boolean isHeld(boolean byWithStatement) {
        Lease lease = current.get();
        return lease != null && (byWithStatement ? lease.isEntered() : lease.isHeld());
    }

    private boolean survivesCollection() {
        Budget budget = Interpreter.current().state(Budget.class);
        if (dropsViews || !budget.isAvailable()) {
            return false;
        }
        long start = System.nanoTime();
        System.gc();
        dropsViews = !isHeld(false);
        if (dropsViews) {
            budget.spent.addAndGet(System.nanoTime() - start);
        }
        return !dropsViews;
    }
}
