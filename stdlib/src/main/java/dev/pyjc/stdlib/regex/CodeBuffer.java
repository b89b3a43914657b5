package dev.pyjc.stdlib.regex;

import java.util.Arrays;

/** A growing sequence of {@link SreCode} words. All its distances are relative, so words can be put before others. */
final class CodeBuffer {
    int size;
    private int[] words = new int[32];

    void add(int... added) {
        insert(size, added);
    }

    void insert(int at, int... added) {
        if (size + added.length > words.length) {
            words = Arrays.copyOf(words, 2 * (size + added.length));
        }
        System.arraycopy(words, at, words, at + added.length, size - at);
        System.arraycopy(added, 0, words, at, added.length);
        size += added.length;
    }

    /** Makes a word the distance from itself to the present end. */
    void patch(int at) {
        words[at] = size - at;
    }

    int[] toArray() {
        return Arrays.copyOf(words, size);
    }
}
