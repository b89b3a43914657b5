package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.InstanceChecks;

/** The operators of a Decimal, which work in the current context. */
final class DecimalOperators {
    private DecimalOperators() {}

    /** The four basic operations, without the long switch that all others go through. Null is a foreign operand. */
    private static Object basic(Operation operation, PyDecimal left, PyDecimal right) {
        if (left == null || right == null) {
            return Py.NOT_IMPLEMENTED;
        }
        DecimalContext context = DecimalContext.current();
        Calculation calculation = new Calculation(context);
        PyDecimal result;
        if (operation == Operation.MULTIPLY) {
            result = Sums.multiply(calculation, left, right);
        } else if (operation == Operation.DIVIDE) {
            result = Quotients.divide(calculation, left, right);
        } else {
            result = Sums.combine(calculation, left, right, right.negative != (operation == Operation.SUBTRACT));
        }
        return context.finish(calculation, result);
    }

    @Method
    static Object __add__(PyDecimal self, Object value) {
        return basic(Operation.ADD, self, Operands.find(value));
    }

    @Method
    static Object __radd__(PyDecimal self, Object value) {
        return basic(Operation.ADD, Operands.find(value), self);
    }

    @Method
    static Object __sub__(PyDecimal self, Object value) {
        return basic(Operation.SUBTRACT, self, Operands.find(value));
    }

    @Method
    static Object __rsub__(PyDecimal self, Object value) {
        return basic(Operation.SUBTRACT, Operands.find(value), self);
    }

    @Method
    static Object __mul__(PyDecimal self, Object value) {
        return basic(Operation.MULTIPLY, self, Operands.find(value));
    }

    @Method
    static Object __rmul__(PyDecimal self, Object value) {
        return basic(Operation.MULTIPLY, Operands.find(value), self);
    }

    @Method
    static Object __truediv__(PyDecimal self, Object value) {
        return basic(Operation.DIVIDE, self, Operands.find(value));
    }

    @Method
    static Object __rtruediv__(PyDecimal self, Object value) {
        return basic(Operation.DIVIDE, Operands.find(value), self);
    }

    private static Object binary(Operation operation, Object left, Object right) {
        return accepts(left, right) ? operation.apply(DecimalContext.current(), left, right) : Py.NOT_IMPLEMENTED;
    }

    private static boolean accepts(Object left, Object right) {
        return (left instanceof PyDecimal || Ints.unwrap(left) != null)
                && (right instanceof PyDecimal || Ints.unwrap(right) != null);
    }

    @Method
    static Object __floordiv__(PyDecimal self, Object value) {
        return binary(Operation.DIVIDE_INT, self, value);
    }

    @Method
    static Object __rfloordiv__(PyDecimal self, Object value) {
        return binary(Operation.DIVIDE_INT, value, self);
    }

    @Method
    static Object __mod__(PyDecimal self, Object value) {
        return binary(Operation.REMAINDER, self, value);
    }

    @Method
    static Object __rmod__(PyDecimal self, Object value) {
        return binary(Operation.REMAINDER, value, self);
    }

    @Method
    static Object __divmod__(PyDecimal self, Object value) {
        return accepts(self, value)
                ? ContextArithmetic.divmod(DecimalContext.current(), self, value)
                : Py.NOT_IMPLEMENTED;
    }

    @Method("value, mod=None, /")
    static Object __pow__(PyDecimal self, Object value, Object modulus) {
        return accepts(value, modulus == Py.NONE ? self : modulus)
                ? ContextArithmetic.power(DecimalContext.current(), self, value, modulus)
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rdivmod__(PyDecimal self, Object value) {
        return accepts(self, value)
                ? ContextArithmetic.divmod(DecimalContext.current(), value, self)
                : Py.NOT_IMPLEMENTED;
    }

    @Method("value, mod=None, /")
    static Object __rpow__(PyDecimal self, Object value, Object modulus) {
        return accepts(value, modulus == Py.NONE ? self : modulus)
                ? ContextArithmetic.power(DecimalContext.current(), value, self, modulus)
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __neg__(PyDecimal self) {
        return Operation.MINUS.apply(DecimalContext.current(), self);
    }

    @Method
    static Object __pos__(PyDecimal self) {
        return Operation.PLUS.apply(DecimalContext.current(), self);
    }

    @Method
    static Object __abs__(PyDecimal self) {
        return Operation.ABS.apply(DecimalContext.current(), self);
    }

    @Method
    static boolean __bool__(PyDecimal self) {
        return !self.isZero();
    }

    @RichCompare
    static Object compare(PyDecimal self, CompareOp op, Object value) {
        PyDecimal other = Operands.find(value);
        return other != null ? compareDecimals(self, op, other) : compareMixed(self, op, value);
    }

    private static Object compareDecimals(PyDecimal left, CompareOp op, PyDecimal right) {
        if (!left.isNan() && !right.isNan()) {
            return op.holds(Ordering.compare(left, right));
        }
        if (!op.isEquality() || left.kind == PyDecimal.SIGNALING || right.kind == PyDecimal.SIGNALING) {
            DecimalContext.current().signal(Conditions.INVALID_OPERATION);
        }
        return op == CompareOp.NE;
    }

    private static Object compareMixed(PyDecimal self, CompareOp op, Object value) {
        Object real = value instanceof PyComplex complex && op.isEquality() && complex.imag == 0
                ? (Object) complex.real
                : value;
        if (Operands.isFloat(real)) {
            DecimalContext context = DecimalContext.current();
            context.flags |= Conditions.FLOAT_OPERATION;
            context.signal(op.isEquality() ? 0 : Conditions.FLOAT_OPERATION);
            return compareDecimals(self, op, Operands.ofFloat(real));
        }
        if (value == Py.NONE
                || value instanceof PyStr
                || !InstanceChecks.isInstance(value, Attributes.get(Imports.module("numbers"), "Rational"))) {
            return Py.NOT_IMPLEMENTED;
        }
        PyDecimal numerator = Operands.require(Attributes.get(value, "numerator"));
        PyDecimal denominator = Operands.require(Attributes.get(value, "denominator"));
        return compareDecimals(
                self.isFinite() ? Sums.exactProduct(Calculation.working(1), self, denominator) : self, op, numerator);
    }
}
