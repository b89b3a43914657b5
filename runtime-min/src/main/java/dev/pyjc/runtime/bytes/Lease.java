package dev.pyjc.runtime.bytes;

/** The hold that a family of memoryviews has on an object's memory. It ends when the last of them is released. */
public final class Lease {
    private final Lease parent;
    private Runnable onEnd;
    private int views;
    private int entered;
    private volatile boolean revoked;

    Lease() {
        this(null, null);
    }

    /** A lease that holds another, unless that is null, and runs an action when it ends. */
    Lease(Lease parent, Runnable onEnd) {
        this.parent = parent;
        this.onEnd = onEnd;
        if (parent != null) {
            parent.acquire();
        }
    }

    synchronized void acquire() {
        views++;
    }

    void release() {
        Runnable action;
        synchronized (this) {
            if (--views > 0) {
                return;
            }
            action = onEnd;
            onEnd = null;
        }
        if (parent != null) {
            parent.release();
        }
        if (action != null) {
            action.run();
        }
    }

    /** Counts the views that are inside a {@code with} statement, and so are certainly in use. */
    synchronized void countEntered(int change) {
        entered += change;
        if (parent != null) {
            parent.countEntered(change);
        }
    }

    synchronized boolean isHeld() {
        return views > 0;
    }

    synchronized boolean isEntered() {
        return entered > 0;
    }

    /** Makes every view of the family count as released. */
    void revoke() {
        revoked = true;
    }

    boolean isRevoked() {
        return revoked || (parent != null && parent.isRevoked());
    }
}
