package dev.pyjc.runtime.memory;

import java.lang.ref.WeakReference;

/** A weak reference with an action that runs on a Python thread once the referent has been collected. */
public abstract class Watch extends WeakReference<Object> implements Runnable {
    /** The watch does nothing until it is given to {@link Reaper#add}. */
    protected Watch(Object referent, Reaper reaper) {
        super(referent, reaper.queue);
    }
}
