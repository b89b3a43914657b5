package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** The methods that turn a Decimal into other values, and other numbers into a Decimal. */
final class DecimalConversions {
    private static final BigInteger HASH_MODULUS = BigInteger.valueOf(Hashing.MODULUS);

    /** Up to this many digits and this power of ten, both are exact as doubles. */
    private static final int EXACT_DIGITS = 15;

    /** CPython counts a coefficient in words of this many digits. */
    private static final int DIGITS_PER_WORD = 19;

    private DecimalConversions() {}

    /** Class method that converts a float to a decimal number, exactly. */
    @ClassMethod("f, /")
    static Object from_float(PyType cls, Object value) {
        return instance(cls, Operands.ofFloat(value));
    }

    /** Class method that converts a real number to a decimal number, exactly. */
    @ClassMethod("number, /")
    static Object from_number(PyType cls, Object number) {
        return instance(cls, Operands.isFloat(number) ? Operands.ofFloat(number) : Operands.require(number));
    }

    private static Object instance(PyType cls, PyDecimal value) {
        PyDecimal plain = value.as(PyDecimal.TYPE);
        return cls == PyDecimal.TYPE ? plain : Calls.call(cls, plain);
    }

    @Method
    static PyStr __str__(PyDecimal self) {
        return PyStr.ofNarrow(DecimalText.toString(self, false, null));
    }

    @Method
    static String __repr__(PyDecimal self) {
        return "Decimal('" + DecimalText.toString(self, false, null) + "')";
    }

    /** Convert to a string whose exponent, if it needs one, is a multiple of 3. */
    @Method("context=None")
    static String to_eng_string(PyDecimal self, Object context) {
        return DecimalText.toString(self, true, DecimalContext.orCurrent(context));
    }

    @Method("format_spec, override=?, /")
    static Object __format__(PyDecimal self, Object specification, Object override) {
        if (!(specification instanceof PyStr text)) {
            throw Errors.typeError("format arg must be str");
        }
        if (override != null && !(override instanceof PyDict)) {
            throw Errors.typeError("optional argument must be a dict");
        }
        return text.isEmpty() ? __str__(self) : DecimalFormatter.format(self, text, (PyDict) override);
    }

    /** Return the sign, the digits and the exponent as a named tuple. */
    @Method
    static Object as_tuple(PyDecimal self) {
        String text = self.isNan() && self.small == 0 ? "" : self.coefficientText();
        Object[] digits = new Object[text.length()];
        for (int i = 0; i < digits.length; i++) {
            digits[i] = (long) (text.charAt(i) - '0');
        }
        Object exponent = self.isFinite() ? (Object) self.exponent : PyStr.ofCodePoint("FnN".charAt(self.kind - 1));
        return new PyTuple(
                DecimalState.current().tupleType(),
                new Object[] {self.negative ? 1L : 0L, PyTuple.of(digits), exponent});
    }

    private static void requireFinite(PyDecimal value, String goal) {
        if (value.isNan()) {
            throw Errors.valueError("cannot convert NaN to " + goal);
        }
        if (value.isInfinite()) {
            throw Errors.overflowError("cannot convert Infinity to " + goal);
        }
    }

    /** Return a pair of integers in lowest terms, whose ratio is exactly equal to the number. */
    @Method
    static Object as_integer_ratio(PyDecimal self) {
        requireFinite(self, "integer ratio");
        if (self.exponent >= 0 || self.isZero()) {
            return PyTuple.of(__int__(self), 1L);
        }
        Object numerator = __int__(self.withExponent(0));
        Object denominator = Ints.normalize(Digits.power(-self.exponent));
        Object common = IntMath.gcd(numerator, denominator);
        return PyTuple.of(IntMath.floorDivide(numerator, common), IntMath.floorDivide(denominator, common));
    }

    /** A Long or a BigInteger. */
    static Number toInteger(PyDecimal value, Rounding rounding) {
        requireFinite(value, "integer");
        PyDecimal whole = new Calculation(Limits.WIDEST, rounding).rescale(value, 0);
        if (whole.small >= 0) {
            return whole.negative ? -whole.small : whole.small;
        }
        return (Number) Ints.normalize(whole.negative ? whole.coefficient().negate() : whole.coefficient());
    }

    @Method
    static Object __int__(PyDecimal self) {
        return toInteger(self, Rounding.ROUND_DOWN);
    }

    @Method
    static Object __trunc__(PyDecimal self) {
        return __int__(self);
    }

    @Method
    static Object __floor__(PyDecimal self) {
        return toInteger(self, Rounding.ROUND_FLOOR);
    }

    @Method
    static Object __ceil__(PyDecimal self) {
        return toInteger(self, Rounding.ROUND_CEILING);
    }

    @Method("ndigits=?, /")
    static Object __round__(PyDecimal self, Object places) {
        if (places == null) {
            return toInteger(self, Rounding.ROUND_HALF_EVEN);
        }
        if (Ints.unwrap(places) == null) {
            throw Errors.typeError("optional arg must be an integer");
        }
        PyDecimal model = PyDecimal.of(false, 1, -Math.max(Convert.toLong(places), -Long.MAX_VALUE));
        return Operation.QUANTIZE.apply(DecimalContext.current(), self, model);
    }

    @Method
    static double __float__(PyDecimal self) {
        if (self.kind == PyDecimal.SIGNALING) {
            throw Errors.valueError("cannot convert signaling NaN to float");
        }
        double magnitude;
        if (!self.isFinite()) {
            magnitude = self.isNan() ? Double.NaN : Double.POSITIVE_INFINITY;
        } else if (self.digits() <= EXACT_DIGITS && self.exponent <= 0 && self.exponent >= -EXACT_DIGITS) {
            magnitude = (double) self.small / (double) Digits.smallPower(-self.exponent);
        } else {
            magnitude = Double.parseDouble(self.coefficientText() + "e" + self.exponent);
        }
        return Math.copySign(magnitude, self.negative ? -1.0 : 1.0);
    }

    @Method
    static Object __complex__(PyDecimal self) {
        return new PyComplex(__float__(self), 0);
    }

    @Method
    static long __hash__(PyDecimal self) {
        if (self.kind == PyDecimal.SIGNALING) {
            throw Errors.typeError("Cannot hash a signaling NaN value");
        }
        if (!self.isFinite()) {
            return self.isNan() ? Identity.hash(self) : self.negative ? -Hashing.INFINITY : Hashing.INFINITY;
        }
        long residue = self.small >= 0
                ? self.small
                : self.coefficient().mod(HASH_MODULUS).longValue();
        // As the modulus ends in 1, minus a tenth of it is the inverse of 10.
        long factor = self.exponent >= 0 ? 10 : Hashing.MODULUS - Hashing.MODULUS / 10;
        for (long count = Math.abs(self.exponent); count != 0; count >>= 1) {
            residue = (count & 1) != 0 ? multiplyModular(residue, factor) : residue;
            factor = multiplyModular(factor, factor);
        }
        return Hashing.ofLong(self.negative ? -residue : residue);
    }

    private static long multiplyModular(long left, long right) {
        long low = left * right;
        long high = Math.multiplyHigh(left, right) << (Long.SIZE - Hashing.BITS) | low >>> Hashing.BITS;
        long sum = high + (low & Hashing.MODULUS);
        return sum >= Hashing.MODULUS ? sum - Hashing.MODULUS : sum;
    }

    @Method
    static Object __reduce__(PyDecimal self) {
        return PyTuple.of(self.type(), PyTuple.of(__str__(self)));
    }

    @Method
    static Object __copy__(PyDecimal self) {
        return self;
    }

    @Method
    static Object __deepcopy__(PyDecimal self, Object memo) {
        return self;
    }

    @Method
    static long __sizeof__(PyDecimal self) {
        return (long) Long.BYTES * (6 + self.digits() / DIGITS_PER_WORD);
    }
}
