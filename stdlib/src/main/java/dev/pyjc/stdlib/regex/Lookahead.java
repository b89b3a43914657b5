package dev.pyjc.stdlib.regex;

import java.util.Arrays;

/**
 * Sets of symbols that may come next in the subject, as bitmaps. A symbol is a Latin-1 character, {@link #WIDE} for
 * any other character, or {@link #END}. Sets are shared, and so never changed once built.
 */
final class Lookahead {
    static final int WIDE = 256;
    static final int END = 257;
    static final int SYMBOLS = 258;
    static final int WORDS = 5;
    static final long[] ANYTHING = {-1, -1, -1, -1, 3};
    static final long[] NOTHING = new long[WORDS];
    static final long[] TEXT_END = {0, 0, 0, 0, 2};
    static final long[] LINE_END = {1L << '\n', 0, 0, 0, 2};

    private Lookahead() {}

    static boolean has(long[] set, int symbol) {
        return (set[symbol >> 6] >>> symbol & 1) != 0;
    }

    static void add(long[] set, int symbol) {
        set[symbol >> 6] |= 1L << symbol;
    }

    static long[] of(int character) {
        long[] set = new long[WORDS];
        add(set, Math.min(character, WIDE));
        return set;
    }

    static long[] union(long[] left, long[] right) {
        long[] set = new long[WORDS];
        for (int i = 0; i < WORDS; i++) {
            set[i] = left[i] | right[i];
        }
        return set;
    }

    static long[] intersection(long[] left, long[] right) {
        long[] set = new long[WORDS];
        for (int i = 0; i < WORDS; i++) {
            set[i] = left[i] & right[i];
        }
        return set;
    }

    static boolean disjoint(long[] left, long[] right) {
        return Arrays.equals(intersection(left, right), NOTHING);
    }
}
