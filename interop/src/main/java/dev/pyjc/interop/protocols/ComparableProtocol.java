package dev.pyjc.interop.protocols;

import dev.pyjc.interop.types.JavaType;
import dev.pyjc.interop.values.Converter;
import dev.pyjc.interop.values.Ranking;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Convert;

/** Gives a Java Comparable the ordering operators. */
final class ComparableProtocol {
    private ComparableProtocol() {}

    @Method
    static Object __lt__(Object self, Object other) {
        return order(CompareOp.LT, self, other);
    }

    @Method
    static Object __le__(Object self, Object other) {
        return order(CompareOp.LE, self, other);
    }

    @Method
    static Object __gt__(Object self, Object other) {
        return order(CompareOp.GT, self, other);
    }

    @Method
    static Object __ge__(Object self, Object other) {
        return order(CompareOp.GE, self, other);
    }

    private static Object order(CompareOp op, Object self, Object other) {
        JavaType java = Types.of(self) instanceof JavaType own ? own : null;
        boolean fits = other != Py.NONE
                && (java == null
                        || new Converter(Comparable.class.getTypeParameters()[0], java.generics).cost(other)
                                < Ranking.IMPOSSIBLE);
        return fits
                ? (Object) op.holds(Convert.toClampedInt(Calls.method(self, "compareTo", other)))
                : Py.NOT_IMPLEMENTED;
    }
}
