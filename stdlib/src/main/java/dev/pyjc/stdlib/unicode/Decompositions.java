package dev.pyjc.stdlib.unicode;

import dev.pyjc.runtime.text.PyStr;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The data of normalisation: combining classes, one-step decompositions, and the pairs that compose. */
final class Decompositions {
    private static final int FIRST_COMBINING = 0x300;

    private static final RunTable COMBINING_CLASSES;
    private static final int[] CODE_POINTS;
    private static final String[] TAGS;
    private static final int[][] MAPPINGS;
    private static final Map<Long, Integer> COMPOSITES = new HashMap<>();

    static {
        try (DataInputStream in = TableReader.open("normalization.bin")) {
            COMBINING_CLASSES = new RunTable(in, false);
            CODE_POINTS = new int[in.readInt()];
            TAGS = new String[CODE_POINTS.length];
            MAPPINGS = new int[CODE_POINTS.length][];
            for (int i = 0; i < CODE_POINTS.length; i++) {
                CODE_POINTS[i] = in.readInt();
                TAGS[i] = in.readUTF();
                MAPPINGS[i] = PyStr.of(in.readUTF()).codePoints();
                if (in.readBoolean()) {
                    COMPOSITES.put(pair(MAPPINGS[i][0], MAPPINGS[i][1]), CODE_POINTS[i]);
                }
            }
        } catch (IOException e) {
            throw TableReader.failure(e);
        }
    }

    private Decompositions() {}

    static int combiningClass(int c) {
        return c < FIRST_COMBINING ? 0 : COMBINING_CLASSES.value(c);
    }

    /** One step of decomposition, or null. */
    static int[] decompose(int c, boolean compatibility) {
        if (Hangul.isSyllable(c)) {
            return Hangul.decompose(c);
        }
        int position = Arrays.binarySearch(CODE_POINTS, c);
        return position >= 0 && (compatibility || TAGS[position].isEmpty()) ? MAPPINGS[position] : null;
    }

    /** The primary composite of two characters, or -1. */
    static int compose(int first, int second) {
        if (second < FIRST_COMBINING) {
            return -1;
        }
        int syllable = Hangul.compose(first, second);
        return syllable >= 0 ? syllable : COMPOSITES.getOrDefault(pair(first, second), -1);
    }

    /** The decomposition field of UnicodeData.txt. */
    static String describe(int c) {
        int position = Arrays.binarySearch(CODE_POINTS, c);
        if (position < 0) {
            return "";
        }
        StringBuilder text = new StringBuilder(TAGS[position].isEmpty() ? "" : "<" + TAGS[position] + ">");
        for (int part : MAPPINGS[position]) {
            String hex = Integer.toHexString(part).toUpperCase(Locale.ROOT);
            text.append(text.isEmpty() ? "" : " ").append("0".repeat(Math.max(0, 4 - hex.length())));
            text.append(hex);
        }
        return text.toString();
    }

    private static long pair(int first, int second) {
        return (long) first * (Character.MAX_CODE_POINT + 1) + second;
    }
}
