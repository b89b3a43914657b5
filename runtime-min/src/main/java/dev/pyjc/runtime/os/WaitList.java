package dev.pyjc.runtime.os;

import java.util.ArrayList;
import java.util.List;

/** The threads that wait for a change in something that the JDK's selectors cannot watch. */
public final class WaitList {
    private final List<Waiter> waiters = new ArrayList<>(2);

    /** Adds the waiter until its wait ends. Call it before looking at the state, or under the state's lock. */
    public synchronized void add(Waiter waiter) {
        if (!waiters.contains(waiter)) {
            waiters.add(waiter);
            waiter.joined(this);
        }
    }

    synchronized void remove(Waiter waiter) {
        waiters.remove(waiter);
    }

    public synchronized void wakeAll() {
        for (int i = 0; i < waiters.size(); i++) {
            waiters.get(i).run();
        }
    }
}
