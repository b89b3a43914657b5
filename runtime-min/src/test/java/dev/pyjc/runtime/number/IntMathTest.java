package dev.pyjc.runtime.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Checks integer arithmetic against BigInteger, around the places where a long overflows. */
class IntMathTest {
    private static final String SEED = "314";

    @Provide
    Arbitrary<BigInteger> edges() {
        return Combinators.combine(
                        Arbitraries.of(0, 1, 31, 32, 52, 53, 54, 62, 63, 64, 65, 127, 128),
                        Arbitraries.integers().between(-3, 3),
                        Arbitraries.of(-1, 1))
                .as((bits, offset, sign) ->
                        BigInteger.valueOf(sign).shiftLeft(bits).add(BigInteger.valueOf(offset)));
    }

    /** Also checks the representation: a value that fits must come back as a Long. */
    private static void assertInt(BigInteger expected, Object actual) {
        assertEquals(Ints.normalize(expected), actual);
    }

    @Property(seed = SEED)
    void ringAndBitOperationsAreExact(@ForAll("edges") BigInteger first, @ForAll("edges") BigInteger second) {
        Object left = Ints.normalize(first);
        Object right = Ints.normalize(second);
        assertInt(first.add(second), IntMath.add(left, right));
        assertInt(first.subtract(second), IntMath.subtract(left, right));
        assertInt(first.multiply(second), IntMath.multiply(left, right));
        assertInt(first.and(second), IntMath.and(left, right));
        assertInt(first.or(second), IntMath.or(left, right));
        assertInt(first.xor(second), IntMath.xor(left, right));
        assertInt(first.gcd(second), IntMath.gcd(left, right));
        assertInt(first.negate(), IntMath.negate(left));
        assertInt(first.abs(), IntMath.absolute(left));
        assertInt(first.not(), IntMath.invert(left));
        assertEquals(first.compareTo(second), IntMath.compare(left, right));
    }

    @Property(seed = SEED)
    void divisionRoundsTowardsMinusInfinity(@ForAll("edges") BigInteger dividend, @ForAll("edges") BigInteger divisor) {
        Assume.that(divisor.signum() != 0);
        BigInteger quotient = IntMath.big(IntMath.floorDivide(Ints.normalize(dividend), Ints.normalize(divisor)));
        BigInteger remainder = IntMath.big(IntMath.modulo(Ints.normalize(dividend), Ints.normalize(divisor)));
        assertEquals(dividend, quotient.multiply(divisor).add(remainder));
        assertTrue(remainder.signum() == 0 || remainder.signum() == divisor.signum());
        assertTrue(remainder.abs().compareTo(divisor.abs()) < 0);
    }

    @Property(seed = SEED)
    void trueDivisionIsCorrectlyRounded(@ForAll("edges") BigInteger dividend, @ForAll("edges") BigInteger divisor) {
        Assume.that(divisor.signum() != 0 && dividend.signum() != 0);
        BigDecimal quotient = new BigDecimal(dividend).divide(new BigDecimal(divisor), new MathContext(300));
        assertEquals(
                Double.parseDouble(quotient.toString()),
                IntMath.trueDivide(Ints.normalize(dividend), Ints.normalize(divisor)));
    }

    @Property(seed = SEED)
    void shiftsAndPowersAreExact(@ForAll("edges") BigInteger number, @ForAll @IntRange(max = 130) int count) {
        Object value = Ints.normalize(number);
        assertInt(number.shiftLeft(count), IntMath.leftShift(value, (long) count));
        assertInt(number.shiftRight(count), IntMath.rightShift(value, (long) count));
        assertInt(number.pow(count), IntMath.power(value, (long) count));
    }

    @Property(seed = SEED, tries = 200)
    void gcdOfLargeNumbersIsExact(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger common = new BigInteger(random.nextInt(300), random);
        BigInteger first = new BigInteger(random.nextInt(900), random).multiply(common);
        BigInteger second = new BigInteger(random.nextInt(900), random).multiply(common);
        assertInt(first.gcd(second), IntMath.gcd(Ints.normalize(first), Ints.normalize(second.negate())));
    }

    @Property(seed = SEED)
    void comparisonWithFloatsIsExact(@ForAll("edges") BigInteger rounded, @ForAll("edges") BigInteger integer) {
        double real = rounded.doubleValue();
        assertEquals(
                new BigDecimal(real).compareTo(new BigDecimal(integer)),
                FloatMath.compare(real, Ints.normalize(integer)));
    }

    @Property(seed = SEED)
    void textReadsBackInEveryBase(@ForAll("edges") BigInteger number, @ForAll @IntRange(min = 2, max = 36) int base) {
        assertInt(number, IntText.tryParse(number.toString(base), base));
        for (int prefixed : new int[] {2, 8, 16}) {
            assertInt(number, IntText.tryParse(IntText.withPrefix(Ints.normalize(number), prefixed), 0));
        }
    }
}
