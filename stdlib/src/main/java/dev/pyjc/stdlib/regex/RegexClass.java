package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.jit.OutOfLine;
import java.util.Arrays;

/** An operation that consumes one character: a bitmap answers for Latin-1, and the original code for the rest. */
final class RegexClass {
    /** The members, in the form of a {@link Lookahead} set. */
    final long[] bits = new long[Lookahead.WORDS];

    private final int[] code;
    private final int start;

    RegexClass(int[] code, int start) {
        this.code = code;
        this.start = start;
        int op = code[start];
        boolean wide = true;
        if (op == SreCode.IN) {
            wide = fillFromSet(start + 2);
        } else if (op == SreCode.LITERAL) {
            wide = addRange(code[start + 1], code[start + 1]);
        } else if (op == SreCode.ANY || op == SreCode.ANY_ALL || op == SreCode.NOT_LITERAL) {
            if (op != SreCode.ANY_ALL) {
                int excluded = op == SreCode.ANY ? '\n' : code[start + 1];
                addRange(excluded, excluded);
            }
            invert();
        } else {
            for (int c = 0; c < 256; c++) {
                if (evaluate(c)) {
                    bits[c >> 6] |= 1L << c;
                }
            }
        }
        if (wide) {
            Lookahead.add(bits, Lookahead.WIDE);
        }
    }

    boolean contains(int c) {
        return c < 256 ? (bits[c >> 6] >>> c & 1) != 0 : evaluate(c);
    }

    private void invert() {
        for (int i = 0; i < 4; i++) {
            bits[i] = ~bits[i];
        }
    }

    /** Adds the Latin-1 part of a range, and tells whether there is more to it. */
    private boolean addRange(int low, int high) {
        for (int c = low; c <= high && c < 256; c++) {
            bits[c >> 6] |= 1L << c;
        }
        return high > 255;
    }

    private void addBitmap(int at) {
        for (int i = 0; i < 4; i++) {
            bits[i] |= Integer.toUnsignedLong(code[at + 2 * i]) | (long) code[at + 2 * i + 1] << 32;
        }
    }

    /** Fills the bitmap, and tells whether the set may have members beyond Latin-1. */
    private boolean fillFromSet(int from) {
        boolean wide = false;
        boolean negated = false;
        for (int at = from; code[at] != SreCode.FAILURE; at = afterSetItem(at)) {
            switch (code[at]) {
                case SreCode.NEGATE -> negated = !negated;
                case SreCode.LITERAL -> wide |= addRange(code[at + 1], code[at + 1]);
                case SreCode.RANGE -> wide |= addRange(code[at + 1], code[at + 2]);
                case SreCode.RANGES -> {
                    for (int i = at + 2; i < afterSetItem(at); i += 2) {
                        wide |= addRange(code[i], code[i + 1]);
                    }
                }
                case SreCode.CHARSET -> addBitmap(at + 1);
                case SreCode.BIGCHARSET -> {
                    addBitmap(block(at, 0));
                    wide = true;
                }
                case SreCode.CATEGORY -> {
                    int category = code[at + 1];
                    for (int i = 0; i < 4; i++) {
                        bits[i] |= RegexCharacters.categoryBits(category, i);
                    }
                    wide |= (category & 1) != 0 || category >= SreCode.CATEGORY_UNI_DIGIT;
                }
                default -> throw SreCode.invalid();
            }
        }
        if (negated) {
            invert();
        }
        return wide || negated;
    }

    private int afterSetItem(int at) {
        return switch (code[at]) {
            case SreCode.NEGATE -> at + 1;
            case SreCode.LITERAL, SreCode.CATEGORY -> at + 2;
            case SreCode.RANGE, SreCode.RANGE_UNI_IGNORE -> at + 3;
            case SreCode.RANGES -> at + 2 + Math.max(code[at + 1], 0);
            case SreCode.CHARSET -> at + 9;
            case SreCode.BIGCHARSET -> at + 66 + code[at + 1] * 8;
            default -> throw SreCode.invalid();
        };
    }

    /** Finds the bitmap for one page of 256 characters in a BIGCHARSET. */
    private int block(int at, int page) {
        return at + 66 + (code[at + 2 + (page >> 2)] >>> (page & 3) * 8 & 0xFF) * 8;
    }

    @OutOfLine
    private boolean evaluate(int c) {
        int operand = code[start + 1];
        return switch (code[start]) {
            case SreCode.ANY -> c != '\n';
            case SreCode.ANY_ALL -> true;
            case SreCode.CATEGORY -> RegexCharacters.inCategory(operand, c);
            case SreCode.LITERAL -> c == operand;
            case SreCode.NOT_LITERAL -> c != operand;
            case SreCode.LITERAL_IGNORE -> RegexCharacters.asciiLower(c) == operand;
            case SreCode.NOT_LITERAL_IGNORE -> RegexCharacters.asciiLower(c) != operand;
            case SreCode.LITERAL_UNI_IGNORE -> RegexCharacters.lower(c) == operand;
            case SreCode.NOT_LITERAL_UNI_IGNORE -> RegexCharacters.lower(c) != operand;
            case SreCode.LITERAL_LOC_IGNORE -> RegexCharacters.asciiLower(c) == RegexCharacters.asciiLower(operand);
            case SreCode.NOT_LITERAL_LOC_IGNORE -> RegexCharacters.asciiLower(c) != RegexCharacters.asciiLower(operand);
            case SreCode.IN -> inSet(c, c);
            case SreCode.IN_IGNORE -> inSet(RegexCharacters.asciiLower(c), RegexCharacters.asciiLower(c));
            case SreCode.IN_UNI_IGNORE -> inSet(RegexCharacters.lower(c), RegexCharacters.lower(c));
            case SreCode.IN_LOC_IGNORE -> inSet(RegexCharacters.asciiLower(c), RegexCharacters.asciiUpper(c));
            default -> throw SreCode.invalid();
        };
    }

    private boolean inSet(int c, int otherCase) {
        return inSet(c) || (otherCase != c && inSet(otherCase));
    }

    private boolean inSet(int c) {
        boolean found = true;
        for (int at = start + 2; code[at] != SreCode.FAILURE; at = afterSetItem(at)) {
            if (code[at] == SreCode.NEGATE) {
                found = !found;
            } else if (inSetItem(at, c)) {
                return found;
            }
        }
        return !found;
    }

    private boolean inSetItem(int at, int c) {
        return switch (code[at]) {
            case SreCode.LITERAL -> c == code[at + 1];
            case SreCode.CATEGORY -> RegexCharacters.inCategory(code[at + 1], c);
            case SreCode.RANGE -> inRange(at, c);
            case SreCode.RANGES -> {
                int place = Arrays.binarySearch(code, at + 2, afterSetItem(at), c);
                yield place >= 0 || ((~place - at) & 1) != 0;
            }
            case SreCode.RANGE_UNI_IGNORE -> inRange(at, c) || inRange(at, RegexCharacters.upper(c));
            case SreCode.CHARSET -> c < 256 && (code[at + 1 + (c >> 5)] >>> c & 1) != 0;
            case SreCode.BIGCHARSET -> c < 65536 && (code[block(at, c >> 8) + ((c & 255) >> 5)] >>> c & 1) != 0;
            default -> throw SreCode.invalid();
        };
    }

    private boolean inRange(int at, int c) {
        return code[at + 1] <= c && c <= code[at + 2];
    }
}
