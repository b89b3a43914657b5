package dev.pyjc.runtime.system;

/** Tells containers whether they must lock. They need not while only one thread has ever run Python code. */
public final class Concurrency {
    /**
     * Set before a second thread enters an interpreter, and never cleared. It is not volatile: starting a thread, or
     * handing it the interpreter, publishes it.
     */
    public static boolean active;

    private Concurrency() {}
}
