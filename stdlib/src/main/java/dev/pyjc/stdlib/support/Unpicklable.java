package dev.pyjc.stdlib.support;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;

/** The members of a type whose state lies outside Python's reach. */
public final class Unpicklable {
    private Unpicklable() {}

    @Method
    public static Object __reduce__(PyObject self) {
        throw Errors.typeError("cannot pickle '" + self.type().fullName() + "' object");
    }
}
