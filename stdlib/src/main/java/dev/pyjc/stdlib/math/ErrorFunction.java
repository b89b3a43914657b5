package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.number.CompensatedSum;

/** The error function and its complement: a power series near zero, and a continued fraction in the tails. */
final class ErrorFunction {
    private static final double SERIES_LIMIT = 3;

    /** From here on, the complement is smaller than any float. */
    private static final double UNDERFLOW_LIMIT = 28;

    private static final int FRACTION_TERMS = 48;

    /** 2 / sqrt(pi), as the sum of two floats. */
    private static final double SCALE = 1.1283791670955126;

    private static final double SCALE_TAIL = 1.533545961316588e-17;

    private ErrorFunction() {}

    static double erf(double x) {
        if (Math.abs(x) < SERIES_LIMIT) {
            return Math.copySign(series(x, 0), x);
        }
        return Math.copySign(1 - tail(Math.abs(x)), x);
    }

    static double erfc(double x) {
        if (Math.abs(x) < SERIES_LIMIT) {
            return series(-x, 1);
        }
        return x < 0 ? 2 - tail(-x) : tail(x);
    }

    /** {@code offset + erf(x)}. Each term is a pair of floats, because the alternating series cancels heavily. */
    private static double series(double x, double offset) {
        double square = x * x;
        double squareTail = Math.fma(x, x, -square);
        double term = x * SCALE;
        double termTail = Math.fma(x, SCALE, -term) + x * SCALE_TAIL;
        double negligible = Math.abs(term) * 0x1p-85;
        CompensatedSum sum = new CompensatedSum(offset);
        for (int n = 1; Math.abs(term) > negligible; n++) {
            sum.addPair(term, termTail);
            // The next term is this one times x**2 * (1 - 2n) / (n * (2n + 1)).
            double product = term * square;
            double productTail = Math.fma(term, square, -product) + term * squareTail + termTail * square;
            double factor = 1.0 - 2 * n;
            double scaled = product * factor;
            double scaledTail = Math.fma(product, factor, -scaled) + productTail * factor;
            double divisor = n * (2.0 * n + 1);
            term = scaled / divisor;
            termTail = (Math.fma(-term, divisor, scaled) + scaledTail) / divisor;
        }
        return sum.value();
    }

    /** The complement for a large positive argument, by Laplace's continued fraction. */
    private static double tail(double x) {
        if (x >= UNDERFLOW_LIMIT) {
            return 0;
        }
        double denominator = x;
        for (int n = FRACTION_TERMS; n > 0; n--) {
            denominator = x + 0.5 * n / denominator;
        }
        double square = x * x;
        double factor = 0.5 * SCALE / denominator;
        return Math.exp(-square) * (factor - factor * Math.fma(x, x, -square));
    }
}
