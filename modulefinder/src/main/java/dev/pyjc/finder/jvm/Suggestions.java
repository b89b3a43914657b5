package dev.pyjc.finder.jvm;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one most likely meant. */
public final class Suggestions {
    private Suggestions() {}

    /** Returns the closest candidate, if it takes at most one edit for every three letters. Case costs nothing. */
    public static Optional<String> closest(String name, List<String> candidates) {
        String given = name.toLowerCase(Locale.ROOT);
        int allowed = Math.max(1, given.length() / 3);
        String best = null;
        for (String candidate : candidates) {
            int edits = distance(given, candidate.toLowerCase(Locale.ROOT));
            if (edits <= allowed) {
                best = candidate;
                allowed = edits - 1;
            }
        }
        return Optional.ofNullable(best);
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
