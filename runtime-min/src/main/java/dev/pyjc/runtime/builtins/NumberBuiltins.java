package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.FloatMethods;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.number.IntText;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;

/** The built-in functions on numbers. */
final class NumberBuiltins {
    private NumberBuiltins() {}

    /** Return the absolute value. */
    @Export("x, /")
    static Object abs(Object number) {
        return Arithmetic.absolute(number);
    }

    /**
     * Return an integer as binary text, with the prefix 0b.
     *
     * <pre>
     * &gt;&gt;&gt; bin(-10)
     * '-0b1010'
     * </pre>
     */
    @Export("number, /")
    static String bin(Object number) {
        return IntText.withPrefix(Convert.index(number), 2);
    }

    /**
     * Return an integer as octal text, with the prefix 0o.
     *
     * <pre>
     * &gt;&gt;&gt; oct(493)
     * '0o755'
     * </pre>
     */
    @Export("number, /")
    static String oct(Object number) {
        return IntText.withPrefix(Convert.index(number), 8);
    }

    /**
     * Return an integer as hexadecimal text, with the prefix 0x.
     *
     * <pre>
     * &gt;&gt;&gt; hex(255)
     * '0xff'
     * </pre>
     */
    @Export("number, /")
    static String hex(Object number) {
        return IntText.withPrefix(Convert.index(number), 16);
    }

    /** Return the pair (x // y, x % y). */
    @Export("x, y, /")
    static Object divmod(Object dividend, Object divisor) {
        if (dividend instanceof Long && divisor instanceof Long) {
            return IntMath.divmod(dividend, divisor);
        }
        return Arithmetic.divmod(dividend, divisor);
    }

    /** Return base ** exp, modulo mod if that is given. */
    @Export("base, exp, mod=None")
    static Object pow(Object base, Object exponent, Object modulus) {
        return modulus == Py.NONE ? Arithmetic.power(base, exponent) : Arithmetic.power(base, exponent, modulus);
    }

    /** Round to ndigits decimal places, or to an integer when ndigits is None. */
    @Export("number, ndigits=None")
    static Object round(Object number, Object ndigits) {
        if (number instanceof Double) {
            return FloatMethods.__round__(number, ndigits);
        }
        Object method = Attributes.special(number, "__round__");
        if (method == null) {
            throw Errors.typeError("type " + Types.name(number) + " doesn't define __round__ method");
        }
        return ndigits == Py.NONE ? Calls.call(method) : Calls.call(method, ndigits);
    }
}
