package dev.pyjc.stdlib.unicode;

import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** The four normal forms of Unicode Standard Annex 15. */
public enum NormalForm {
    NFC(false, true),
    NFKC(true, true),
    NFD(false, false),
    NFKD(true, false);

    /** No character below this one changes under any form. */
    private static final int FIRST_AFFECTED = 0xA0;

    private final boolean compatibility;
    private final boolean composed;

    NormalForm(boolean compatibility, boolean composed) {
        this.compatibility = compatibility;
        this.composed = composed;
    }

    /** The text in this form. */
    public PyStr normalize(PyStr text) {
        return normalize(text, false);
    }

    /** With {@code legacy}, the text as Unicode 3.2 normalises it. */
    PyStr normalize(PyStr text, boolean legacy) {
        int length = text.length();
        int plain = 0;
        while (plain < length && text.codePointAt(plain) < FIRST_AFFECTED) {
            plain++;
        }
        if (plain == length) {
            return text.substring(0, length);
        }
        Normalization work = new Normalization(length, compatibility, legacy);
        for (int i = 0; i < length; i++) {
            work.decompose(text.codePointAt(i));
        }
        work.sortMarks();
        if (composed) {
            work.compose();
        }
        return PyStr.ofCodePoints(work.characters, 0, work.size);
    }

    /** The text on its way through decomposition, reordering and composition. */
    private static final class Normalization {
        private final boolean compatibility;
        private final boolean legacy;
        private int[] characters;
        private int size;

        Normalization(int capacity, boolean compatibility, boolean legacy) {
            this.characters = new int[capacity];
            this.compatibility = compatibility;
            this.legacy = legacy;
        }

        void decompose(int c) {
            int[] parts = c < FIRST_AFFECTED ? null : decomposition(c);
            if (parts != null) {
                for (int part : parts) {
                    decompose(part);
                }
                return;
            }
            if (size == characters.length) {
                characters = Arrays.copyOf(characters, 2 * size);
            }
            characters[size++] = c;
        }

        private int[] decomposition(int c) {
            if (legacy && !Unicode32.isAssigned(c)) {
                return null;
            }
            int uncorrected = legacy ? Unicode32.uncorrectedDecomposition(c) : -1;
            return uncorrected >= 0 ? new int[] {uncorrected} : Decompositions.decompose(c, compatibility);
        }

        void sortMarks() {
            int start = 0;
            for (int i = 0; i <= size; i++) {
                if (i == size || Decompositions.combiningClass(characters[i]) == 0) {
                    if (i - start > 1) {
                        sortByClass(start, i);
                    }
                    start = i + 1;
                }
            }
        }

        /** A stable sort, since each key holds the mark's position below its class. */
        private void sortByClass(int start, int end) {
            int[] marks = Arrays.copyOfRange(characters, start, end);
            long[] keys = new long[marks.length];
            for (int i = 0; i < marks.length; i++) {
                keys[i] = (long) Decompositions.combiningClass(marks[i]) << Integer.SIZE | i;
            }
            Arrays.sort(keys);
            for (int i = 0; i < marks.length; i++) {
                characters[start + i] = marks[(int) keys[i]];
            }
        }

        void compose() {
            int written = 0;
            int starter = -1;
            int previousClass = 0;
            for (int i = 0; i < size; i++) {
                int c = characters[i];
                int combiningClass = Decompositions.combiningClass(c);
                boolean reachable = starter >= 0 && (starter == written - 1 || previousClass < combiningClass);
                int composite = reachable ? Decompositions.compose(characters[starter], c) : -1;
                if (composite >= 0) {
                    characters[starter] = composite;
                    continue;
                }
                if (combiningClass == 0) {
                    starter = written;
                }
                previousClass = combiningClass;
                characters[written++] = c;
            }
            size = written;
        }
    }
}
