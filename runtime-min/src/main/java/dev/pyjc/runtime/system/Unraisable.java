package dev.pyjc.runtime.system;

import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** Reports exceptions that have no caller to go to, through {@code sys.unraisablehook}. */
public final class Unraisable {
    private static final PyType ARGUMENTS = StructSequence.define(
            "builtins.UnraisableHookArgs", 5, "exc_type", "exc_value", "exc_traceback", "err_msg", "object");

    private Unraisable() {}

    /**
     * Reports the error, and never throws.
     *
     * @param message the whole heading, such as "Exception ignored in atexit callback f", or null for "Exception
     *     ignored in"
     * @param object what the heading goes on to name, or null
     */
    public static void report(PyError error, String message, Object object) {
        Object arguments = arguments(error, message, object);
        Object hook = Sys.get("unraisablehook");
        if (hook != null && hook != Py.NONE) {
            try {
                Calls.call(hook, arguments);
                return;
            } catch (PyError failure) {
                arguments = arguments(failure, "Exception ignored in sys.unraisablehook", hook);
            }
        }
        try {
            print(arguments);
        } catch (PyError failure) {
            Sys.writeDescriptor(2, "Exception ignored, and sys.stderr failed: " + error.getMessage() + "\n");
        }
    }

    private static Object arguments(PyError error, String message, Object object) {
        PyBaseException value = error.value;
        PyFrame frame = value.traceback == null ? Frames.current() : null;
        if (frame != null) {
            value.traceback = PyTraceback.at(frame);
        }
        return StructSequence.of(
                ARGUMENTS,
                value.type(),
                value,
                Py.noneIfNull(value.traceback),
                message == null ? Py.NONE : PyStr.of(message),
                Py.noneIfNull(object));
    }

    /** The repr of an object for a heading; a failing {@code __repr__} does not hide the first error. */
    public static String repr(Object object) {
        try {
            return Convert.repr(object).toString();
        } catch (PyError failure) {
            return "<object repr() failed>";
        }
    }

    static void print(Object arguments) {
        if (Types.of(arguments) != ARGUMENTS) {
            throw Errors.typeError("sys.unraisablehook argument type must be UnraisableHookArgs");
        }
        Object file = Sys.get("stderr");
        if (file == null || file == Py.NONE) {
            return;
        }
        PyTuple fields = (PyTuple) arguments;
        Object message = fields.get(3);
        StringBuilder text = new StringBuilder();
        if (fields.get(4) != Py.NONE) {
            text.append(message == Py.NONE ? "Exception ignored in" : message).append(": ");
            text.append(repr(fields.get(4))).append('\n');
        } else if (message != Py.NONE) {
            text.append(message).append(":\n");
        }
        text.append(TracebackText.ofFrames(fields.get(2), false));
        if (fields.get(0) instanceof PyType type) {
            text.append(TracebackText.nameOf(type));
            if (fields.get(1) != Py.NONE) {
                text.append(": ").append(TracebackText.textOf(fields.get(1), "exception"));
            }
            text.append('\n');
        }
        Sys.write(file, text.toString());
        Calls.method(file, "flush");
    }
}
