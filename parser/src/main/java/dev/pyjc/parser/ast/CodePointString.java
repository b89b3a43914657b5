package dev.pyjc.parser.ast;

import java.util.Arrays;

/** A string constant that UTF-16 cannot express, because a lone high surrogate comes just before a lone low one. */
public final class CodePointString {
    private final int[] codePoints;

    private CodePointString(int[] codePoints) {
        this.codePoints = codePoints;
    }

    /** Returns the constant for the first {@code length} code points: a String wherever that loses nothing. */
    public static Object constantOf(int[] codePoints, int length) {
        for (int i = 1; i < length; i++) {
            if (codePoints[i - 1] >> 10 == 0xD800 >> 10 && codePoints[i] >> 10 == 0xDC00 >> 10) {
                return new CodePointString(Arrays.copyOf(codePoints, length));
            }
        }
        return new String(codePoints, 0, length);
    }

    /** Tells whether a constant is a Python {@code str}. */
    public static boolean isText(Object constant) {
        return constant instanceof String || constant instanceof CodePointString;
    }

    /** Returns a copy of the code points. */
    public int[] codePoints() {
        return codePoints.clone();
    }

    /** Returns the UTF-16 form, in which the adjacent surrogates read as a pair. */
    @Override
    public String toString() {
        return new String(codePoints, 0, codePoints.length);
    }
}
