package dev.pyjc.runtime.number;

/** A running sum of floats that keeps the rounding error of each step and adds it back at the end. */
public final class CompensatedSum {
    private double total;
    private double error;

    public CompensatedSum(double start) {
        total = start;
    }

    public void add(double term) {
        double sum = total + term;
        error += Math.abs(total) >= Math.abs(term) ? (total - sum) + term : (term - sum) + total;
        total = sum;
    }

    /** Adds a product without first rounding it. */
    public void addProduct(double left, double right) {
        double product = left * right;
        addPair(product, Math.fma(left, right, -product));
    }

    /** Adds a term that is held as a float and a much smaller remainder. */
    public void addPair(double term, double remainder) {
        add(term);
        error += remainder;
    }

    public double value() {
        return error != 0 && Double.isFinite(error) ? total + error : total;
    }
}
