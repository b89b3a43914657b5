package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;

/** The manager of one {@code with} item, with its two methods, which are looked up before either is called. */
@OutOfLine
public final class ContextManager {
    private final Object manager;
    private final Object enter;
    private final Object exit;

    private ContextManager(Object manager, Object enter, Object exit) {
        this.manager = manager;
        this.enter = enter;
        this.exit = exit;
    }

    public static Object open(Object manager, Frame frame, int site) {
        frame.position = site;
        Object exit = method(manager, Slot.EXIT, false);
        return new ContextManager(manager, method(manager, Slot.ENTER, false), exit);
    }

    public static Object openAsync(Object manager, Frame frame, int site) {
        frame.position = site;
        Object exit = method(manager, Slot.AEXIT, true);
        return new ContextManager(manager, method(manager, Slot.AENTER, true), exit);
    }

    /** Returns a routine that takes the manager first, or else a {@link PyCell} around the bound attribute. */
    private static Object method(Object manager, Slot slot, boolean isAsync) {
        PyType type = Types.of(manager);
        Object method = type.slot(slot);
        if (method == null) {
            throw unsupported(type, slot, isAsync);
        }
        return method instanceof PyRoutine ? method : new PyCell(Descriptors.bind(method, manager, type));
    }

    private static PyError unsupported(PyType type, Slot missing, boolean isAsync) {
        String message = "'" + type.displayName() + "' object does not support the " + (isAsync ? "asynchronous " : "")
                + "context manager protocol (missed " + missing.methodName + " method)";
        if (isAsync && type.slot(Slot.ENTER) != null && type.slot(Slot.EXIT) != null) {
            message += " but it supports the context manager protocol. Did you mean to use 'with'?";
        } else if (!isAsync && type.slot(Slot.AENTER) != null && type.slot(Slot.AEXIT) != null) {
            message += " but it supports the asynchronous context manager protocol. Did you mean to use 'async with'?";
        }
        return Errors.typeError(message);
    }

    public static Object enter(Object opened) {
        ContextManager self = (ContextManager) opened;
        return self.enter instanceof PyRoutine routine
                ? routine.call1(self.manager)
                : Calls.call(((PyCell) self.enter).value);
    }

    public static Object exit(Object opened, Frame frame, int site) {
        frame.position = site;
        return ((ContextManager) opened).callExit(Py.NONE, Py.NONE, Py.NONE);
    }

    public static Object exitWith(Object opened, Object handling, Frame frame, int site) {
        frame.position = site;
        PyBaseException exception = ((Handling) handling).error.value;
        return ((ContextManager) opened).callExit(exception.type(), exception, Py.noneIfNull(exception.traceback));
    }

    private Object callExit(Object type, Object value, Object traceback) {
        return exit instanceof PyRoutine routine
                ? routine.call4(manager, type, value, traceback)
                : Calls.call(((PyCell) exit).value, type, value, traceback);
    }

    public static void suppressOrRethrow(Object verdict, Object handling) {
        if (!Convert.truth(verdict)) {
            throw ((Handling) handling).rethrown();
        }
    }

    /** Deals with an exception from the body of a plain {@code with}. Returns only if the manager suppresses it. */
    public static void fail(Throwable thrown, Object opened, Frame frame, int site) {
        int origin = frame.position;
        Handling handling = new Handling(thrown, frame);
        try {
            if (Convert.truth(exitWith(opened, handling, frame, site))) {
                return;
            }
        } finally {
            handling.end();
        }
        frame.position = origin;
        throw handling.rethrown();
    }
}
