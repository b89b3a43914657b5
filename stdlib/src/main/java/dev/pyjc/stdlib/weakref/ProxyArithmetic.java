package dev.pyjc.stdlib.weakref;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.ops.Arithmetic;

/** The numeric operators of weak proxies. */
final class ProxyArithmetic {
    private ProxyArithmetic() {}

    @Method
    static Object __add__(PyWeakProxy self, Object other) {
        return Arithmetic.add(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __radd__(PyWeakProxy self, Object other) {
        return Arithmetic.add(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __iadd__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceAdd(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __sub__(PyWeakProxy self, Object other) {
        return Arithmetic.subtract(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rsub__(PyWeakProxy self, Object other) {
        return Arithmetic.subtract(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __isub__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceSubtract(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __mul__(PyWeakProxy self, Object other) {
        return Arithmetic.multiply(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rmul__(PyWeakProxy self, Object other) {
        return Arithmetic.multiply(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __imul__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceMultiply(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __truediv__(PyWeakProxy self, Object other) {
        return Arithmetic.trueDivide(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rtruediv__(PyWeakProxy self, Object other) {
        return Arithmetic.trueDivide(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __itruediv__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceTrueDivide(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __floordiv__(PyWeakProxy self, Object other) {
        return Arithmetic.floorDivide(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rfloordiv__(PyWeakProxy self, Object other) {
        return Arithmetic.floorDivide(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __ifloordiv__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceFloorDivide(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __mod__(PyWeakProxy self, Object other) {
        return Arithmetic.modulo(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rmod__(PyWeakProxy self, Object other) {
        return Arithmetic.modulo(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __imod__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceModulo(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method("other, modulus=None, /")
    static Object __pow__(PyWeakProxy self, Object other, Object modulus) {
        return Arithmetic.power(self.target(), PyWeakProxy.unwrap(other), PyWeakProxy.unwrap(modulus));
    }

    @Method
    static Object __rpow__(PyWeakProxy self, Object other) {
        return Arithmetic.power(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __ipow__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlacePower(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __divmod__(PyWeakProxy self, Object other) {
        return Arithmetic.divmod(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rdivmod__(PyWeakProxy self, Object other) {
        return Arithmetic.divmod(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __lshift__(PyWeakProxy self, Object other) {
        return Arithmetic.leftShift(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rlshift__(PyWeakProxy self, Object other) {
        return Arithmetic.leftShift(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __ilshift__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceLeftShift(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rshift__(PyWeakProxy self, Object other) {
        return Arithmetic.rightShift(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rrshift__(PyWeakProxy self, Object other) {
        return Arithmetic.rightShift(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __irshift__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceRightShift(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __xor__(PyWeakProxy self, Object other) {
        return Arithmetic.xor(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rxor__(PyWeakProxy self, Object other) {
        return Arithmetic.xor(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __ixor__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceXor(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __matmul__(PyWeakProxy self, Object other) {
        return Arithmetic.matMultiply(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rmatmul__(PyWeakProxy self, Object other) {
        return Arithmetic.matMultiply(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __imatmul__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceMatMultiply(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __and__(PyWeakProxy self, Object other) {
        return Arithmetic.and(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __rand__(PyWeakProxy self, Object other) {
        return Arithmetic.and(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __iand__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceAnd(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __or__(PyWeakProxy self, Object other) {
        return Arithmetic.or(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __ror__(PyWeakProxy self, Object other) {
        return Arithmetic.or(PyWeakProxy.unwrap(other), self.target());
    }

    @Method
    static Object __ior__(PyWeakProxy self, Object other) {
        return Arithmetic.inPlaceOr(self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __neg__(PyWeakProxy self) {
        return Arithmetic.negate(self.target());
    }

    @Method
    static Object __pos__(PyWeakProxy self) {
        return Arithmetic.positive(self.target());
    }

    @Method
    static Object __invert__(PyWeakProxy self) {
        return Arithmetic.invert(self.target());
    }

    @Method
    static Object __abs__(PyWeakProxy self) {
        return Arithmetic.absolute(self.target());
    }
}
