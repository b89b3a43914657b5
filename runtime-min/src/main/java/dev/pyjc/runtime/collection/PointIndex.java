package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.jit.OutOfLine;

/**
 * The index of a dict whose keys are all pairs or triples of small ints, as the cells of a grid and the arguments of a
 * memo are. Such a key fits in one int, its <em>code</em>, so a search neither hashes it nor reads another key. Cells
 * that are near each other have places near each other, which spares the cache.
 *
 * <p>A table has two ints for each place: a code, and a position. It is never more than half full.
 */
final class PointIndex {
    /** The code of any other key, and that of a free place. */
    static final int NONE = 0;

    private static final int REMOVED = 1;
    private static final int PAIR_BITS = 15;
    private static final int TRIPLE_BITS = 10;

    /** The lowest two bits of the last two coordinates, which are the lowest of a code, choose a cell in a tile. */
    private static final int TILE = 16;

    private PointIndex() {}

    static int codeOf(Object key) {
        return key instanceof Pair pair ? codeOfPair(pair.first, pair.second) : codeOfOther(key);
    }

    private static int codeOfPair(Object first, Object second) {
        int x = coordinate(first, PAIR_BITS);
        int y = coordinate(second, PAIR_BITS);
        return (x | y) < 0 ? NONE : 1 << 30 | tiled(x, y, PAIR_BITS);
    }

    @OutOfLine
    private static int codeOfOther(Object key) {
        if (!(key instanceof PyTuple tuple) || tuple.type() != PyTuple.TYPE) {
            return NONE;
        }
        Object[] items = tuple.items();
        return items.length == 2 ? codeOfPair(items[0], items[1]) : items.length == 3 ? codeOfTriple(items) : NONE;
    }

    private static int codeOfTriple(Object[] items) {
        int x = coordinate(items[0], TRIPLE_BITS);
        int y = coordinate(items[1], TRIPLE_BITS);
        int z = coordinate(items[2], TRIPLE_BITS);
        return (x | y | z) < 0 ? NONE : 1 << 31 | x << 2 * TRIPLE_BITS | tiled(y, z, TRIPLE_BITS);
    }

    /** Returns an int, of either sign, as a number of so many bits; or else -1. */
    private static int coordinate(Object item, int bits) {
        long shifted = item instanceof Long number ? number + (1 << (bits - 1)) : -1;
        return shifted >>> bits == 0 ? (int) shifted : -1;
    }

    private static int tiled(int x, int y, int bits) {
        return (x >> 2) << (bits + 2) | (y >> 2) << 4 | (x & 3) << 2 | (y & 3);
    }

    /** Returns the position of a code, or -1. */
    static int find(int[] table, int code) {
        int place = placeOf(table, code);
        return table[place] == NONE ? -1 : table[place + 1];
    }

    /** Adds a code that is not there. */
    static void link(int[] table, int code, int position) {
        int place = placeOf(table, code);
        table[place] = code;
        table[place + 1] = position;
    }

    static void unlink(int[] table, int code) {
        table[placeOf(table, code)] = REMOVED;
    }

    /** Returns where a code is, or else the free place that ends the search. Odd multiples of a stride reach all. */
    private static int placeOf(int[] table, int code) {
        int mask = table.length - 1;
        int tile = (int) ((code >>> 4) * 0x9e3779b97f4a7c15L >>> Integer.SIZE);
        int place = 2 * (TILE * tile + (tile >>> 28) + (code & (TILE - 1))) & mask;
        for (int stride = 1; table[place] != code && table[place] != NONE; stride++) {
            place = (place + 2 * (TILE + 1) * stride) & mask;
        }
        return place;
    }
}
