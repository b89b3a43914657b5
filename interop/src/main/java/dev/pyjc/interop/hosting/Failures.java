package dev.pyjc.interop.hosting;

import dev.pyjc.api.PythonCancelledException;
import dev.pyjc.api.PythonException;
import dev.pyjc.api.PythonExitException;
import dev.pyjc.interop.crossing.Border;
import dev.pyjc.interop.crossing.Held;
import dev.pyjc.interop.types.JavaExceptions;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.error.PySyntaxError;
import dev.pyjc.runtime.error.PySystemExit;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.TracebackText;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Translates exceptions between Python and the API. The calling thread is inside the interpreter. */
public final class Failures {
    private static final int LONGEST_CHAIN = 20;

    private Failures() {}

    public static PythonException toJava(PyError error) {
        PyBaseException exception = error.value;
        if (JavaObject.targetOf(exception) instanceof PythonException passing) {
            return passing;
        }
        PythonException details = describe(exception, new ArrayList<>());
        return withFrames(
                exception instanceof PySystemExit ? new PythonExitException(details, statusOf(exception)) : details,
                exception);
    }

    /** The outcome of a cancelled call, which may have ended with any failure or with none. */
    static PythonException cancelled(Throwable failure) {
        PyBaseException exception = Errors.instantiate(Exc.KeyboardInterrupt, PyStr.of(Cancellation.MESSAGE));
        if (failure instanceof PyError error) {
            exception.traceback = error.value.traceback;
        }
        return withFrames(new PythonCancelledException(describe(exception, new ArrayList<>())), exception);
    }

    private static int statusOf(PyBaseException exit) {
        Object code = Attributes.find(exit, "code");
        if (code == null || code == Py.NONE) {
            return 0;
        }
        return Ints.unwrap(code) instanceof Number number ? number.intValue() : 1;
    }

    private static PythonException describe(PyBaseException exception, List<PyBaseException> chain) {
        chain.add(exception);
        Throwable cause = JavaObject.targetOf(exception) instanceof Throwable thrown ? thrown : null;
        PyBaseException earlier =
                exception.cause != null || exception.suppressContext ? exception.cause : exception.context;
        if (cause == null && earlier != null && !chain.contains(earlier) && chain.size() < LONGEST_CHAIN) {
            cause = JavaObject.targetOf(earlier) instanceof Throwable thrown
                    ? thrown
                    : withFrames(describe(earlier, chain), earlier);
        }
        List<StackTraceElement> frames = framesOf(exception);
        String file = frames.isEmpty() ? null : frames.get(0).getFileName();
        int line = frames.isEmpty() ? -1 : frames.get(0).getLineNumber();
        Object message = exception;
        if (exception instanceof PySyntaxError syntax && syntax.lineno instanceof Long number) {
            file = syntax.filename instanceof PyStr name ? name.toString() : null;
            line = number.intValue();
            message = Py.noneIfNull(syntax.msg);
        }
        return new PythonException(
                nameOf(exception.type()),
                textOf(message),
                file,
                line,
                TracebackText.of(exception),
                Border.current().handle(exception),
                cause);
    }

    /** The name of a class as a traceback shows it. */
    static String nameOf(PyType type) {
        String module = String.valueOf(type.module());
        boolean bare = module.equals("builtins") || module.equals("__main__") || !(type.module() instanceof PyStr);
        return (bare ? "" : module + ".") + type.qualifiedName();
    }

    private static String textOf(Object message) {
        try {
            return Convert.str(message).toString();
        } catch (PyError broken) {
            return "<exception str() failed>";
        }
    }

    /** The Python frames that an exception has passed, the innermost first. */
    private static List<StackTraceElement> framesOf(PyBaseException exception) {
        List<StackTraceElement> frames = new ArrayList<>();
        for (PyTraceback entry = exception.traceback; entry != null; entry = entry.next) {
            PyCode code = entry.frame.code();
            String module = entry.frame.globals().getString("__name__") instanceof PyStr name ? name.toString() : "";
            frames.add(new StackTraceElement(
                    module, code.qualifiedName().toString(), code.fileName().toString(), entry.line()));
        }
        Collections.reverse(frames);
        return frames;
    }

    private static PythonException withFrames(PythonException failure, PyBaseException exception) {
        List<StackTraceElement> frames = framesOf(exception);
        Arrays.stream(failure.getStackTrace())
                .dropWhile(frame -> frame.getClassName().startsWith("dev.pyjc.interop."))
                .forEach(frames::add);
        failure.setStackTrace(frames.toArray(new StackTraceElement[0]));
        return failure;
    }

    /** What Python sees when the host's code throws. */
    static PyError toPython(Throwable thrown) {
        PyBaseException exception = behind(thrown);
        return exception != null ? Errors.raise(exception) : JavaExceptions.raised(thrown);
    }

    /** The Python exception that a throwable came from, or that it asks for by name; otherwise null. */
    static PyBaseException behind(Throwable thrown) {
        if (!(thrown instanceof PythonException failure)) {
            return null;
        }
        if (failure.value().orElse(null) instanceof Held held) {
            return held.border() == Border.current() && held.python() instanceof PyBaseException own ? own : null;
        }
        Object type = Interpreter.current().builtins.dict().getString(failure.pythonType());
        return Errors.isExceptionClass(type)
                ? Errors.instantiate((PyType) type, PyStr.of(failure.pythonMessage()))
                : null;
    }
}
