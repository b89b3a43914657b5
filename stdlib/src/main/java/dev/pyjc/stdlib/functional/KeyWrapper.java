package dev.pyjc.stdlib.functional;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;

/** Orders the object that it wraps by a comparison function. */
final class KeyWrapper extends PyObject {
    static final PyType TYPE =
            PyType.builtin("functools.KeyWrapper", KeyWrapper.class).unhashable();

    /** Value wrapped by a key function. */
    @Field(writable = true)
    Object obj;

    private final Object comparison;

    KeyWrapper(Object comparison, Object obj) {
        super(TYPE);
        this.comparison = comparison;
        this.obj = obj;
    }

    @Method("obj")
    Object __call__(Object wrapped) {
        return new KeyWrapper(comparison, wrapped);
    }

    @Getter
    String __text_signature__() {
        return "(obj)";
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        if (!(other instanceof KeyWrapper that)) {
            throw Errors.typeError("other argument must be K instance");
        }
        if (obj == null || that.obj == null) {
            throw Errors.attributeError("object");
        }
        return Comparisons.compare(op, Calls.call(comparison, obj, that.obj), 0L);
    }
}
