package dev.pyjc.interop.protocols;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.AnySet;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.BinaryOp;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Iteration;
import java.util.Set;

/** Gives a Java Set the operators of a Python set. Their results are Python sets. */
final class SetProtocol {
    private SetProtocol() {}

    private static Object copy(Object items) {
        return Calls.call(PySet.TYPE, items);
    }

    private static boolean isSet(Object value) {
        return value instanceof AnySet || JavaObject.targetOf(value) instanceof Set;
    }

    private static Object combine(BinaryOp op, Object left, Object right) {
        return isSet(left) && isSet(right) ? Arithmetic.binary(op, copy(left), copy(right)) : Py.NOT_IMPLEMENTED;
    }

    @RichCompare
    static Object compare(Object self, CompareOp op, Object other) {
        return isSet(other) ? Comparisons.compare(op, copy(self), copy(other)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __or__(Object self, Object other) {
        return combine(BinaryOp.OR, self, other);
    }

    @Method
    static Object __ror__(Object self, Object other) {
        return combine(BinaryOp.OR, other, self);
    }

    @Method
    static Object __and__(Object self, Object other) {
        return combine(BinaryOp.AND, self, other);
    }

    @Method
    static Object __rand__(Object self, Object other) {
        return combine(BinaryOp.AND, other, self);
    }

    @Method
    static Object __sub__(Object self, Object other) {
        return combine(BinaryOp.SUBTRACT, self, other);
    }

    @Method
    static Object __rsub__(Object self, Object other) {
        return combine(BinaryOp.SUBTRACT, other, self);
    }

    @Method
    static Object __xor__(Object self, Object other) {
        return combine(BinaryOp.XOR, self, other);
    }

    @Method
    static Object __rxor__(Object self, Object other) {
        return combine(BinaryOp.XOR, other, self);
    }

    /** Removes an element if it is present. */
    @Method
    static void discard(Object self, Object item) {
        Calls.method(self, "remove", item);
    }

    /** Adds all the items. */
    @Method
    static void update(Object self, Object items) {
        for (Object item : Iteration.toArray(items)) {
            Calls.method(self, "add", item);
        }
    }
}
