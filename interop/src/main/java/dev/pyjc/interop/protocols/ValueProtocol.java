package dev.pyjc.interop.protocols;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.values.PythonBacked;
import dev.pyjc.interop.values.ToJava;
import dev.pyjc.interop.values.ToPython;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;

/** Lets an object such as {@code Long(5)}, which only a constructor gives, stand in for its Python value. */
final class ValueProtocol {
    private ValueProtocol() {}

    private static Object plain(Object value) {
        Object target = JavaObject.targetOf(value);
        return target == null || target instanceof PythonBacked ? value : ToPython.value(target);
    }

    @Method
    static Object __eq__(Object self, Object other) {
        Object that = plain(other);
        return ToJava.isValue(that) && ToJava.isValue(plain(self))
                ? (Object) Comparisons.equal(plain(self), that)
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __hash__(Object self) {
        return ToJava.isValue(plain(self)) ? (Object) Hashing.hash(plain(self)) : Calls.method(self, "hashCode");
    }

    @Method
    static boolean __bool__(Object self) {
        return !ToJava.isValue(plain(self)) || Convert.truth(plain(self));
    }
}
