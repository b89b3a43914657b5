package dev.pyjc.stdlib.unicode;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;

/** A property with at most 256 values, stored as sorted runs of code points that share a value. */
final class RunTable {
    private static final int VALUE_MASK = 0xFF;

    private final int[] runs;
    private final String[] labels;

    /** Reads the runs and, if the values stand for words, those words. */
    RunTable(DataInputStream in, boolean labelled) throws IOException {
        runs = new int[in.readInt()];
        for (int i = 0; i < runs.length; i++) {
            runs[i] = in.readInt();
        }
        labels = new String[labelled ? in.readInt() : 0];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = in.readUTF();
        }
    }

    int value(int codePoint) {
        int position = Arrays.binarySearch(runs, codePoint << Byte.SIZE | VALUE_MASK);
        return runs[position >= 0 ? position : -position - 2] & VALUE_MASK;
    }

    boolean isSet(int codePoint) {
        return value(codePoint) != 0;
    }

    String label(int codePoint) {
        return labels[value(codePoint)];
    }
}
