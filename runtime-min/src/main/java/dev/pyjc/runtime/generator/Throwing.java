package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.system.Warnings;

/** Makes an exception from the arguments of {@code throw} and {@code athrow}. */
public final class Throwing {
    private static final int MAX_ARGUMENTS = 3;

    private Throwing() {}

    /** Checks the number of arguments, warns of the old form with three, and returns the error to raise. */
    public static PyError errorOf(String method, Object[] args) {
        checkCount(method, args);
        return errorOf(args);
    }

    static void checkCount(String method, Object[] args) {
        if (args.length == 0) {
            throw Errors.typeError(method + " expected at least 1 argument, got 0");
        }
        if (args.length > MAX_ARGUMENTS) {
            throw Errors.typeError(method + " expected at most 3 arguments, got " + args.length);
        }
        if (args.length > 1) {
            Warnings.warn(
                    Exc.DeprecationWarning,
                    "the (type, exc, tb) signature of " + method
                            + "() is deprecated, use the single-arg signature instead.",
                    1);
        }
    }

    static PyError errorOf(Object[] args) {
        Object value = args.length > 1 ? args[1] : Py.NONE;
        Object traceback = args.length > 2 ? args[2] : Py.NONE;
        if (traceback != Py.NONE && !(traceback instanceof PyTraceback)) {
            throw Errors.typeError("throw() third argument must be a traceback object");
        }
        PyBaseException exception;
        if (args[0] instanceof PyBaseException instance) {
            if (value != Py.NONE) {
                throw Errors.typeError("instance exception may not have a separate value");
            }
            exception = instance;
        } else if (Errors.isExceptionClass(args[0])) {
            exception = normalize((PyType) args[0], value);
        } else {
            throw Errors.typeError(
                    "exceptions must be classes or instances deriving from BaseException, not " + Types.name(args[0]));
        }
        if (traceback instanceof PyTraceback given) {
            exception.traceback = given;
        }
        return new PyError(exception);
    }

    /** If making the exception fails, that failure is what gets thrown in. */
    private static PyBaseException normalize(PyType type, Object value) {
        if (value instanceof PyBaseException instance && instance.type().isSubtype(type)) {
            return instance;
        }
        Object[] args =
                value == Py.NONE ? Py.NO_ARGS : value instanceof PyTuple all ? all.items() : new Object[] {value};
        try {
            return Errors.instantiate(type, args);
        } catch (PyError failure) {
            return failure.value;
        }
    }
}
