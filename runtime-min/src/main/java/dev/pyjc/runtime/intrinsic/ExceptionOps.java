package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;

/** {@code raise}, {@code assert} and {@code try}. What returns a Throwable leaves throwing it to generated code. */
@OutOfLine
public final class ExceptionOps {
    private ExceptionOps() {}

    public static Throwable raise(Object exception, Frame frame, int site) {
        frame.position = site;
        return Errors.raise(exception);
    }

    public static Throwable raiseFrom(Object exception, Object cause, Frame frame, int site) {
        frame.position = site;
        if (!(exception instanceof PyBaseException) && !Errors.isExceptionClass(exception)) {
            return Errors.raise(exception);
        }
        Object value = exception instanceof PyType type ? Errors.instantiate(type) : exception;
        Object reason = Errors.isExceptionClass(cause) ? Errors.instantiate((PyType) cause) : cause;
        if (reason != Py.NONE && !(reason instanceof PyBaseException)) {
            return Errors.typeError("exception causes must derive from BaseException");
        }
        return Errors.raise(value).from((PyBaseException) Py.nullIfNone(reason));
    }

    /** A {@code raise} without an operand. */
    public static Throwable raiseAgain(Frame frame, int site) {
        frame.position = site;
        PyBaseException handled = frame.thread.handled;
        if (handled == null) {
            return Errors.runtimeError("No active exception to reraise");
        }
        frame.rethrowing = true;
        return new PyError(handled);
    }

    public static Throwable assertionFailed(Object message, Frame frame, int site) {
        frame.position = site;
        return Errors.withArgs(Exc.AssertionError, message == null ? Py.NO_ARGS : new Object[] {message});
    }

    /**
     * Tells whether a clause that neither names the exception nor runs other code can be entered at once: the exception is
     * of just its class, and nothing could ever look at its traceback.
     */
    public static boolean isIgnorable(Throwable thrown, Object type, Frame frame) {
        return thrown instanceof PyError error
                && error.unseen
                && error.value.traceback == null
                && error.value.type() == type
                && frame.thread.depth == frame.depth + 1;
    }

    /** Starts to handle an exception, and returns the {@link Handling} that the other methods take. */
    public static Object begin(Throwable thrown, Frame frame) {
        return new Handling(thrown, frame);
    }

    public static Object exception(Object handling) {
        return ((Handling) handling).error.value;
    }

    public static boolean matches(Object types, Object handling, Frame frame, int site) {
        frame.reach(site, null, null);
        PyError error = ((Handling) handling).error;
        if (!(types instanceof PyTuple alternatives)) {
            return error.matches(exceptionClass(types));
        }
        boolean found = false;
        for (Object alternative : alternatives.items()) {
            found |= error.matches(exceptionClass(alternative));
        }
        return found;
    }

    private static PyType exceptionClass(Object value) {
        if (!Errors.isExceptionClass(value)) {
            throw Errors.typeError("catching classes that do not inherit from BaseException is not allowed");
        }
        return (PyType) value;
    }

    public static Throwable rethrow(Object handling) {
        return ((Handling) handling).rethrown();
    }

    /** Ends a handling. For a {@code finally} clause that no exception led to, {@code pending} is something else. */
    public static void end(Object pending) {
        if (pending instanceof Handling handling) {
            handling.dismiss();
        }
    }

    /** Ends a handling because its clause has raised. */
    public static Throwable abandon(Throwable thrown, Object pending) {
        Throwable error = Errors.fromJava(thrown);
        end(pending);
        return error;
    }

    /** Ends a {@code finally} clause: raises the exception that was waiting, or returns the token of another exit. */
    public static Object endFinally(Object pending) {
        if (pending instanceof Handling handling) {
            PyError error = handling.rethrown();
            end(handling);
            throw error;
        }
        return pending;
    }

    /** Adds the frame to the traceback before a clean-up changes its position. {@link #release} must follow. */
    public static Throwable intercept(Throwable thrown, Frame frame) {
        return frame.caught(thrown);
    }

    public static Throwable release(Throwable error, Frame frame) {
        frame.rethrowing = true;
        return error;
    }
}
