package dev.pyjc.runtime.ops;

import java.util.IdentityHashMap;

/** Notices when a container's repr reaches the container again. */
public final class ReprGuard {
    private static final ThreadLocal<IdentityHashMap<Object, Object>> ACTIVE = new ThreadLocal<>();

    private ReprGuard() {}

    /** Returns true if the repr may go ahead, and must then {@link #leave}; false if it is already under way. */
    public static boolean enter(Object container) {
        IdentityHashMap<Object, Object> active = ACTIVE.get();
        if (active == null) {
            active = new IdentityHashMap<>();
            ACTIVE.set(active);
        }
        return active.put(container, container) == null;
    }

    public static void leave(Object container) {
        ACTIVE.get().remove(container);
    }
}
