package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/**
 * Sorts by a 64-bit <em>rank</em> of each key: a number itself, the start of a str, or the rank of a tuple's first item.
 * Ranks are in the order of their keys and need no boxes, so only keys of equal rank are compared as objects.
 */
final class RankSort {
    private static final int RUN = 8;

    private final Object[] keys;
    private final int count;
    private long[] ranks;

    /** Where the key of each rank stood at first. */
    private int[] origins;

    private RankSort(Object[] keys, int count) {
        this.keys = keys;
        this.count = count;
        ranks = new long[count];
    }

    /** Sorts stably, and moves the payload, unless it is null, in step. Returns false if the keys have no ranks. */
    static boolean sort(Object[] keys, Object[] payload, int count, int kind) {
        RankSort sorter = kind == SortOrder.MIXED ? null : new RankSort(keys, count);
        if (sorter == null || !sorter.rank(kind)) {
            return false;
        }
        sorter.order();
        sorter.arrange(keys);
        if (payload != null) {
            sorter.arrange(payload);
        }
        if (kind == SortOrder.STRINGS || kind == SortOrder.TUPLES) {
            sorter.breakTies(payload, kind);
        }
        return true;
    }

    private boolean rank(int kind) {
        Object[] leaders = kind == SortOrder.TUPLES ? firstItems() : keys;
        int ranked = leaders == null ? SortOrder.MIXED : leaders == keys ? kind : SortOrder.kindOf(leaders, count);
        if (ranked == SortOrder.MIXED || ranked == SortOrder.TUPLES) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            if (leaders[i] instanceof Double real) {
                if (real.isNaN()) {
                    return false;
                }
                long bits = Double.doubleToRawLongBits(real);
                ranks[i] = bits < 0 ? -(bits & Long.MAX_VALUE) : bits;
            } else {
                ranks[i] = leaders[i] instanceof Long number ? number : rankOf((PyStr) leaders[i]);
            }
        }
        return true;
    }

    /** Returns null if a tuple is empty. */
    private Object[] firstItems() {
        Object[] firsts = new Object[count];
        for (int i = 0; i < count; i++) {
            if (((PyTuple) keys[i]).size() == 0) {
                return null;
            }
            firsts[i] = ((PyTuple) keys[i]).get(0);
        }
        return firsts;
    }

    /** Packs the first characters, up to one that needs all of a byte or more. */
    private static long rankOf(PyStr text) {
        long rank = 0;
        int length = Math.min(text.length(), Long.BYTES);
        for (int i = 0, symbol = 0; i < length && symbol < 0xFF; i++) {
            symbol = Math.min(text.codePointAt(i), 0xFF);
            rank |= (long) symbol << (Long.SIZE - Byte.SIZE * (i + 1));
        }
        return rank ^ Long.MIN_VALUE;
    }

    private void order() {
        origins = new int[count];
        for (int i = 0; i < count; i++) {
            insert(i);
        }
        long[] spareRanks = new long[count];
        int[] spareOrigins = new int[count];
        for (long width = RUN; width < count; width *= 2) {
            for (long from = 0; from < count; from += 2 * width) {
                merge(
                        (int) from,
                        (int) Math.min(from + width, count),
                        (int) Math.min(from + 2 * width, count),
                        spareRanks,
                        spareOrigins);
            }
            long[] usedRanks = ranks;
            int[] usedOrigins = origins;
            ranks = spareRanks;
            origins = spareOrigins;
            spareRanks = usedRanks;
            spareOrigins = usedOrigins;
        }
    }

    /** Moves a rank to its place among those before it in its run. */
    private void insert(int origin) {
        long rank = ranks[origin];
        int place = origin;
        for (; place % RUN != 0 && ranks[place - 1] > rank; place--) {
            ranks[place] = ranks[place - 1];
            origins[place] = origins[place - 1];
        }
        ranks[place] = rank;
        origins[place] = origin;
    }

    @OutOfLine
    private void merge(int from, int middle, int to, long[] newRanks, int[] newOrigins) {
        int left = from;
        int right = middle;
        int place = from;
        if (middle < to && ranks[middle] < ranks[middle - 1]) {
            for (; left < middle && right < to; place++) {
                // The choice is a number, since a jump would be guessed wrong half the time.
                int second = ranks[right] < ranks[left] ? 1 : 0;
                int taken = left + second * (right - left);
                newRanks[place] = ranks[taken];
                newOrigins[place] = origins[taken];
                right += second;
                left += 1 - second;
            }
        }
        System.arraycopy(ranks, left, newRanks, place, middle - left);
        System.arraycopy(origins, left, newOrigins, place, middle - left);
        System.arraycopy(ranks, right, newRanks, right, to - right);
        System.arraycopy(origins, right, newOrigins, right, to - right);
    }

    private void arrange(Object[] values) {
        Object[] arranged = new Object[count];
        for (int i = 0; i < count; i++) {
            arranged[i] = values[origins[i]];
        }
        System.arraycopy(arranged, 0, values, 0, count);
    }

    private void breakTies(Object[] payload, int kind) {
        for (int from = 0, to = 1; to <= count; to++) {
            if (to == count || ranks[to] != ranks[from]) {
                if (to - from > 1) {
                    sortRange(payload, from, to, kind);
                }
                from = to;
            }
        }
    }

    /** Sorts copies, so a comparison that raises leaves the range as it was. */
    @OutOfLine
    private void sortRange(Object[] payload, int from, int to, int kind) {
        Object[] tiedKeys = Arrays.copyOfRange(keys, from, to);
        Object[] tiedPayload = payload == null ? null : Arrays.copyOfRange(payload, from, to);
        new MergeSort(tiedKeys, tiedPayload, to - from, kind).sort();
        System.arraycopy(tiedKeys, 0, keys, from, to - from);
        if (payload != null) {
            System.arraycopy(tiedPayload, 0, payload, from, to - from);
        }
    }
}
