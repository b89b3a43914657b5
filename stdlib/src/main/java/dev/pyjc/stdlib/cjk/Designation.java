package dev.pyjc.stdlib.cjk;

/** A set of 94 or 94 by 94 characters that ISO 2022 can switch to, with the last byte of the escape that does so. */
enum Designation {
    JIS_X_0208('B', CharacterSet.EUC_JP, false),
    JIS_X_0208_1978('@', CharacterSet.EUC_JP, false),
    JIS_X_0212('D', CharacterSet.EUC_JP, true),
    JIS_X_0213_2000_PLANE_1('O', CharacterSet.EUC_JIS_2000, false),
    JIS_X_0213_2000_PLANE_2('P', CharacterSet.EUC_JIS_2000, true),
    JIS_X_0213_2004_PLANE_1('Q', CharacterSet.EUC_JIS_2004, false),
    JIS_X_0213_2004_PLANE_2('P', CharacterSet.EUC_JIS_2004, true),
    GB2312('A', CharacterSet.GB2312, false),
    KS_X_1001('C', CharacterSet.EUC_KR, false),
    JIS_ROMAN('J', null, false),
    JIS_KATAKANA('I', null, false);

    /** Added to the mark of a set of two-byte codes. */
    static final int DOUBLE_BYTE = 0x80;

    private static final int YEN = 0xA5;
    private static final int OVERLINE = 0x203E;
    private static final int KATAKANA_OFFSET = 0xFF61 - '!';
    private static final int HIGH_BITS = 0x8080;

    /** How a codec's state names the set. */
    final int mark;

    private final CharacterSet set;

    /** What turns a code of this set into its EUC code. */
    private final int eucBits;

    Designation(char last, CharacterSet set, boolean threeBytesInEuc) {
        this.mark = set == null ? last : last | DOUBLE_BYTE;
        this.set = set;
        this.eucBits = threeBytesInEuc ? CodeTable.SHIFT_THREE << Character.SIZE | HIGH_BITS : HIGH_BITS;
    }

    int width() {
        return set == null ? 1 : 2;
    }

    boolean startsPair(int c) {
        return set != null && set.table().startsPair(c);
    }

    int decode(int code) {
        if (set != null) {
            return (code & HIGH_BITS) == 0 && code >> Byte.SIZE > ' '
                    ? set.table().decode(code | eucBits)
                    : CodeTable.NONE;
        }
        if (this == JIS_ROMAN) {
            return code == '\\' ? YEN : code == '~' ? OVERLINE : code;
        }
        return code >= '!' && code <= '_' ? code + KATAKANA_OFFSET : CodeTable.NONE;
    }

    int encode(int value) {
        int code;
        if (set != null) {
            code = set.table().encode(value) ^ eucBits;
        } else {
            code = value == YEN ? '\\' : value == OVERLINE ? '~' : value - KATAKANA_OFFSET;
        }
        return code > 0 && code <= Character.MAX_VALUE && decode(code) == value ? code : CodeTable.NONE;
    }
}
