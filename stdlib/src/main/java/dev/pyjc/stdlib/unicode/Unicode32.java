package dev.pyjc.stdlib.unicode;

import java.util.HashMap;
import java.util.Map;

/** Where Unicode 3.2, on which IDNA and {@code stringprep} are frozen, differs from the current version. */
final class Unicode32 {
    static final Map<Integer, String> CATEGORIES = parse(
            "So=A7,B6,F14,166D,2118,2132 Ll=AA,BA,294,2071,207F Pd=AD Sk=2B9-2BA,2C6-2CF,2EC,374 Po=5BE,23B6 Me=6DE",
            "Lo=10D0-10F8,13A0-13F4,1885-1886,A015,10341 Nd=1369-1371 Mn=1734,302E-302F Mc=17B4-17B5 Zs=200B Nl=2183",
            "Sm=2308-230B Ps=23B4,FD3E Pe=23B5,FD3F Pc=30FB,FF65");

    static final Map<Integer, String> BIDIRECTIONAL = parse(
            "ET=2B,2D,207A-207B,208A-208B,2212,FB29,FE62-FE63,FF0B,FF0D ES=2F,FF0F ON=AD,2044,2132,2800-28FF AL=6DD",
            "NSM=6DE,CBF,CC6,1734,302E-302F BN=70F,FFF9-FFFB WS=202F EN=2460-2487,24EA",
            "L=17B4-17B5,1885-1886,1D6C1,1D6DB,1D6FB,1D715,1D735,1D74F,1D76F,1D789,1D7A9,1D7C3");

    static final Map<Integer, String> MIRRORED =
            parse("0=F3A-F3D,169B-169C,226D,FE59-FE5E,FE64-FE65,1D6DB,1D715,1D74F,1D789,1D7C3 1=29A1");

    static final Map<Integer, String> EAST_ASIAN_WIDTHS = parse("N=231A-231B,25FD-25FE,2630-2637,2648-2653");

    /** Digits that counted as decimal ones. */
    static final Map<Integer, String> FORMER_DECIMALS = parse("Nd=B2-B3,B9,1369-1371,2070,2074-2079,2080-2089");

    private Unicode32() {}

    static boolean isAssigned(int c) {
        return CharacterTables.ASSIGNED_IN_3_2.isSet(c);
    }

    /** The decomposition of an ideograph before Corrigendum 4 corrected it, or -1. */
    static int uncorrectedDecomposition(int c) {
        return switch (c) {
            case 0x2F868 -> 0x2136A;
            case 0x2F874 -> 0x5F33;
            case 0x2F91F -> 0x43AB;
            case 0x2F95F -> 0x7AAE;
            case 0x2F9BF -> 0x4D57;
            default -> -1;
        };
    }

    /** Reads words of the form {@code value=range,range}. */
    private static Map<Integer, String> parse(String... lines) {
        Map<Integer, String> values = new HashMap<>();
        for (String word : String.join(" ", lines).split(" ", -1)) {
            int equals = word.indexOf('=');
            for (String range : word.substring(equals + 1).split(",", -1)) {
                String[] ends = range.split("-", -1);
                for (int c = Integer.parseInt(ends[0], 16); c <= Integer.parseInt(ends[ends.length - 1], 16); c++) {
                    values.put(c, word.substring(0, equals));
                }
            }
        }
        return values;
    }
}
