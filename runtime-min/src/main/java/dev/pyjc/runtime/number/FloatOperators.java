package dev.pyjc.runtime.number;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.CompareOp;

/** The operators of float as Python methods. Compiled code reaches plain floats by a quicker route. */
public final class FloatOperators {
    private FloatOperators() {}

    /** Whether {@code operand} is an instance of float or of int. */
    static boolean isReal(Object operand) {
        return operand instanceof Double || operand instanceof PyFloatObject || Ints.unwrap(operand) != null;
    }

    /** The value of an instance of float or of int, whatever its {@code __float__} says. */
    static double value(Object operand) {
        if (operand instanceof Double real) {
            return real;
        }
        return operand instanceof PyFloatObject instance ? instance.value : IntMath.toDouble(Ints.unwrap(operand));
    }

    @RichCompare
    static Object compare(Object self, CompareOp op, Object other) {
        if (!isReal(other)) {
            return Py.NOT_IMPLEMENTED;
        }
        double left = value(self);
        Object integer = Ints.unwrap(other);
        if (integer == null) {
            return op.holds(left, value(other));
        }
        return Double.isNaN(left) ? op == CompareOp.NE : op.holds(FloatMath.compare(left, integer));
    }

    @Method
    static Object __add__(Object self, Object other) {
        return isReal(other) ? (Object) (value(self) + value(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __radd__(Object self, Object other) {
        return isReal(other) ? __add__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __sub__(Object self, Object other) {
        return isReal(other) ? (Object) (value(self) - value(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rsub__(Object self, Object other) {
        return isReal(other) ? __sub__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __mul__(Object self, Object other) {
        return isReal(other) ? (Object) (value(self) * value(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rmul__(Object self, Object other) {
        return isReal(other) ? __mul__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __truediv__(Object self, Object other) {
        return isReal(other) ? FloatMath.divide(value(self), value(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rtruediv__(Object self, Object other) {
        return isReal(other) ? __truediv__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __floordiv__(Object self, Object other) {
        return isReal(other) ? FloatMath.floorDivide(value(self), value(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rfloordiv__(Object self, Object other) {
        return isReal(other) ? __floordiv__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __mod__(Object self, Object other) {
        return isReal(other) ? FloatMath.modulo(value(self), value(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rmod__(Object self, Object other) {
        return isReal(other) ? __mod__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __divmod__(Object self, Object other) {
        return isReal(other) ? FloatMath.divmod(value(self), value(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rdivmod__(Object self, Object other) {
        return isReal(other) ? __divmod__(other, self) : Py.NOT_IMPLEMENTED;
    }

    @Method("value, mod=None, /")
    static Object __pow__(Object self, Object other, Object modulus) {
        if (modulus != Py.NONE) {
            throw Errors.typeError("pow() 3rd argument not allowed unless all arguments are integers");
        }
        return isReal(self) && isReal(other) ? FloatMath.power(value(self), value(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method("value, mod=None, /")
    static Object __rpow__(Object self, Object other, Object modulus) {
        return __pow__(other, self, modulus);
    }

    @Method
    static Object __pos__(Object self) {
        return FloatMethods.__float__(self);
    }

    @Method
    static double __neg__(Object self) {
        return -value(self);
    }

    @Method
    static double __abs__(Object self) {
        return Math.abs(value(self));
    }
}
