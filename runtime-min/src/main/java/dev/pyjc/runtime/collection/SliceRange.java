package dev.pyjc.runtime.collection;

/** A slice resolved against a length: {@code count} positions from {@code start} in strides of {@code step}. */
public final class SliceRange {
    public final int start;
    public final int stop;
    public final int step;
    public final int count;

    /** Counts negative bounds from the end and clamps them: CPython's {@code PySlice_AdjustIndices}. */
    public SliceRange(int from, int to, int step, int length) {
        this.step = step;
        start = adjust(from, step, length);
        stop = adjust(to, step, length);
        if (step > 0) {
            count = start < stop ? (stop - start - 1) / step + 1 : 0;
        } else {
            count = stop < start ? (start - stop - 1) / -step + 1 : 0;
        }
    }

    private static int adjust(int index, int step, int length) {
        if (index < 0) {
            return Math.max(index + length, step < 0 ? -1 : 0);
        }
        return Math.min(index, step < 0 ? length - 1 : length);
    }
}
