package dev.pyjc.interop.protocols;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.ops.Calls;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Lets int() and float() take a Java Number, such as a BigDecimal. */
final class NumberProtocolMethods {
    private NumberProtocolMethods() {}

    @Method
    static Object __float__(Object self) {
        return Calls.method(self, "doubleValue");
    }

    @Method
    static Object __int__(Object self) {
        Object target = JavaObject.targetOf(self);
        if (target instanceof BigDecimal decimal) {
            return Ints.normalize(decimal.toBigInteger());
        }
        if (target instanceof BigInteger integer) {
            return Ints.normalize(integer);
        }
        Object real = __float__(self);
        return Math.abs((Double) real) < Long.MAX_VALUE
                ? Calls.method(self, "longValue")
                : Calls.call(PyIntObject.TYPE, real);
    }
}
