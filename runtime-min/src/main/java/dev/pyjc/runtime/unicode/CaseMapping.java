package dev.pyjc.runtime.unicode;

/** The four case conversions of Unicode, in the order of their columns in the property table. */
public enum CaseMapping {
    LOWER,
    UPPER,
    TITLE,
    FOLD;

    /** The most code points that one code point is mapped to. */
    public static final int MAX_LENGTH = 3;
}
