package dev.pyjc.runtime.code;

import dev.pyjc.runtime.system.ThreadState;

/**
 * A way into code: the {@link LinkedCode} itself, which runs what the compiler wrote, or a class that has been
 * specialised from that. Each {@code enter} takes exactly the parameters of a function whose variables are JVM locals,
 * and enters a frame of its own.
 */
public abstract class Entry {
    /** What the frames of specialised code have as their {@link Frame#mode}. */
    final int number;

    protected Entry(int number) {
        this.number = number;
    }

    public Object enter(ThreadState thread, Object function) {
        throw absent();
    }

    public Object enter(ThreadState thread, Object function, Object first) {
        throw absent();
    }

    public Object enter(ThreadState thread, Object function, Object first, Object second) {
        throw absent();
    }

    public Object enter(ThreadState thread, Object function, Object first, Object second, Object third) {
        throw absent();
    }

    public Object enter(ThreadState thread, Object function, Object first, Object second, Object third, Object fourth) {
        throw absent();
    }

    /** Takes more than {@link LinkedCode#MAX_DIRECT} parameters. The array is not changed. */
    public Object enterMany(ThreadState thread, Object function, Object[] parameters) {
        throw absent();
    }

    /** Runs code whose variables are in an array, as {@link CodeHost#run} does. */
    public Object run(Frame frame, Object[] heap, int site, Object sent) {
        throw absent();
    }

    /** Takes over a running frame at the head of a loop, with the values of its method's variables. */
    public Object proceed(Frame frame, Object[] variables) {
        throw absent();
    }

    private IllegalStateException absent() {
        return new IllegalStateException(getClass().getName() + " has no entry of this kind");
    }
}
