package dev.pyjc.runtime.bind;

import dev.pyjc.runtime.text.PyStr;

/** Finds the name that a misspelt one most likely meant, by the measure that CPython's suggestions use. */
public final class Spelling {
    private static final int EDIT_COST = 2;
    private static final int CASE_COST = 1;

    /** Among more names than this, a close one is likely to be chance. */
    private static final int MAX_CANDIDATES = 750;

    private Spelling() {}

    /** The closest candidate that needs no more than a third of its letters changed, or null. Skips null entries. */
    public static PyStr closest(PyStr name, PyStr[] candidates) {
        if (candidates.length >= MAX_CANDIDATES) {
            return null;
        }
        PyStr best = null;
        int bestDistance = Integer.MAX_VALUE;
        for (PyStr candidate : candidates) {
            if (candidate != null && !candidate.equals(name)) {
                int distance = distance(name.toString(), candidate.toString());
                if (distance <= tolerance(name.length(), candidate.length()) && distance < bestDistance) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return best;
    }

    /** Whether one name would be suggested for the other. */
    public static boolean isClose(String name, String candidate) {
        return distance(name, candidate) <= tolerance(name.length(), candidate.length());
    }

    private static int tolerance(int firstLength, int secondLength) {
        return (firstLength + secondLength + 3) * EDIT_COST / 6;
    }

    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j * EDIT_COST;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0];
            row[0] += EDIT_COST;
            for (int j = 0; j < to.length(); j++) {
                int replace = diagonal + replaceCost(from.charAt(i), to.charAt(j));
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replace, Math.min(row[j], diagonal) + EDIT_COST);
            }
        }
        return row[to.length()];
    }

    private static int replaceCost(char left, char right) {
        if (left == right) {
            return 0;
        }
        return Character.toLowerCase(left) == Character.toLowerCase(right) ? CASE_COST : EDIT_COST;
    }
}
