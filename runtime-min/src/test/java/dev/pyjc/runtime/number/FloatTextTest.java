package dev.pyjc.runtime.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Checks the text of floats against exact decimal arithmetic. */
class FloatTextTest {
    private static final String SEED = "271";

    /** Arbitrary bit patterns, neighbours of powers of two, and short decimals, which often lie on a tie. */
    @Provide
    Arbitrary<Double> positiveFloats() {
        Arbitrary<Double> anyBits = Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong() >>> 1));
        Arbitrary<Double> nearPowers = Combinators.combine(
                        Arbitraries.longs().between(0, 2046),
                        Arbitraries.longs().between(-2, 2))
                .as((exponent, offset) -> Double.longBitsToDouble((exponent << 52) + offset));
        Arbitrary<Double> decimals = Combinators.combine(
                        Arbitraries.integers().between(1, 99_999),
                        Arbitraries.integers().between(-8, 20))
                .as((digits, power) -> Double.parseDouble(digits + "5e" + power));
        return Arbitraries.oneOf(anyBits, nearPowers, decimals).filter(value -> value > 0 && Double.isFinite(value));
    }

    @Property(seed = SEED, tries = 3000)
    void reprIsTheShortestTextThatReadsBack(@ForAll("positiveFloats") double value) {
        String text = FloatText.repr(value);
        assertEquals(value, Double.parseDouble(text));
        assertEquals(value, FloatText.valueOf(text));
        int digits = new BigDecimal(text).stripTrailingZeros().precision();
        for (RoundingMode side : new RoundingMode[] {RoundingMode.FLOOR, RoundingMode.CEILING}) {
            if (digits > 1) {
                BigDecimal shorter = new BigDecimal(value).round(new MathContext(digits - 1, side));
                assertNotEquals(value, Double.parseDouble(shorter.toString()));
            }
        }
    }

    @Property(seed = SEED, tries = 3000)
    void fixedFormRoundsTheExactValue(@ForAll("positiveFloats") double value, @ForAll @IntRange(max = 20) int places) {
        assertEquals(
                new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString(),
                FloatText.format(value, 'f', places, false));
    }

    @Property(seed = SEED, tries = 3000)
    void exponentFormRoundsTheExactValue(
            @ForAll("positiveFloats") double value, @ForAll @IntRange(max = 20) int places) {
        BigDecimal expected = new BigDecimal(value).round(new MathContext(places + 1, RoundingMode.HALF_EVEN));
        assertEquals(0, expected.compareTo(new BigDecimal(FloatText.format(value, 'e', places, false))));
    }

    @Property(seed = SEED)
    void hexadecimalFormIsExact(@ForAll("positiveFloats") double value) {
        assertEquals(value, Double.parseDouble(HexFloat.format(value)));
        assertEquals(-value, HexFloat.parse(Double.toHexString(-value)));
    }
}
