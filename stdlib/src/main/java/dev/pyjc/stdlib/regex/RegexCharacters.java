package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.unicode.UnicodeData;

/** Character categories and case folding as {@code _sre} sees them. Latin-1 is answered without the Unicode tables. */
final class RegexCharacters {
    private static final long[] DIGIT = bitmap("09");
    private static final long[] SPACE = bitmap("\t\r  ");
    private static final long[] WORD = bitmap("09AZ__az");
    private static final long[] LINEBREAK = bitmap("\n\n");
    private static final long[] UNICODE_SPACE = bitmap("\t\r\u001c \u0085\u0085\u00a0\u00a0");
    private static final long[] UNICODE_WORD = bitmap("09AZ__azªª²³µµ¹º¼¾ÀÖØöøÿ");
    private static final long[] UNICODE_LINEBREAK = bitmap("\n\r\u001c\u001e\u0085\u0085");

    private RegexCharacters() {}

    /** Builds a Latin-1 bitmap from pairs of inclusive bounds. */
    private static long[] bitmap(String bounds) {
        long[] bits = new long[4];
        for (int i = 0; i < bounds.length(); i += 2) {
            for (int c = bounds.charAt(i); c <= bounds.charAt(i + 1); c++) {
                bits[c >> 6] |= 1L << c;
            }
        }
        return bits;
    }

    /** Returns 64 bits of the Latin-1 bitmap of a category. */
    static long categoryBits(int category, int word) {
        long[] bits =
                switch (category & ~1) {
                    case SreCode.CATEGORY_DIGIT, SreCode.CATEGORY_UNI_DIGIT -> DIGIT;
                    case SreCode.CATEGORY_SPACE -> SPACE;
                    case SreCode.CATEGORY_WORD, SreCode.CATEGORY_LOC_WORD -> WORD;
                    case SreCode.CATEGORY_LINEBREAK -> LINEBREAK;
                    case SreCode.CATEGORY_UNI_SPACE -> UNICODE_SPACE;
                    case SreCode.CATEGORY_UNI_WORD -> UNICODE_WORD;
                    case SreCode.CATEGORY_UNI_LINEBREAK -> UNICODE_LINEBREAK;
                    default -> throw SreCode.invalid();
                };
        return (category & 1) == 0 ? bits[word] : ~bits[word];
    }

    static boolean inCategory(int category, int c) {
        if (c < 256) {
            return (categoryBits(category, c >> 6) >>> c & 1) != 0;
        }
        boolean member =
                switch (category & ~1) {
                    case SreCode.CATEGORY_UNI_DIGIT -> UnicodeData.isDecimal(c);
                    case SreCode.CATEGORY_UNI_SPACE -> UnicodeData.isSpace(c);
                    case SreCode.CATEGORY_UNI_WORD -> UnicodeData.isAlnum(c);
                    case SreCode.CATEGORY_UNI_LINEBREAK -> c == 0x2028 || c == 0x2029;
                    default -> false;
                };
        return member == ((category & 1) == 0);
    }

    static boolean isWord(int c, boolean unicode) {
        if (c < 256) {
            return ((unicode ? UNICODE_WORD : WORD)[c >> 6] >>> c & 1) != 0;
        }
        return unicode && UnicodeData.isAlnum(c);
    }

    static int asciiLower(int c) {
        return c >= 'A' && c <= 'Z' ? c + 32 : c;
    }

    static int asciiUpper(int c) {
        return c >= 'a' && c <= 'z' ? c - 32 : c;
    }

    static int lower(int c) {
        if (c < 256) {
            return c >= 0xC0 && c <= 0xDE && c != 0xD7 ? c + 32 : asciiLower(c);
        }
        return c > Character.MAX_CODE_POINT ? c : UnicodeData.toLower(c);
    }

    static int upper(int c) {
        return c < 128 || c > Character.MAX_CODE_POINT ? asciiUpper(c) : UnicodeData.toUpper(c);
    }
}
