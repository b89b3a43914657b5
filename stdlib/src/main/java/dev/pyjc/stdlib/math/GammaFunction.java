package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.number.FloatMath;

/** The gamma function and its logarithm, by the 13-term Lanczos approximation. Arguments are finite, and not poles. */
final class GammaFunction {
    private static final double LANCZOS_G = 6.02468004077673;
    private static final double SHIFT = LANCZOS_G - 0.5;
    private static final double LOG_PI = 1.1447298858494002;

    /** Below this, gamma(x) is 1 / x to full precision. */
    private static final double TINY = 1e-20;

    /** The factorials up to that of 22 are exact floats. */
    private static final int LARGEST_EXACT = 23;

    /** The coefficients of the Lanczos sum as a ratio of polynomials, lowest power first. */
    private static final double[] NUMERATOR = {
        23531376880.41076, 42919803642.6491, 35711959237.35567, 17921034426.03721, 6039542586.352028,
        1439720407.3117216, 248874557.86205417, 31426415.585400194, 2876370.6289353725, 186056.26539522348,
        8071.672002365816, 210.82427775157936, 2.5066282746310002
    };

    private static final double[] DENOMINATOR = {
        0, 39916800, 120543840, 150917976, 105258076, 45995730, 13339535, 2637558, 357423, 32670, 1925, 66, 1
    };

    private GammaFunction() {}

    static double gamma(double x) {
        double size = Math.abs(x);
        if (FloatMath.isInteger(x) && x <= LARGEST_EXACT) {
            double factorial = 1;
            for (int n = 2; n < x; n++) {
                factorial *= n;
            }
            return factorial;
        }
        if (size < TINY) {
            return 1 / x;
        }
        if (size > 200) {
            return x < 0 ? 0.0 / sinPi(x) : Double.POSITIVE_INFINITY;
        }
        double base = size + SHIFT;
        // The power below magnifies the rounding error of that sum, so the result is corrected for it.
        double correction = -ExactSum.roundingError(size, SHIFT) * LANCZOS_G / base;
        // A large power is applied in two halves, since it can overflow when the result does not.
        boolean split = size >= 140;
        double power = Math.pow(base, split ? size / 2 - 0.25 : size - 0.5);
        double secondHalf = split ? power : 1;
        if (x < 0) {
            double reflected = -Math.PI / sinPi(size) / size * Math.exp(base) / lanczosSum(size);
            return (reflected - correction * reflected) / power / secondHalf;
        }
        double scaled = lanczosSum(size) / Math.exp(base);
        return (scaled + correction * scaled) * power * secondHalf;
    }

    static double logGamma(double x) {
        double size = Math.abs(x);
        if (x == 1 || x == 2) {
            return 0;
        }
        if (size < TINY) {
            return -Math.log(size);
        }
        double result = Math.log(lanczosSum(size)) - LANCZOS_G + (size - 0.5) * (Math.log(size + LANCZOS_G - 0.5) - 1);
        return x > 0 ? result : LOG_PI - Math.log(Math.abs(sinPi(size))) - Math.log(size) - result;
    }

    private static double lanczosSum(double x) {
        double numerator = 0;
        double denominator = 0;
        // For a large argument, both polynomials are divided by their highest power to avoid overflow.
        boolean small = x < 5;
        for (int i = 0; i < NUMERATOR.length; i++) {
            int power = small ? NUMERATOR.length - 1 - i : i;
            numerator = (small ? numerator * x : numerator / x) + NUMERATOR[power];
            denominator = (small ? denominator * x : denominator / x) + DENOMINATOR[power];
        }
        return numerator / denominator;
    }

    /** {@code sin(pi * x)}, reduced exactly before the multiplication. */
    private static double sinPi(double x) {
        double turn = Math.abs(x) % 2;
        long quadrant = Math.round(2 * turn);
        double angle = Math.PI * (turn - 0.5 * (double) quadrant);
        double value = quadrant % 2 == 0 ? Math.sin(angle) : Math.cos(angle);
        return Math.signum(x) * (quadrant % 4 < 2 ? value : -value);
    }
}
