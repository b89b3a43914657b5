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

    /** A search starts at the hash itself, which keeps consecutive ints side by side, and goes on in steps of this. */
    static int strideOf(int hash) {
        return (int) (hash * 0x9e3779b97f4a7c15L >>> Integer.SIZE) | 1;
    }

    static void link(int[] table, int hash, int position) {
        int mask = table.length - 1;
        int place = hash & mask;
        while (table[place] > 0) {
            place = place + strideOf(hash) & mask;
        }
        table[place] = tagOf(hash, mask) | (position + 1);
    }

    static void unlink(int[] table, int hash, int position) {
        int mask = table.length - 1;
        int place = hash & mask;
        while (table[place] != (tagOf(hash, mask) | (position + 1))) {
            place = place + strideOf(hash) & mask;
        }
        table[place] = REMOVED;
    }
}
