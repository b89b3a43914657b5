package dev.pyjc.runtime.object;

/** The properties of a type. Those that programs test in {@code __flags__} have CPython's values. */
public final class TypeFlags {
    public static final int WEAK = 1 << 3;
    public static final int DICT = 1 << 4;
    public static final int SEQUENCE = 1 << 5;
    public static final int MAPPING = 1 << 6;
    public static final int HEAP = 1 << 9;
    public static final int SUBCLASSABLE = 1 << 10;
    public static final int ABSTRACT = 1 << 20;
    public static final int MATCH_SELF = 1 << 22;
    public static final int UNHASHABLE = 1 << 15;
    public static final int GENERIC = 1 << 16;

    /** Its subscripts are not positions, so {@code __getitem__} does not make an instance iterable. */
    public static final int KEYED = 1 << 17;

    /** What a subclass takes over from its base. */
    static final int INHERITED = WEAK | DICT | SEQUENCE | MAPPING | MATCH_SELF;

    private TypeFlags() {}
}
