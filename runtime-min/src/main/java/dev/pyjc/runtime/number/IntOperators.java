package dev.pyjc.runtime.number;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.CompareOp;

/** The operators of int as Python methods. Compiled code reaches plain integers by a quicker route. */
public final class IntOperators {
    private IntOperators() {}

    private static boolean isInt(Object operand) {
        return Ints.unwrap(operand) != null;
    }

    @RichCompare
    static Object compare(Object self, CompareOp op, Object other) {
        return isInt(other)
                ? (Object) op.holds(IntMath.compare(Ints.unwrap(self), Ints.unwrap(other)))
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __add__(Object self, Object other) {
        return isInt(other) ? IntMath.add(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __radd__(Object self, Object other) {
        return isInt(other) ? __add__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __sub__(Object self, Object other) {
        return isInt(other) ? IntMath.subtract(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rsub__(Object self, Object other) {
        return isInt(other) ? __sub__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __mul__(Object self, Object other) {
        return isInt(other) ? IntMath.multiply(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rmul__(Object self, Object other) {
        return isInt(other) ? __mul__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __truediv__(Object self, Object other) {
        return isInt(other) ? IntMath.trueDivide(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rtruediv__(Object self, Object other) {
        return isInt(other) ? __truediv__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __floordiv__(Object self, Object other) {
        return isInt(other) ? IntMath.floorDivide(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rfloordiv__(Object self, Object other) {
        return isInt(other) ? __floordiv__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __mod__(Object self, Object other) {
        return isInt(other) ? IntMath.modulo(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rmod__(Object self, Object other) {
        return isInt(other) ? __mod__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __divmod__(Object self, Object other) {
        return isInt(other) ? IntMath.divmod(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rdivmod__(Object self, Object other) {
        return isInt(other) ? __divmod__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __lshift__(Object self, Object other) {
        return isInt(other) ? IntMath.leftShift(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rlshift__(Object self, Object other) {
        return isInt(other) ? __lshift__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rshift__(Object self, Object other) {
        return isInt(other) ? IntMath.rightShift(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rrshift__(Object self, Object other) {
        return isInt(other) ? __rshift__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __and__(Object self, Object other) {
        return isInt(other) ? IntMath.and(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rand__(Object self, Object other) {
        return isInt(other) ? __and__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __or__(Object self, Object other) {
        return isInt(other) ? IntMath.or(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __ror__(Object self, Object other) {
        return isInt(other) ? __or__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __xor__(Object self, Object other) {
        return isInt(other) ? IntMath.xor(Ints.unwrap(self), Ints.unwrap(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rxor__(Object self, Object other) {
        return isInt(other) ? __xor__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method("value, mod=None, /")
    static Object __pow__(Object self, Object other, Object modulus) {
        if (!isInt(other) || (modulus != Py.NONE && !isInt(modulus))) {
            return Py.NOT_IMPLEMENTED;
        }
        return modulus == Py.NONE
                ? IntMath.power(Ints.unwrap(self), Ints.unwrap(other))
                : IntMath.power(Ints.unwrap(self), Ints.unwrap(other), Ints.unwrap(modulus));
    }

    @Method("value, mod=None, /")
    static Object __rpow__(Object self, Object other, Object modulus) {
        return isInt(other) ? __pow__(other, self, modulus) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __pos__(Object self) {
        return Ints.unwrap(self);
    }

    @Method
    static Object __neg__(Object self) {
        return IntMath.negate(Ints.unwrap(self));
    }

    @Method
    static Object __abs__(Object self) {
        return IntMath.absolute(Ints.unwrap(self));
    }

    @Method
    static Object __invert__(Object self) {
        return IntMath.invert(Ints.unwrap(self));
    }
}
