package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.StrBuilder;

/** Stands in for an evaluation function where the value was given outright. */
final class ConstEvaluator extends PyObject {
    static final PyType TYPE = PyType.builtin("_typing._ConstEvaluator", ConstEvaluator.class);

    private static final int STRING_FORMAT = 4;

    private final Object value;

    ConstEvaluator(Object value) {
        super(TYPE);
        this.value = value;
    }

    @Method
    String __repr__() {
        return "<constevaluator " + Convert.repr(value) + ">";
    }

    @Method
    Object __call__(int format) {
        if (format != STRING_FORMAT) {
            return value;
        }
        StrBuilder text = new StrBuilder();
        if (value instanceof PyTuple items) {
            text.append('(');
            TypeText.appendAll(text, items.items(), ", ");
            text.append(')');
        } else {
            TypeText.append(text, value);
        }
        return text.build();
    }
}
