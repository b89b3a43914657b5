package dev.pyjc.stdlib.unicode;

/** Hangul syllables, whose names and decompositions are computed (The Unicode Standard, section 3.12). */
final class Hangul {
    static final String NAME_PREFIX = "HANGUL SYLLABLE ";

    private static final String[] LEADS = "G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H".split(",", -1);
    private static final String[] VOWELS =
            "A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I".split(",", -1);
    private static final String[] TAILS =
            ",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H".split(",", -1);

    private static final int FIRST_SYLLABLE = 0xAC00;
    private static final int FIRST_LEAD = 0x1100;
    private static final int FIRST_VOWEL = 0x1161;
    private static final int BEFORE_FIRST_TAIL = 0x11A7;
    private static final int PER_LEAD = VOWELS.length * TAILS.length;

    private Hangul() {}

    static boolean isSyllable(int c) {
        return c >= FIRST_SYLLABLE && c < FIRST_SYLLABLE + LEADS.length * PER_LEAD;
    }

    static String name(int syllable) {
        int index = syllable - FIRST_SYLLABLE;
        return NAME_PREFIX
                + LEADS[index / PER_LEAD]
                + VOWELS[index % PER_LEAD / TAILS.length]
                + TAILS[index % TAILS.length];
    }

    /** The syllable with this name, which starts with {@link #NAME_PREFIX}, or -1. */
    static int lookup(String name) {
        int position = NAME_PREFIX.length();
        int index = 0;
        for (String[] parts : new String[][] {LEADS, VOWELS, TAILS}) {
            int part = longestMatch(name, position, parts);
            if (part < 0) {
                return -1;
            }
            position += parts[part].length();
            index = index * parts.length + part;
        }
        return position == name.length() ? FIRST_SYLLABLE + index : -1;
    }

    static int[] decompose(int syllable) {
        int index = syllable - FIRST_SYLLABLE;
        int lead = FIRST_LEAD + index / PER_LEAD;
        int vowel = FIRST_VOWEL + index % PER_LEAD / TAILS.length;
        int tail = index % TAILS.length;
        return tail == 0 ? new int[] {lead, vowel} : new int[] {lead, vowel, BEFORE_FIRST_TAIL + tail};
    }

    /** The syllable that two characters form, or -1. */
    static int compose(int first, int second) {
        int lead = first - FIRST_LEAD;
        int vowel = second - FIRST_VOWEL;
        if (lead >= 0 && lead < LEADS.length && vowel >= 0 && vowel < VOWELS.length) {
            return FIRST_SYLLABLE + lead * PER_LEAD + vowel * TAILS.length;
        }
        int tail = second - BEFORE_FIRST_TAIL;
        boolean open = isSyllable(first) && (first - FIRST_SYLLABLE) % TAILS.length == 0;
        return open && tail > 0 && tail < TAILS.length ? first + tail : -1;
    }

    private static int longestMatch(String name, int position, String[] parts) {
        int best = -1;
        for (int i = 0; i < parts.length; i++) {
            if (name.startsWith(parts[i], position) && (best < 0 || parts[i].length() > parts[best].length())) {
                best = i;
            }
        }
        return best;
    }
}
