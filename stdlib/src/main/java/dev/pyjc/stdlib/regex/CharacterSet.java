package dev.pyjc.stdlib.regex;

import java.util.Arrays;

/** The members of a set in a pattern, while it is compiled. */
final class CharacterSet {
    private static final int DOTLESS_I = 0x131;
    private static final int LONG_S = 0x17F;

    // The operations that take a character as it is, in ASCII lower case, and in Unicode lower case.
    private static final int[] LITERALS = {SreCode.LITERAL, SreCode.LITERAL_IGNORE, SreCode.LITERAL_UNI_IGNORE};
    private static final int[] NOT_LITERALS = {
        SreCode.NOT_LITERAL, SreCode.NOT_LITERAL_IGNORE, SreCode.NOT_LITERAL_UNI_IGNORE
    };
    private static final int[] SETS = {SreCode.IN, SreCode.IN_IGNORE, SreCode.IN_UNI_IGNORE};

    boolean negated;

    /** A bit for each ASCII category. */
    private int categories;

    /** The first and the last member of each range. Ranges are in order, and do not touch. */
    private int[] bounds = new int[2];

    private int used;

    /** Reads a set from just after its bracket. What may become an operation on sets one day deserves a warning. */
    static CharacterSet read(PatternText text) {
        CharacterSet set = new CharacterSet();
        PatternText.require(text.peek(0) != '[');
        set.negated = text.accept('^');
        do {
            int low = set.readMember(text);
            if (text.peek(0) == '-' && text.peek(1) != ']') {
                text.position++;
                PatternText.require(low >= 0 && text.peek(0) != '-');
                int high = set.readMember(text);
                PatternText.require(high >= low);
                set.add(low, high);
            } else if (low >= 0) {
                set.add(low, low);
            }
        } while (!text.accept(']'));
        return set;
    }

    /** Returns a character, or else adds a category and returns -1. */
    private int readMember(PatternText text) {
        int c = text.take();
        if (c != '\\') {
            PatternText.require(text.peek(0) != c || "-&~|".indexOf(c) < 0);
            return c;
        }
        int letter = text.take();
        int category = PatternText.categoryOf(letter);
        if (category < 0) {
            return text.escaped(letter);
        }
        addCategory(category);
        return -1;
    }

    void addCategory(int category) {
        categories |= 1 << category;
    }

    void add(int low, int high) {
        int to = used;
        while (to > 0 && bounds[to - 2] > high + 1) {
            to -= 2;
        }
        int from = to;
        while (from > 0 && bounds[from - 1] >= low - 1) {
            from -= 2;
        }
        int first = from < to ? Math.min(low, bounds[from]) : low;
        int last = from < to ? Math.max(high, bounds[to - 1]) : high;
        if (used == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * used + 4);
        }
        if (to < used) {
            System.arraycopy(bounds, to, bounds, from + 2, used - to);
        }
        used += from + 2 - to;
        bounds[from] = first;
        bounds[from + 1] = last;
    }

    void addAll(CharacterSet other) {
        categories |= other.categories;
        for (int i = 0; i < other.used; i += 2) {
            add(other.bounds[i], other.bounds[i + 1]);
        }
    }

    void emit(CodeBuffer code, boolean ignoresCase, boolean unicode) {
        CharacterSet folded = ignoresCase ? folded(unicode) : null;
        (folded == null ? this : folded).emitAs(code, folded != null, unicode);
    }

    /** Returns the set that the lower case of a character is looked for in, or null if no member has a case. */
    private CharacterSet folded(boolean unicode) {
        PatternText.require(used == 0 || bounds[used - 1] < (unicode ? 0x80 : 0x100));
        CharacterSet folded = new CharacterSet();
        boolean cased = false;
        for (int i = 0; i < used; i += 2) {
            for (int c = bounds[i]; c <= bounds[i + 1]; c++) {
                int lower = RegexCharacters.asciiLower(c);
                folded.add(lower, lower);
                cased |= PatternText.isLetter(c);
                if (unicode && (lower == 'i' || lower == 's')) {
                    int twin = lower == 'i' ? DOTLESS_I : LONG_S;
                    folded.add(twin, twin);
                }
            }
        }
        folded.negated = negated;
        folded.categories = categories;
        return cased ? folded : null;
    }

    private void emitAs(CodeBuffer code, boolean lowers, boolean unicode) {
        int variant = !lowers ? 0 : unicode ? 2 : 1;
        if (categories == 0 && used == 2 && bounds[0] == bounds[1]) {
            code.add((negated ? NOT_LITERALS : LITERALS)[variant], bounds[0]);
            return;
        }
        int start = code.size;
        code.add(SETS[variant], 0);
        if (negated) {
            code.add(SreCode.NEGATE);
        }
        code.add(SreCode.RANGES, used);
        code.add(Arrays.copyOf(bounds, used));
        for (int rest = categories; rest != 0; rest &= rest - 1) {
            code.add(
                    SreCode.CATEGORY, Integer.numberOfTrailingZeros(rest) + (unicode ? SreCode.CATEGORY_UNI_DIGIT : 0));
        }
        code.add(SreCode.FAILURE);
        code.patch(start + 1);
    }
}
