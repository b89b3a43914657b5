package dev.pyjc.stdlib.cjk;

/** The character sets, each read from the JDK on first use and corrected to CPython's mappings. */
enum CharacterSet {
    GB2312,
    GBK,
    GB18030,
    BIG5,
    CP950,
    BIG5_HKSCS,
    SHIFT_JIS,
    CP932,
    EUC_JP,
    SHIFT_JIS_2004,
    SHIFT_JIS_2000,
    EUC_JIS_2004,
    EUC_JIS_2000,
    EUC_KR,
    JOHAB,
    CP949;

    private static final String BIG5_CORRECTIONS =
            "A15A=2574 A1C3=FFE3 A1C5=2CD A1FE>FF0F A240>FF3C A241<FF0F A242<FF3C A451<5341 A4CA<5345";

    /** The edition of 2000, which has private-use characters where later editions have real ones. */
    private static final String GB18030_CORRECTIONS = "A6D9=E78D A6DA=E78E A6DB=E78F A6DC=E790 A6DD=E791 A6DE=E792 "
            + "A6DF=E793 A6EC=E794 A6ED=E795 A6F3=E796 A8BC=E7C7 FE59=E81E FE61=E826 FE66=E82B FE67=E82C FE6D=E832 "
            + "FE7E=E843 FE90=E854 FEA0=E864";

    private static final String JOHAB_LONE_CONSONANTS = "8441>3000 8442>3131 8443>3132 8445>3134 8448>3137 8449>3139 "
            + "8451>3141 8453>3142 8455>3145 8456>3146 8457>3147 8458>3148 8459>314A 845A>314B 845B>314C 845C>314D "
            + "845D>314E";

    private static final String JIS_X_0213_CORRECTIONS = "815C=2015 81D4=2985 81D5=2986";
    private static final String ADDED_IN_2004 =
            " 879F= 889E= 9873= 989E= EAA5= EFF8= EFF9= EFFA= EFFB= EFFC= FC5A=9B1D";
    private static final String JIS_ROMAN = "5C=A5 7E=203E 815F=5C 81B0=7E";
    private static final String ROMAN_FALLBACKS = " 5C<A5 7E<203E";

    /** The rows of the second plane of JIS X 0213, in the order in which Shift JIS stores the first ten of them. */
    private static final String SPARSE_ROWS = "\1\10\3\4\5\14\15\16\17\116";

    private static final int EUC_BASE = 0xA0;

    @SuppressWarnings("ImmutableEnumChecker") // A cache; the table does not change once it is built.
    private volatile CodeTable table;

    CodeTable table() {
        if (table == null) {
            table = build();
        }
        return table;
    }

    private CodeTable build() {
        return switch (this) {
            case GB2312 -> CodeTable.read("GB2312", false);
            case GBK -> CodeTable.read("x-mswin-936", false).correct("80= A2E3=");
            case GB18030 -> CodeTable.read("GB18030", true).correct(GB18030_CORRECTIONS);
            case BIG5 -> CodeTable.read("Big5", false).correct(BIG5_CORRECTIONS);
            case CP950 ->
                CodeTable.read("x-windows-950", false)
                        .include(BIG5.table(), code -> code)
                        .correct("A451<5341 A4CA<5345 A246<A2 A247<A3 A244<A5 A145<2022 A1C2<203E A1E3<223C A1F3<2609 "
                                + "A1F2<2641 A14E<FF64");
            case BIG5_HKSCS ->
                CodeTable.read("Big5-HKSCS", false)
                        .correct(BIG5_CORRECTIONS + " 8862=CA0304 8864=CA030C 88A3=EA0304 88A5=EA030C");
            case SHIFT_JIS -> CodeTable.read("Shift_JIS", false).correct("815C=2015" + ROMAN_FALLBACKS);
            case CP932 ->
                CodeTable.read("windows-31j", true)
                        .correct("80=80 A0=F8F0 FD=F8F1 FE=F8F2 FF=F8F3 8191<A2 8192<A3 81CA<AC 8161<2016 817C<2212 "
                                + "8160<301C");
            case EUC_JP -> CodeTable.read("EUC-JP", false).correct("A1BD=2015 8FA2B7= 8FA2B7>7E" + ROMAN_FALLBACKS);
            case SHIFT_JIS_2004 -> jisX0213("").correct(JIS_ROMAN);
            case SHIFT_JIS_2000 -> jisX0213(ADDED_IN_2004).correct(JIS_ROMAN);
            case EUC_JIS_2004 -> eucJisX0213("");
            case EUC_JIS_2000 -> eucJisX0213(ADDED_IN_2004);
            case EUC_KR -> CodeTable.read("EUC-KR", false).correct("A2E8=");
            case JOHAB -> CodeTable.read("x-Johab", false).correct(JOHAB_LONE_CONSONANTS);
            case CP949 -> CodeTable.read("x-windows-949", false);
        };
    }

    private static CodeTable jisX0213(String corrections) {
        return CodeTable.read("x-SJIS_0213", false).correct(JIS_X_0213_CORRECTIONS + corrections);
    }

    /** JIS X 0212 fills the rows that the second plane leaves empty. */
    private static CodeTable eucJisX0213(String corrections) {
        return new CodeTable()
                .include(jisX0213(corrections), CharacterSet::shiftJisToEuc)
                .include(EUC_JP.table(), code -> code > 0xFFFF ? code : CodeTable.NONE);
    }

    private static int shiftJisToEuc(int code) {
        if (code <= 0xFF) {
            return code < 0x80 ? code : 0x8E00 | code;
        }
        int lead = code >> Byte.SIZE;
        int trail = code & 0xFF;
        int index = trail - (trail < 0x80 ? 0x40 : 0x41);
        int row = 2 * (lead - (lead < 0xE0 ? 0x81 : 0xC1)) + index / 94 + 1;
        int plane = 0;
        if (row > 94) {
            plane = CodeTable.SHIFT_THREE;
            row = row - 95 < SPARSE_ROWS.length() ? SPARSE_ROWS.charAt(row - 95) : row - 26;
        }
        return plane << Character.SIZE | (EUC_BASE + row) << Byte.SIZE | (EUC_BASE + 1 + index % 94);
    }
}
