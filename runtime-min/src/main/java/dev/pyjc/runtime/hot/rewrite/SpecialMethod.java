package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.fast.Guards;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Stamps;

/** The direct call of a special method, on an operand of one shape. */
final class SpecialMethod {
    final PyType type;
    final Object method;
    private final int stamp;
    private final Object self;
    private final DirectCall call;

    private SpecialMethod(Shape shape, Slot slot, Object[] args) {
        stamp = Stamps.of(shape, null);
        type = shape.type;
        method = type.slot(slot);
        self = args[0];
        call = DirectCall.ofSpecial(type, slot, args);
    }

    /** Returns null unless the kind is a shape whose class has a method that takes these arguments, the operand first. */
    static SpecialMethod of(Object kind, Slot slot, Object... args) {
        SpecialMethod special = kind instanceof Shape shape ? new SpecialMethod(shape, slot, args) : null;
        return special != null && special.stamp != 0 && special.call != null ? special : null;
    }

    /** Tells whether a kind is that of a built-in type itself. */
    static boolean isExactly(Object kind, PyType builtin) {
        return kind == builtin.rootShape();
    }

    /** Tests the operand, and pushes the result. */
    void emit(Operation op) {
        op.require(Guards.class, "has", self, stamp);
        call.emit(op, method);
    }
}
