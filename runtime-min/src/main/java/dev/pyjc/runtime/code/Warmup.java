package dev.pyjc.runtime.code;

/**
 * Gets code with loops out of the JVM's interpreter sooner. HotSpot compiles a running loop only after 60,000 backward
 * jumps, and a method after 2,000 only if it has been called 100 times. Those counts suit Java, but a turn of a Python
 * loop is many times longer. So both are made up with jumps and calls that do nothing, in about a millisecond.
 */
final class Warmup {
    /** On this entry, a function with a loop is called {@link #IDLE_CALLS} times without a frame. */
    static final int REHEARSAL_ENTRY = 2;

    static final int IDLE_CALLS = 100;

    /** A loop that has made so many turns is taken to be hot. */
    static final int REAL_TURNS = 1_500;

    /** Real and idle turns together. HotSpot looks at the count only every 1,024 jumps. */
    static final int ALL_TURNS = 60_416;

    private Warmup() {}
}
