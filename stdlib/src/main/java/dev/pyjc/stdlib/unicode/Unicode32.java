package dev.pyjc.stdlib.unicode;

/** Where Unicode 3.2, on which IDNA and {@code stringprep} are frozen, differs from the current version. */
final class Unicode32 {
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
}
