package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.FloatText;

/** Turns the NaNs and infinities that signal failure in IEEE arithmetic into Python's exceptions. */
final class MathErrors {
    private MathErrors() {}

    static PyError domain() {
        return Errors.valueError("math domain error");
    }

    static PyError range() {
        return Errors.overflowError("math range error");
    }

    static PyError expected(String wanted, double argument) {
        return Errors.valueError("expected " + wanted + ", got " + FloatText.repr(argument));
    }

    /** The result, unless a finite argument made it overflow. */
    static double inRange(double result, double argument) {
        if (Double.isInfinite(result) && Double.isFinite(argument)) {
            throw range();
        }
        return result;
    }

    /** The result, unless it is a NaN that neither argument accounts for. */
    static double inDomain(double result, double first, double second) {
        if (Double.isNaN(result) && !Double.isNaN(first) && !Double.isNaN(second)) {
            throw domain();
        }
        return result;
    }
}
