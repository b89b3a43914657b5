package dev.pyjc.runtime.code;

/** Hears of the frames that one thread enters and leaves. It may run Python code, and must not throw. */
public interface CallObserver {
    /** Called before a frame for a code object is pushed at a depth. */
    void entering(Object code, int depth);

    /** Called after the frame at a depth is popped. That frame may be older than the observer. */
    void left(int depth);
}
