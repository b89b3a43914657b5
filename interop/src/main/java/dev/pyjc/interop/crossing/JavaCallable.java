package dev.pyjc.interop.crossing;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;
import java.util.function.Function;

/** A function that Java code has supplied. It takes positional arguments only. */
final class JavaCallable extends PyObject {
    static final PyType TYPE =
            PyType.builtin("jvm.HostFunction", JavaCallable.class).weakReferable();

    /** From Python arguments to a Python result. */
    private final Function<Object[], Object> body;

    JavaCallable(Function<Object[], Object> body) {
        super(TYPE);
        this.body = body;
    }

    @Method
    Object __call__(Object[] args, PyStr[] names) {
        if (names != null && names.length > 0) {
            throw Errors.typeError("a Java function takes no keyword arguments; pass '" + names[0] + "' by position");
        }
        return body.apply(args);
    }
}
