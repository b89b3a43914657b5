package dev.pyjc.runtime.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The decimal number {@code 0.digits * 10**point}, with no trailing zeros. Zero is "0" with the point after it. */
final class DecimalDigits {
    /** Any decimal of this many digits survives a trip through a normal float. */
    static final int SAFE_DIGITS = 15;

    private static final DecimalDigits ZERO = new DecimalDigits("0", 1);
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** No float has more significant digits than this. */
    private static final int MAX_DIGITS = 800;

    final String digits;
    final int point;

    private DecimalDigits(String digits, int point) {
        this.digits = digits;
        this.point = point;
    }

    /** The number {@code unscaled * 10**power}. */
    static DecimalDigits of(long unscaled, int power) {
        return unscaled == 0 ? ZERO : trimmed(Long.toString(unscaled), power);
    }

    private static DecimalDigits trimmed(String unscaled, int power) {
        int end = unscaled.length();
        while (unscaled.charAt(end - 1) == '0') {
            end--;
        }
        return new DecimalDigits(unscaled.substring(0, end), unscaled.length() + power);
    }

    /** Rounds a finite magnitude to {@code places} digits after the point. */
    static DecimalDigits toPlaces(double value, int places) {
        double scaled = places >= 0 && places <= SAFE_DIGITS ? value * EXACT_POWERS[places] : Double.NaN;
        // The product is off by far less than this margin, so away from a tie it rounds as the exact one does.
        if (scaled < 0x1p40 && Math.abs(scaled - Math.rint(scaled)) < 0.499) {
            return of((long) Math.rint(scaled), -places);
        }

        DecimalDigits shortest = ShortestDecimal.of(value);
        int bounded = Math.min(places, MAX_DIGITS - shortest.point);
        DecimalDigits quick = shortest.roundIfCertain(value, shortest.point + bounded);
        return quick != null ? quick : exact(new BigDecimal(value).setScale(bounded, RoundingMode.HALF_EVEN));
    }

    /** Rounds a finite magnitude to {@code count} significant digits. */
    static DecimalDigits toSignificant(double value, long count) {
        int bounded = (int) Math.min(count, MAX_DIGITS);
        DecimalDigits quick = ShortestDecimal.of(value).roundIfCertain(value, bounded);
        return quick != null
                ? quick
                : exact(new BigDecimal(value).round(new MathContext(bounded, RoundingMode.HALF_EVEN)));
    }

    private static DecimalDigits exact(BigDecimal value) {
        return value.signum() == 0 ? ZERO : trimmed(value.unscaledValue().toString(), -value.scale());
    }

    /**
     * Rounds the shortest digits of {@code value} to {@code count} digits. That gives what rounding the exact value
     * would, except on an apparent tie or beyond the digits that a float keeps; the result is then null.
     */
    private DecimalDigits roundIfCertain(double value, int count) {
        if (value == 0 || count < 0) {
            return ZERO;
        }
        if (count >= digits.length()) {
            return count <= SAFE_DIGITS && value >= Double.MIN_NORMAL ? this : null;
        }
        char next = digits.charAt(count);
        if (next == '5' && count == digits.length() - 1) {
            return null;
        }
        long kept = count == 0 ? 0 : Long.parseLong(digits, 0, count, 10);
        return of(next >= '5' ? kept + 1 : kept, point - count);
    }

    boolean isZero() {
        return digits.charAt(0) == '0';
    }

    double toDouble() {
        int power = point - digits.length();
        if (digits.length() <= SAFE_DIGITS && isExactPower(power)) {
            return scale(Long.parseLong(digits), power);
        }
        return Double.parseDouble(digits + "e" + power);
    }

    static boolean isExactPower(int power) {
        return Math.abs(power) < EXACT_POWERS.length;
    }

    /** Correctly rounded when {@code unscaled} has at most {@link #SAFE_DIGITS} digits and the power is exact. */
    static double scale(long unscaled, int power) {
        return power < 0 ? (double) unscaled / EXACT_POWERS[-power] : (double) unscaled * EXACT_POWERS[power];
    }
}
