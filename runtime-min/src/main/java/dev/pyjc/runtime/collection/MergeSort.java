package dev.pyjc.runtime.collection;

/**
 * One run of an adaptive, stable merge sort in the manner of Timsort, with Powersort's merge order. Unlike the JDK's,
 * it accepts an inconsistent ordering and loses no item when a comparison raises.
 */
final class MergeSort {
    private static final int MAX_MIN_RUN = 64;

    /** After this many items in a row from one run, the merge searches ahead in that run. */
    private static final int GALLOP_AFTER = 7;

    private final Object[] keys;

    /** Moves in step with the keys; null when the keys are the items. */
    private final Object[] payload;

    private final int count;
    private final int kind;
    private Object[] spareKeys;
    private Object[] sparePayload;

    MergeSort(Object[] keys, Object[] payload, int count, int kind) {
        this.keys = keys;
        this.payload = payload;
        this.count = count;
        this.kind = kind;
    }

    private boolean less(Object left, Object right) {
        return SortOrder.less(kind, left, right);
    }

    void sort() {
        int minRun = minRunLength();
        int start = 0;
        int end = nextRun(0, minRun);
        if (end == count) {
            return;
        }
        int[] starts = new int[Integer.SIZE + 1];
        int[] powers = new int[Integer.SIZE + 1];
        int pending = 0;
        while (start < count) {
            int nextEnd = end < count ? nextRun(end, minRun) : count;
            int power = end < count ? boundaryPower(start, end, nextEnd) : -1;
            while (pending > 0 && powers[pending - 1] > power) {
                merge(starts[--pending], start, end);
                start = starts[pending];
            }
            starts[pending] = start;
            powers[pending++] = power;
            start = end;
            end = nextEnd;
        }
    }

    /** A length that divides the array into close to a power of two of runs. */
    private int minRunLength() {
        int length = count;
        int roundUp = 0;
        for (; length >= MAX_MIN_RUN; length >>= 1) {
            roundUp |= length & 1;
        }
        return length + roundUp;
    }

    /** The depth at which a balanced merge tree would separate the midpoints of two adjacent runs. */
    private int boundaryPower(int start, int middle, int end) {
        long first = (((long) start + middle) << 30) / count;
        long second = (((long) middle + end) << 30) / count;
        return Long.numberOfLeadingZeros(first ^ second);
    }

    /** Puts a run in order, lengthens it to {@code minRun} if need be, and returns its end. */
    private int nextRun(int start, int minRun) {
        int end = naturalRun(start);
        for (int limit = (int) Math.min((long) start + minRun, count); end < limit; end++) {
            int position = search(keys[end], keys, start, end, true);
            rotateIn(keys, position, end);
            if (payload != null) {
                rotateIn(payload, position, end);
            }
        }
        return end;
    }

    private static void rotateIn(Object[] array, int position, int from) {
        Object moved = array[from];
        System.arraycopy(array, position, array, position + 1, from - position);
        array[position] = moved;
    }

    private int naturalRun(int start) {
        int end = ascendingEnd(start + 1);
        if (end == count || (end - start > 1 && less(keys[start], keys[end - 1]))) {
            return end;
        }
        // The run descends. Each stretch of equal keys is reversed twice, which keeps the sort stable.
        reverse(start, end);
        int equalFrom = end++;
        for (; end < count; end++) {
            if (less(keys[end], keys[end - 1])) {
                reverse(equalFrom, end);
                equalFrom = end;
            } else if (less(keys[end - 1], keys[end])) {
                break;
            }
        }
        reverse(equalFrom, end);
        reverse(start, end);
        return ascendingEnd(end);
    }

    private int ascendingEnd(int from) {
        int end = from;
        while (end < count && !less(keys[end], keys[end - 1])) {
            end++;
        }
        return end;
    }

    void reverse(int from, int to) {
        Sequences.reverse(keys, from, to);
        if (payload != null) {
            Sequences.reverse(payload, from, to);
        }
    }

    /** Whether {@code item} stays before {@code key}, which goes either after or before items equal to it. */
    private boolean precedes(Object item, Object key, boolean afterEquals) {
        return afterEquals ? !less(key, item) : less(item, key);
    }

    private int search(Object key, Object[] run, int from, int to, boolean afterEquals) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (precedes(run[middle], key, afterEquals)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** As {@link #search}, but quick when the answer is near {@code from}. */
    private int gallop(Object key, Object[] run, int from, int to, boolean afterEquals) {
        int low = from;
        for (long stride = 1; low + stride <= to; stride *= 2) {
            int probe = (int) (low + stride - 1);
            if (!precedes(run[probe], key, afterEquals)) {
                return search(key, run, low, probe, afterEquals);
            }
            low = probe + 1;
        }
        return search(key, run, low, to, afterEquals);
    }

    private void merge(int start, int middle, int end) {
        int target = gallop(keys[middle], keys, start, middle, true);
        int leftEnd = middle - target;
        setAside(target, leftEnd);
        Object[] spare = spareKeys;
        int left = 0;
        int right = middle;
        try {
            // Positive while the left run keeps winning, negative while the right one does.
            int streak = 0;
            while (left < leftEnd && right < end) {
                if (streak >= GALLOP_AFTER) {
                    int length = gallop(keys[right], spare, left, leftEnd, true) - left;
                    copyFromSpare(left, target, length);
                    left += length;
                    target += length;
                    streak = 0;
                } else if (streak <= -GALLOP_AFTER) {
                    int length = gallop(spare[left], keys, right, end, false) - right;
                    copyWithin(right, target, length);
                    right += length;
                    target += length;
                    streak = 0;
                } else if (less(keys[right], spare[left])) {
                    if (payload != null) {
                        payload[target] = payload[right];
                    }
                    keys[target++] = keys[right++];
                    streak = Math.min(streak, 0) - 1;
                } else {
                    if (payload != null) {
                        payload[target] = sparePayload[left];
                    }
                    keys[target++] = spare[left++];
                    streak = Math.max(streak, 0) + 1;
                }
            }
        } finally {
            copyFromSpare(left, target, leftEnd - left);
        }
    }

    private void setAside(int from, int length) {
        if (spareKeys == null || spareKeys.length < length) {
            int capacity = (int) Math.min(2L * length, count);
            spareKeys = new Object[capacity];
            sparePayload = payload == null ? null : new Object[capacity];
        }
        System.arraycopy(keys, from, spareKeys, 0, length);
        if (payload != null) {
            System.arraycopy(payload, from, sparePayload, 0, length);
        }
    }

    private void copyFromSpare(int from, int to, int length) {
        System.arraycopy(spareKeys, from, keys, to, length);
        if (payload != null) {
            System.arraycopy(sparePayload, from, payload, to, length);
        }
    }

    private void copyWithin(int from, int to, int length) {
        System.arraycopy(keys, from, keys, to, length);
        if (payload != null) {
            System.arraycopy(payload, from, payload, to, length);
        }
    }
}
