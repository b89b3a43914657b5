package dev.pyjc.runtime.code;

/** The bits of {@code co_flags}. */
public final class CodeFlags {
    public static final int OPTIMIZED = 0x1;
    public static final int NEW_LOCALS = 0x2;
    public static final int VARARGS = 0x4;
    public static final int VAR_KEYWORDS = 0x8;
    public static final int NESTED = 0x10;
    public static final int GENERATOR = 0x20;
    public static final int COROUTINE = 0x80;
    public static final int ITERABLE_COROUTINE = 0x100;
    public static final int ASYNC_GENERATOR = 0x200;
    public static final int HAS_DOCSTRING = 0x4000000;
    public static final int METHOD = 0x8000000;

    /** The kinds of code that can be suspended. */
    public static final int RESUMABLE = GENERATOR | COROUTINE | ASYNC_GENERATOR;

    private CodeFlags() {}
}
