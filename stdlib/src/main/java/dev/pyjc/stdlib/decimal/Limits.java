package dev.pyjc.stdlib.decimal;

/** The precision and exponent range of a context. */
final class Limits {
    static final long MAX_PREC = 999_999_999_999_999_999L;
    static final long MAX_EMAX = MAX_PREC;
    static final long MIN_EMIN = -MAX_EMAX;
    static final long MIN_ETINY = MIN_EMIN - (MAX_PREC - 1);

    static final Limits WIDEST = unbounded(MAX_PREC);

    final long precision;
    final long emin;
    final long emax;
    final boolean clamp;

    /** The highest exponent at which no coefficient within the precision is out of range. */
    private final long safeExponent;

    private final long safeCoefficient;

    Limits(long precision, long emin, long emax, boolean clamp) {
        this.precision = precision;
        this.emin = emin;
        this.emax = emax;
        this.clamp = clamp;
        this.safeExponent = clamp ? etop() : emax - Math.min(precision, Digits.SMALL) + 1;
        this.safeCoefficient = Digits.smallPower(Math.min(precision, Digits.SMALL));
    }

    /** A precision with the widest range of exponents. */
    static Limits unbounded(long precision) {
        return new Limits(precision, MIN_EMIN, MAX_EMAX, false);
    }

    long etiny() {
        return emin - precision + 1;
    }

    long etop() {
        return emax - precision + 1;
    }

    /** A quick test, which may say no to a number that needs no rounding. */
    boolean surelyHolds(long coefficient, long exponent) {
        return coefficient < safeCoefficient && exponent >= emin && exponent <= safeExponent;
    }
}
