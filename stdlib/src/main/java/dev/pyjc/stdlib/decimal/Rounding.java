package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** The rounding modes, by their Python names. */
enum Rounding {
    ROUND_UP,
    ROUND_DOWN,
    ROUND_CEILING,
    ROUND_FLOOR,
    ROUND_HALF_UP,
    ROUND_HALF_DOWN,
    ROUND_HALF_EVEN,
    ROUND_05UP;

    private static final Rounding[] ALL = values();

    @SuppressWarnings("ImmutableEnumChecker") // A str does not change.
    final PyStr label = PyStr.intern(name());

    static Rounding of(Object name) {
        for (Rounding mode : ALL) {
            if (mode.label == name) {
                return mode;
            }
        }
        for (Rounding mode : ALL) {
            if (mode.label.equals(name)) {
                return mode;
            }
        }
        throw Errors.typeError("valid values for rounding are:\n  [ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN,\n"
                + "   ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN,\n   ROUND_05UP]");
    }

    /**
     * Whether a coefficient that has lost digits other than zeros goes up by one.
     *
     * @param half how the lost part compares with half a unit
     * @param last the last digit kept; for any mode but ROUND_05UP, its parity is enough
     */
    boolean increments(boolean negative, int half, int last) {
        if (this == ROUND_HALF_EVEN) {
            return half > 0 || (half == 0 && (last & 1) != 0);
        }
        return switch (this) {
            case ROUND_UP -> true;
            case ROUND_CEILING -> !negative;
            case ROUND_FLOOR -> negative;
            case ROUND_HALF_UP -> half >= 0;
            case ROUND_HALF_DOWN -> half > 0;
            case ROUND_05UP -> last % 5 == 0;
            default -> false;
        };
    }

    /** Rounds the quotient of an inexact division. */
    BigInteger apply(boolean negative, BigInteger quotient, BigInteger remainder, BigInteger divisor) {
        int last = this == ROUND_05UP ? quotient.mod(BigInteger.TEN).intValue() : quotient.intValue() & 1;
        return increments(negative, remainder.shiftLeft(1).compareTo(divisor), last)
                ? quotient.add(BigInteger.ONE)
                : quotient;
    }
}
