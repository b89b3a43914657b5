package dev.pyjc.runtime.hot;

/** The counts at which code moves on. They all follow from {@code -Dpyjc.hot}, so that tests can make any code hot. */
public final class Thresholds {
    /** Entries and turns of loops, together, that make code hot. HotSpot starts its optimising compiler at 5,000 calls. */
    static final int HOT = Math.max(1, Integer.getInteger("pyjc.hot", 2000));

    /** Those after which its sites record. */
    public static final int RECORDING = HOT / 4;

    /** The turns in one run of the code after which it is worth handing the frame over. */
    static final int LONG_RUN = HOT / 4;

    /** The misses that cost about as much as specialising and compiling a method again. */
    static final long MISSES = (long) HOT * HOT / 4;

    private Thresholds() {}
}
