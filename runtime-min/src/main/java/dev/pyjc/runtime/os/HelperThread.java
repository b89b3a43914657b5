package dev.pyjc.runtime.os;

/** A daemon thread that moves bytes for the descriptor layer. It runs no Python code and handles no signals. */
public final class HelperThread extends Thread {
    private static final long STACK_BYTES = 256 * 1024;

    private HelperThread(String name, Runnable job) {
        super(null, job, "pyjc " + name, STACK_BYTES, false);
        setDaemon(true);
        setContextClassLoader(null);
    }

    public static Thread start(String name, Runnable job) {
        Thread thread = new HelperThread(name, job);
        thread.start();
        return thread;
    }
}
