package dev.pyjc.runtime.text;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Knuth-Morris-Pratt search, for needles so long that comparing at every position could take quadratic time. */
public final class LinearSearch {
    private static final int LONG_NEEDLE = 100;
    private static final int MANY_POSITIONS = 2000;

    private LinearSearch() {}

    /** Whether a search of this size should be made here. */
    public static boolean isWorthwhile(int haystackLength, int needleLength) {
        return needleLength >= LONG_NEEDLE && haystackLength - needleLength >= MANY_POSITIONS;
    }

    /** The first position from {@code start} at which the needle lies wholly before {@code end}, or -1. */
    public static int find(IntUnaryOperator haystack, int start, int end, IntUnaryOperator needle, int needleLength) {
        int[] symbols = new int[needleLength];
        Arrays.setAll(symbols, needle);
        int[] borders = new int[needleLength];
        for (int i = 1; i < needleLength; i++) {
            borders[i] = advance(symbols, borders, borders[i - 1], symbols[i]);
        }
        int matched = 0;
        for (int i = start; i < end; i++) {
            matched = advance(symbols, borders, matched, haystack.applyAsInt(i));
            if (matched == needleLength) {
                return i + 1 - needleLength;
            }
        }
        return -1;
    }

    private static int advance(int[] symbols, int[] borders, int matched, int symbol) {
        int length = matched;
        while (length > 0 && symbols[length] != symbol) {
            length = borders[length - 1];
        }
        return symbols[length] == symbol ? length + 1 : 0;
    }
}
