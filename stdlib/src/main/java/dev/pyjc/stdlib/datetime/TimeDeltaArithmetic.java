package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** The operators of {@code timedelta}. Results are exact, or rounded half to even. */
final class TimeDeltaArithmetic {
    private TimeDeltaArithmetic() {}

    private static PyTimeDelta delta(Object micros) {
        return PyTimeDelta.ofMicros(PyTimeDelta.TYPE, micros);
    }

    @Method
    static Object __add__(PyTimeDelta self, Object other) {
        return other instanceof PyTimeDelta that
                ? PyTimeDelta.of((long) self.days + that.days, self.rest + that.rest)
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __radd__(PyTimeDelta self, Object other) {
        return __add__(self, other);
    }

    @Method
    static Object __sub__(PyTimeDelta self, Object other) {
        return other instanceof PyTimeDelta that
                ? PyTimeDelta.of((long) self.days - that.days, self.rest - that.rest)
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rsub__(PyTimeDelta self, Object other) {
        return other instanceof PyTimeDelta that ? __sub__(that, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __neg__(PyTimeDelta self) {
        return PyTimeDelta.of(-self.days, -self.rest);
    }

    @Method
    static Object __pos__(PyTimeDelta self) {
        return PyTimeDelta.of(self.days, self.rest);
    }

    @Method
    static Object __abs__(PyTimeDelta self) {
        return self.days < 0 ? __neg__(self) : __pos__(self);
    }

    @Method
    static Object __mul__(PyTimeDelta self, Object factor) {
        return scale(self, factor, false);
    }

    @Method
    static Object __rmul__(PyTimeDelta self, Object factor) {
        return scale(self, factor, false);
    }

    @Method
    static Object __truediv__(PyTimeDelta self, Object other) {
        return other instanceof PyTimeDelta that
                ? Arithmetic.trueDivide(self.micros(), that.micros())
                : scale(self, other, true);
    }

    @Method
    static Object __floordiv__(PyTimeDelta self, Object other) {
        if (other instanceof PyTimeDelta that) {
            return Arithmetic.floorDivide(self.micros(), that.micros());
        }
        Object divisor = Ints.unwrap(other);
        return divisor == null ? Py.NOT_IMPLEMENTED : delta(Arithmetic.floorDivide(self.micros(), divisor));
    }

    @Method
    static Object __mod__(PyTimeDelta self, Object other) {
        return other instanceof PyTimeDelta that
                ? delta(Arithmetic.modulo(self.micros(), that.micros()))
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __divmod__(PyTimeDelta self, Object other) {
        return other instanceof PyTimeDelta
                ? PyTuple.of(__floordiv__(self, other), __mod__(self, other))
                : Py.NOT_IMPLEMENTED;
    }

    private static Object scale(PyTimeDelta self, Object number, boolean divide) {
        Object numerator = Ints.unwrap(number);
        Object denominator = 1L;
        if (numerator == null) {
            if (!Types.isInstance(number, PyFloatObject.TYPE)) {
                return Py.NOT_IMPLEMENTED;
            }
            Object ratio = Calls.method(number, "as_integer_ratio");
            if (!(ratio instanceof PyTuple pair)) {
                throw Errors.typeError("unexpected return type from as_integer_ratio(): expected tuple, not '"
                        + Types.name(ratio) + "'");
            }
            if (pair.size() != 2) {
                throw Errors.valueError("as_integer_ratio() must return a 2-tuple");
            }
            numerator = pair.get(0);
            denominator = pair.get(1);
        }
        BigInteger dividend =
                Convert.toBigInteger(Arithmetic.multiply(self.micros(), divide ? denominator : numerator));
        BigInteger divisor = Convert.toBigInteger(divide ? numerator : denominator);
        if (divisor.signum() == 0) {
            throw Errors.zeroDivisionError("division by zero");
        }
        BigDecimal quotient = new BigDecimal(dividend).divide(new BigDecimal(divisor), 0, RoundingMode.HALF_EVEN);
        return delta(Ints.normalize(quotient.toBigInteger()));
    }
}
