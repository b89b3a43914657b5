package calc;

import java.math.BigInteger;

/** An exact fraction. The methods that are named like Python's special methods become its operators. */
public record Fraction(BigInteger numerator, BigInteger denominator) implements Comparable<Fraction> {
    public Fraction {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger divisor = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(divisor);
        denominator = denominator.divide(divisor);
    }

    public Fraction(BigInteger whole) {
        this(whole, BigInteger.ONE);
    }

    public Fraction __add__(Fraction other) {
        BigInteger sum = numerator.multiply(other.denominator).add(other.numerator.multiply(denominator));
        return new Fraction(sum, denominator.multiply(other.denominator));
    }

    public Fraction __add__(BigInteger whole) {
        return __add__(new Fraction(whole));
    }

    public Fraction __radd__(BigInteger whole) {
        return __add__(whole);
    }

    public Fraction __neg__() {
        return new Fraction(numerator.negate(), denominator);
    }

    public Fraction __sub__(Fraction other) {
        return __add__(other.__neg__());
    }

    public Fraction __mul__(Fraction other) {
        return new Fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Fraction __truediv__(Fraction other) {
        return __mul__(new Fraction(other.denominator, other.numerator));
    }

    @Override
    public int compareTo(Fraction other) {
        return __sub__(other).numerator.signum();
    }

    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
