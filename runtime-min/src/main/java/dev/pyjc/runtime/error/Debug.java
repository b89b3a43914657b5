package dev.pyjc.runtime.error;

/** The switch for finding faults in pyjc itself: {@code -Dpyjc.debug}, or {@code -Dpyjc.debug=all}. */
public final class Debug {
    /** Whether a Java exception that becomes a SystemError has its Java stack trace printed. */
    public static final boolean ENABLED = System.getProperty("pyjc.debug") != null;

    /** Whether every Python exception records a Java stack trace, to be printed if it is not caught. */
    public static final boolean TRACE_ALL = "all".equals(System.getProperty("pyjc.debug"));

    private Debug() {}
}
