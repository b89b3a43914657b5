package dev.pyjc.parser.scope;

/** What a scope does with a name, as bits. The values are those of Python's {@code symtable} module. */
public final class Usage {
    public static final int GLOBAL = 1;
    public static final int ASSIGNED = 2;
    public static final int PARAMETER = 4;
    public static final int NONLOCAL = 8;
    public static final int READ = 16;
    public static final int FREE_CLASS = 64;
    public static final int IMPORTED = 128;
    public static final int ANNOTATED = 256;
    public static final int COMPREHENSION_TARGET = 512;
    public static final int TYPE_PARAMETER = 1024;
    public static final int COMPREHENSION_CELL = 2048;
    public static final int BOUND = ASSIGNED | PARAMETER | IMPORTED;

    private Usage() {}
}
