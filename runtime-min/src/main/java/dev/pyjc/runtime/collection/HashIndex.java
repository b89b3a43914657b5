package dev.pyjc.runtime.collection;

/**
 * The usual index of a dict. A place holds a position plus one, 0 if it is free, or {@link #REMOVED}. Above its position
 * it has some bits of the hash, its <em>tag</em>, so that a search passes other keys without reading anything of theirs.
 */
final class HashIndex {
    private static final int REMOVED = -1;

    private HashIndex() {}

    static int tagOf(int hash, int mask) {
        return (hash * 0x9e3779b9 >>> 1) & ~mask;
    }

    /** Keeps consecutive integers side by side, and lets the high bits of other hashes count. */
    static int home(int hash) {
        return hash + (hash >>> 11) * 0x61c88647 + (hash >>> 22);
    }

    static void link(int[] table, int hash, int position) {
        int mask = table.length - 1;
        int place = home(hash) & mask;
        for (int stride = 1; table[place] > 0; stride++) {
            place = place + stride & mask;
        }
        table[place] = tagOf(hash, mask) | (position + 1);
    }

    static void unlink(int[] table, int hash, int position) {
        int mask = table.length - 1;
        int place = home(hash) & mask;
        for (int stride = 1; table[place] != (tagOf(hash, mask) | (position + 1)); stride++) {
            place = place + stride & mask;
        }
        table[place] = REMOVED;
    }
}
