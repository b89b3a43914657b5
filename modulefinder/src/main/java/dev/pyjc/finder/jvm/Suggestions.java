package dev.pyjc.finder.jvm;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Finds the name that a misspelt one most likely meant. */
public final class Suggestions {
    private Suggestions() {}

    /** Returns the closest candidate, if it takes at most one edit for every three letters. Case only decides a tie. */
    public static Optional<String> closest(String name, List<String> candidates) {
        String given = name.toLowerCase(Locale.ROOT);
        ToIntFunction<String> edits = candidate -> distance(given, candidate.toLowerCase(Locale.ROOT));
        return candidates.stream()
                .filter(candidate -> edits.applyAsInt(candidate) <= Math.max(1, given.length() / 3))
                .min(Comparator.comparingInt(edits).thenComparingInt(candidate -> distance(name, candidate)));
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
