package dev.pyjc.runtime.unicode;

/**
 * Character properties as CPython defines them (its {@code Py_UNICODE_IS*} and {@code Py_UNICODE_TO*} macros). Every
 * method takes a code point from 0 to 0x10FFFF, and answers for ASCII without loading the table.
 */
public final class UnicodeData {
    /** The version of Unicode that the tables describe. */
    public static final String VERSION = "16.0.0";

    private static final int ASCII_LIMIT = 0x80;
    private static final int CASE_BIT = 0x20;

    // The layout of a record's flags. PropertyTableGenerator writes them in this order.
    private static final int CATEGORY_MASK = 0x1F;
    private static final int DIGIT_SHIFT = 5;
    private static final int DIGIT_MASK = 0xF;
    private static final int ALPHA = 1 << 9;
    private static final int DECIMAL = 1 << 10;
    private static final int DIGIT = 1 << 11;
    private static final int NUMERIC = 1 << 12;
    private static final int LOWER = 1 << 13;
    private static final int UPPER = 1 << 14;
    private static final int TITLE = 1 << 15;
    private static final int CASED = 1 << 16;
    private static final int CASE_IGNORABLE = 1 << 17;
    private static final int PRINTABLE = 1 << 18;
    private static final int IDENTIFIER_START = 1 << 19;
    private static final int IDENTIFIER_PART = 1 << 20;

    /** Two letters per general category, in ICU's numbering. */
    private static final String CATEGORIES = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCfCoCsPdPsPePcPoSmScSkSoPiPf";

    private UnicodeData() {}

    /** The general category, such as {@code "Lu"}. */
    public static String category(int c) {
        int start = 2 * (PropertyTable.flags(c) & CATEGORY_MASK);
        return CATEGORIES.substring(start, start + 2);
    }

    public static boolean isAlpha(int c) {
        return c < ASCII_LIMIT ? isAsciiLetter(c) : has(c, ALPHA);
    }

    public static boolean isAlnum(int c) {
        return c < ASCII_LIMIT ? isAsciiLetter(c) || isAsciiDigit(c) : has(c, ALPHA | NUMERIC);
    }

    public static boolean isDecimal(int c) {
        return c < ASCII_LIMIT ? isAsciiDigit(c) : has(c, DECIMAL);
    }

    public static boolean isDigit(int c) {
        return c < ASCII_LIMIT ? isAsciiDigit(c) : has(c, DIGIT);
    }

    public static boolean isNumeric(int c) {
        return c < ASCII_LIMIT ? isAsciiDigit(c) : has(c, NUMERIC);
    }

    public static boolean isLower(int c) {
        return c < ASCII_LIMIT ? c >= 'a' && c <= 'z' : has(c, LOWER);
    }

    public static boolean isUpper(int c) {
        return c < ASCII_LIMIT ? c >= 'A' && c <= 'Z' : has(c, UPPER);
    }

    /** Whether this is a title-case digraph; upper-case letters are not. */
    public static boolean isTitle(int c) {
        return c >= ASCII_LIMIT && has(c, TITLE);
    }

    public static boolean isCased(int c) {
        return c < ASCII_LIMIT ? isAsciiLetter(c) : has(c, CASED);
    }

    public static boolean isCaseIgnorable(int c) {
        return has(c, CASE_IGNORABLE);
    }

    /** Whether {@code repr} shows the character as itself. */
    public static boolean isPrintable(int c) {
        return c < ASCII_LIMIT ? c >= ' ' && c != 0x7F : has(c, PRINTABLE);
    }

    /** XID_Start, or the underscore. */
    public static boolean isIdentifierStart(int c) {
        return c < ASCII_LIMIT ? isAsciiLetter(c) || c == '_' : has(c, IDENTIFIER_START);
    }

    /** XID_Continue. */
    public static boolean isIdentifierPart(int c) {
        return c < ASCII_LIMIT ? isAsciiLetter(c) || isAsciiDigit(c) || c == '_' : has(c, IDENTIFIER_PART);
    }

    /** Category Zs, or a bidirectional class of WS, B or S. The set is small and closed, so it needs no table. */
    public static boolean isSpace(int c) {
        if (c <= ' ') {
            return c >= 0x1C || (c >= '\t' && c <= '\r');
        }
        return c >= 0x85 && isSpaceBeyondAscii(c);
    }

    /** Whether {@code str.splitlines} ends a line here. */
    public static boolean isLineBreak(int c) {
        if (c < ' ') {
            return (c >= '\n' && c <= '\r') || (c >= 0x1C && c <= 0x1E);
        }
        return c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    /** The value of a decimal digit, or -1. */
    public static int decimalValue(int c) {
        return digitValue(c, DECIMAL);
    }

    /** The value of a digit, including superscripts and circled digits, or -1. */
    public static int digitValue(int c) {
        return digitValue(c, DIGIT);
    }

    /** The first code point of the lower-case form. */
    public static int toLower(int c) {
        if (c < ASCII_LIMIT) {
            return c >= 'A' && c <= 'Z' ? c | CASE_BIT : c;
        }
        return PropertyTable.mapFirst(c, CaseMapping.LOWER);
    }

    /** The first code point of the upper-case form. */
    public static int toUpper(int c) {
        if (c < ASCII_LIMIT) {
            return c >= 'a' && c <= 'z' ? c & ~CASE_BIT : c;
        }
        return PropertyTable.mapFirst(c, CaseMapping.UPPER);
    }

    /**
     * Stores a full case mapping at {@code position}, where there must be room for {@link CaseMapping#MAX_LENGTH} code
     * points, and returns how many it stored.
     */
    public static int mapCase(int c, CaseMapping mapping, int[] target, int position) {
        if (c < ASCII_LIMIT) {
            target[position] = mapping == CaseMapping.UPPER || mapping == CaseMapping.TITLE ? toUpper(c) : toLower(c);
            return 1;
        }
        return PropertyTable.map(c, mapping, target, position);
    }

    private static int digitValue(int c, int kind) {
        if (c < ASCII_LIMIT) {
            return isAsciiDigit(c) ? c - '0' : -1;
        }
        int flags = PropertyTable.flags(c);
        return (flags & kind) == 0 ? -1 : (flags >> DIGIT_SHIFT) & DIGIT_MASK;
    }

    private static boolean isSpaceBeyondAscii(int c) {
        return switch (c) {
            case 0x85, 0xA0, 0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000 -> true;
            default -> c >= 0x2000 && c <= 0x200A;
        };
    }

    private static boolean has(int c, int anyOf) {
        return (PropertyTable.flags(c) & anyOf) != 0;
    }

    private static boolean isAsciiLetter(int c) {
        int lower = c | CASE_BIT;
        return lower >= 'a' && lower <= 'z';
    }

    private static boolean isAsciiDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
