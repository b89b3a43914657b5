package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.number.CompensatedSum;

/** A sum of products of floats, carried in about three times their precision. */
final class ProductSum {
    private double leading;
    private final CompensatedSum errors = new CompensatedSum(0);
    private boolean empty = true;

    /** Adds a product, unless that would make the sum infinite or NaN; returns whether it did. */
    boolean add(double left, double right) {
        double product = left * right;
        double sum = leading + product;
        if (!Double.isFinite(sum)) {
            return false;
        }
        errors.add(Math.fma(left, right, -product));
        errors.add(ExactSum.roundingError(leading, product));
        leading = sum;
        empty = false;
        return true;
    }

    boolean isEmpty() {
        return empty;
    }

    double value() {
        errors.add(leading);
        leading = 0;
        return errors.value();
    }
}
