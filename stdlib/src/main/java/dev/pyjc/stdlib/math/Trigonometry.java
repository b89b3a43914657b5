package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.bind.Export;

/** The circular and hyperbolic functions of {@code math}, and their inverses. Angles are in radians. */
final class Trigonometry {
    /** Beyond this, or below its reciprocal, a square vanishes beside 1 or swallows it. */
    private static final double HUGE = 0x1p28;

    private Trigonometry() {}

    /** Return the sine of x. */
    @Export("x, /")
    static double sin(double x) {
        return Math.sin(finite(x));
    }

    /** Return the cosine of x. */
    @Export("x, /")
    static double cos(double x) {
        return Math.cos(finite(x));
    }

    /** Return the tangent of x. */
    @Export("x, /")
    static double tan(double x) {
        return Math.tan(finite(x));
    }

    private static double finite(double x) {
        if (Double.isInfinite(x)) {
            throw MathErrors.expected("a finite input", x);
        }
        return x;
    }

    /** Return the angle between -pi/2 and pi/2 whose sine is x. */
    @Export("x, /")
    static double asin(double x) {
        return Math.asin(withinUnit(x));
    }

    /** Return the angle between 0 and pi whose cosine is x. */
    @Export("x, /")
    static double acos(double x) {
        return Math.acos(withinUnit(x));
    }

    private static double withinUnit(double x) {
        if (Math.abs(x) > 1) {
            throw MathErrors.expected("a number in range from -1 up to 1", x);
        }
        return x;
    }

    /** Return the angle between -pi/2 and pi/2 whose tangent is x. */
    @Export("x, /")
    static double atan(double x) {
        return Math.atan(x);
    }

    /** Return the angle between -pi and pi of the point (x, y). */
    @Export("y, x, /")
    static double atan2(double y, double x) {
        return Math.atan2(y, x);
    }

    /** Return the hyperbolic sine of x. */
    @Export("x, /")
    static double sinh(double x) {
        return MathErrors.inRange(Math.sinh(x), x);
    }

    /** Return the hyperbolic cosine of x. */
    @Export("x, /")
    static double cosh(double x) {
        return MathErrors.inRange(Math.cosh(x), x);
    }

    /** Return the hyperbolic tangent of x. */
    @Export("x, /")
    static double tanh(double x) {
        return Math.tanh(x);
    }

    /** Return the inverse hyperbolic sine of x. */
    @Export("x, /")
    static double asinh(double x) {
        double size = Math.abs(x);
        double result;
        if (size > HUGE) {
            result = Math.log(size) + Logarithms.LN_2;
        } else if (size > 2) {
            result = Math.log(2 * size + 1 / (Math.sqrt(x * x + 1) + size));
        } else {
            result = Math.log1p(size + x * x / (1 + Math.sqrt(1 + x * x)));
        }
        return Math.copySign(result, x);
    }

    /** Return the inverse hyperbolic cosine of x. */
    @Export("x, /")
    static double acosh(double x) {
        if (x < 1) {
            throw MathErrors.expected("argument value not less than 1", x);
        }
        if (x >= HUGE) {
            return Math.log(x) + Logarithms.LN_2;
        }
        if (x > 2) {
            return Math.log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
        }
        double excess = x - 1;
        return Math.log1p(excess + Math.sqrt(2 * excess + excess * excess));
    }

    /** Return the inverse hyperbolic tangent of x. */
    @Export("x, /")
    static double atanh(double x) {
        double size = Math.abs(x);
        if (size >= 1) {
            throw MathErrors.expected("a number between -1 and 1", x);
        }
        if (size < 1 / HUGE) {
            return x;
        }
        double twice = 2 * size;
        return Math.copySign(0.5 * Math.log1p(size < 0.5 ? twice + twice * size / (1 - size) : twice / (1 - size)), x);
    }

    /** Convert an angle from radians to degrees. */
    @Export("x, /")
    static double degrees(double x) {
        return x * (180 / Math.PI);
    }

    /** Convert an angle from degrees to radians. */
    @Export("x, /")
    static double radians(double x) {
        return x * (Math.PI / 180);
    }
}
