package dev.pyjc.runtime.text;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.unicode.UnicodeData;

/** The methods of {@code str} that classify its characters. */
public final class StrPredicates {
    private static final int ALPHA = 0;
    private static final int ALNUM = 1;
    private static final int DECIMAL = 2;
    private static final int DIGIT = 3;
    private static final int NUMERIC = 4;
    private static final int SPACE = 5;
    private static final int PRINTABLE = 6;
    private static final int IDENTIFIER_PART = 7;

    private StrPredicates() {}

    /** Whether the string is not empty and holds only letters. */
    @Method
    static boolean isalpha(PyStr self) {
        return consistsOf(self, ALPHA);
    }

    /** Whether the string is not empty and holds only letters and numbers. */
    @Method
    static boolean isalnum(PyStr self) {
        return consistsOf(self, ALNUM);
    }

    /** Whether the string is not empty and holds only decimal digits. */
    @Method
    static boolean isdecimal(PyStr self) {
        return consistsOf(self, DECIMAL);
    }

    /** Whether the string is not empty and holds only digits. */
    @Method
    static boolean isdigit(PyStr self) {
        return consistsOf(self, DIGIT);
    }

    /** Whether the string is not empty and holds only characters with a numeric value. */
    @Method
    static boolean isnumeric(PyStr self) {
        return consistsOf(self, NUMERIC);
    }

    /** Whether the string is not empty and holds only white space. */
    @Method
    static boolean isspace(PyStr self) {
        return consistsOf(self, SPACE);
    }

    /** Whether repr would show every character as itself. */
    @Method
    static boolean isprintable(PyStr self) {
        return self.length() == 0 || consistsOf(self, PRINTABLE);
    }

    /** Whether every character is in ASCII. */
    @Method
    static boolean isascii(PyStr self) {
        return self.isAscii();
    }

    /** Whether the string is a valid name, or a keyword. */
    @Method
    public static boolean isidentifier(PyStr self) {
        return consistsOf(self, IDENTIFIER_PART) && UnicodeData.isIdentifierStart(self.codePointAt(0));
    }

    /** Whether the string has cased characters, all of them in lower case. */
    @Method
    static boolean islower(PyStr self) {
        return hasOneCase(self, false);
    }

    /** Whether the string has cased characters, all of them in upper case. */
    @Method
    static boolean isupper(PyStr self) {
        return hasOneCase(self, true);
    }

    /** Whether the string has words, and each starts in upper or title case and goes on in lower case. */
    @Method
    static boolean istitle(PyStr self) {
        boolean hasWord = false;
        boolean inWord = false;
        for (int i = 0; i < self.length(); i++) {
            int c = self.codePointAt(i);
            boolean capital = UnicodeData.isUpper(c) || UnicodeData.isTitle(c);
            boolean cased = capital || UnicodeData.isLower(c);
            if (cased && capital == inWord) {
                return false;
            }
            inWord = cased;
            hasWord |= cased;
        }
        return hasWord;
    }

    private static boolean hasOneCase(PyStr self, boolean upper) {
        boolean found = false;
        for (int i = 0; i < self.length(); i++) {
            int c = self.codePointAt(i);
            if (UnicodeData.isTitle(c) || (upper ? UnicodeData.isLower(c) : UnicodeData.isUpper(c))) {
                return false;
            }
            found |= upper ? UnicodeData.isUpper(c) : UnicodeData.isLower(c);
        }
        return found;
    }

    private static boolean consistsOf(PyStr self, int kind) {
        int length = self.length();
        for (int i = 0; i < length; i++) {
            if (!isOfKind(self.codePointAt(i), kind)) {
                return false;
            }
        }
        return length > 0;
    }

    private static boolean isOfKind(int c, int kind) {
        return switch (kind) {
            case ALPHA -> UnicodeData.isAlpha(c);
            case ALNUM -> UnicodeData.isAlnum(c);
            case DECIMAL -> UnicodeData.isDecimal(c);
            case DIGIT -> UnicodeData.isDigit(c);
            case NUMERIC -> UnicodeData.isNumeric(c);
            case SPACE -> UnicodeData.isSpace(c);
            case PRINTABLE -> UnicodeData.isPrintable(c);
            default -> UnicodeData.isIdentifierPart(c);
        };
    }
}
