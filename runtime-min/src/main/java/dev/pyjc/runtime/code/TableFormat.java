package dev.pyjc.runtime.code;

/**
 * The encoding of the table that holds a module's names, constants and code records in one string. A number is one
 * char, its value plus one, or {@link #ESCAPE} and two chars. The table is its version, its number of entries, and
 * then each entry as a length, a tag and the fields of that tag.
 */
public final class TableFormat {
    /** Changes whenever generated classes and the runtime would no longer understand each other. */
    public static final int VERSION = 4;

    public static final char ESCAPE = 0xFFFF;

    public static final int NARROW_TEXT = 0;
    public static final int WIDE_TEXT = 1;
    public static final int CODE = 2;
    public static final int LONG = 3;
    public static final int BIG_INTEGER = 4;
    public static final int DOUBLE = 5;
    public static final int COMPLEX = 6;
    public static final int BYTES = 7;
    public static final int TUPLE = 8;
    public static final int FROZEN_SET = 9;
    public static final int NONE = 10;
    public static final int ELLIPSIS = 11;
    public static final int TRUE = 12;
    public static final int FALSE = 13;

    /** A site is one number: the entry of its operand, above this many bits for its kind. */
    public static final int SITE_KIND_BITS = 4;

    public static final int SITE_PLAIN = 0;
    public static final int SITE_CONSTANT = 1;
    public static final int SITE_ATTRIBUTE = 2;
    public static final int SITE_GLOBAL = 3;
    /** A variable of a module body, which is a global unless {@code exec} was given separate locals. */
    public static final int SITE_NAME = 4;

    public static final int SITE_CODE = 5;
    public static final int SITE_KEYWORDS = 6;
    public static final int SITE_SUPER = 7;
    public static final int SITE_CLASS_PATTERN = 8;
    /** A constant that the source does not spell out, and that {@code co_consts} therefore leaves out. */
    public static final int SITE_OPERAND = 9;

    /** A call whose result is awaited at once. */
    public static final int SITE_AWAITED = 10;

    /** An operator whose result is only an operand of another, or an index. */
    public static final int SITE_INTERMEDIATE = 11;

    /** A trait of code: closing it while it is suspended may run some of it. */
    public static final int CLEANS_UP = 1;

    /** A trait of code: it is spread over several methods. */
    public static final int SPLIT = 2;

    /** A trait of code: its variables are likely to be read through its frame while it runs. */
    public static final int EXPOSED = 4;

    /** A variable is one number: the entry of its name, above this many bits for the two flags below. */
    public static final int VARIABLE_KIND_BITS = 2;

    public static final int VARIABLE_CELL = 1;
    /** Marks a variable of an inlined comprehension. */
    public static final int VARIABLE_HIDDEN = 2;

    private TableFormat() {}
}
