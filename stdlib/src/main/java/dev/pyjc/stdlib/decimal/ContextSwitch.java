package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** Makes a context the current one for the length of a with statement. */
final class ContextSwitch extends PyObject {
    static final PyType TYPE = PyType.builtin("decimal.ContextManager", ContextSwitch.class);

    private final DecimalContext inner;
    private final DecimalContext outer = DecimalContext.current();

    ContextSwitch(DecimalContext inner) {
        super(TYPE);
        this.inner = inner;
    }

    @Method
    Object __enter__() {
        inner.makeCurrent();
        return inner;
    }

    @Method("*exception")
    void __exit__(Object[] exception) {
        outer.makeCurrent();
    }
}
