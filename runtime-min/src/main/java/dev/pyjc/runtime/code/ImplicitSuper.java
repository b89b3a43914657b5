package dev.pyjc.runtime.code;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** Finds the arguments of a {@code super()} that the compiler could not supply itself. */
public final class ImplicitSuper {
    private static final PyStr CLASS = PyStr.intern("__class__");

    private ImplicitSuper() {}

    /** Returns the class and the first argument of the innermost frame. */
    public static Object[] arguments() {
        PyFrame frame = Frames.current();
        if (frame == null) {
            throw Errors.runtimeError("super(): no current frame");
        }
        CodeInfo info = frame.linked.info;
        if (info.positionalCount == 0) {
            throw Errors.runtimeError("super(): no arguments");
        }
        int slot = Arrays.asList(frame.code().variableNames()).lastIndexOf(CLASS);
        if (slot < 0 || !info.isFree(slot)) {
            throw Errors.runtimeError("super(): __class__ cell not found");
        }
        if (frame.heap == null) {
            throw Errors.runtimeError("super(): in pyjc, super under another name needs both its arguments");
        }
        Object first = frame.variable(0);
        return new Object[] {checked(frame.variable(slot), first), first};
    }

    /** Returns the content of the {@code __class__} cell, after checking it and the first argument. */
    public static PyType checked(Object cls, Object first) {
        if (first == null) {
            throw Errors.runtimeError("super(): arg[0] deleted");
        }
        if (cls instanceof PyType type) {
            return type;
        }
        throw Errors.runtimeError(
                cls == null
                        ? "super(): empty __class__ cell"
                        : "super(): __class__ is not a type (" + Types.name(cls) + ")");
    }
}
