package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.error.Errors;
import java.util.Arrays;

/** Shewchuk's exact summation: the total is a list of floats whose bits do not overlap, smallest first. */
final class ExactSum {
    private double[] partials = new double[8];
    private int count;

    /** The sum of the terms that are infinite, and of those that are NaN. */
    private double infinities;

    private double nans;

    /** What is lost when the sum of two floats is rounded. */
    static double roundingError(double first, double second) {
        double sum = first + second;
        return Math.abs(first) >= Math.abs(second) ? second - (sum - first) : first - (sum - second);
    }

    void add(double term) {
        if (!Double.isFinite(term)) {
            infinities += Double.isInfinite(term) ? term : 0;
            nans += Double.isNaN(term) ? term : 0;
            count = 0;
            return;
        }
        double carried = term;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            double lost = roundingError(carried, partials[i]);
            carried += partials[i];
            if (lost != 0) {
                partials[kept++] = lost;
            }
        }
        if (!Double.isFinite(carried)) {
            throw Errors.overflowError("intermediate overflow in fsum");
        }
        if (kept == partials.length) {
            partials = Arrays.copyOf(partials, 2 * kept);
        }
        partials[kept] = carried;
        count = carried == 0 ? kept : kept + 1;
    }

    double value() {
        if (Double.isNaN(infinities)) {
            throw Errors.valueError("-inf + inf in fsum");
        }
        if (infinities + nans != 0) {
            return infinities + nans;
        }
        double total = 0;
        double lost = 0;
        int rest = count;
        while (rest > 0 && lost == 0) {
            lost = roundingError(total, partials[--rest]);
            total += partials[rest];
        }
        // What looked like a tie is none if the smaller partials lean the same way as the part that was lost.
        if (rest > 0 && (lost < 0) == (partials[rest - 1] < 0)) {
            double neighbour = total + 2 * lost;
            return neighbour - total == 2 * lost ? neighbour : total;
        }
        return total;
    }
}
