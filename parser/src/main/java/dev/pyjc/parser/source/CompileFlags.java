package dev.pyjc.parser.source;

/** The bits of the {@code flags} argument of Python's {@code compile}. The future features are also code flags. */
public final class CompileFlags {
    public static final int DONT_IMPLY_DEDENT = 0x200;
    public static final int ONLY_AST = 0x400;
    public static final int TYPE_COMMENTS = 0x1000;
    public static final int ALLOW_TOP_LEVEL_AWAIT = 0x2000;
    public static final int ALLOW_INCOMPLETE_INPUT = 0x4000;
    public static final int OPTIMIZED_AST = 0x8000 | ONLY_AST;
    public static final int FUTURE_BARRY_AS_BDFL = 0x400000;
    public static final int FUTURE_ANNOTATIONS = 0x1000000;

    /** Every future feature, those that are always on included. */
    public static final int FUTURE_MASK = 0x1FE0000;

    private CompileFlags() {}
}
