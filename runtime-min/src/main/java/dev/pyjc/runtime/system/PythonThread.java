package dev.pyjc.runtime.system;

/** A Java thread made for Python code. It holds its state in a field, which is quicker than a thread-local. */
final class PythonThread extends Thread {
    ThreadState state;

    PythonThread(Runnable body, String name, long stackBytes) {
        super(null, body, name, stackBytes);
    }
}
