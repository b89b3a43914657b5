package dev.pyjc.runtime.error;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;

/** Makes the errors that Java code throws. Each gets the exception being handled as its context. */
public final class Errors {
    private Errors() {}

    @OutOfLine
    public static PyError of(PyType type, String message) {
        return withArgs(type, PyStr.of(message));
    }

    /** Calls the exception type with the arguments. */
    @OutOfLine
    public static PyError withArgs(PyType type, Object... args) {
        PyBaseException exception = instantiate(type, args);
        return type.isHeap() ? raise(exception) : raiseUnseen(exception);
    }

    /** An exception object that has not been raised. */
    @OutOfLine
    public static PyBaseException instantiate(PyType type, Object... args) {
        if (!type.isHeap() && type.layout() == PyBaseException.class) {
            return new PyBaseException(type, PyTuple.of(args));
        }
        Object made = Calls.apply(type, args);
        if (made instanceof PyBaseException exception) {
            return exception;
        }
        throw typeError("calling " + Convert.repr(type) + " should have returned an instance of BaseException, not "
                + Convert.repr(Types.of(made)));
    }

    /** What {@code raise exception} throws, for an exception object or class. */
    @OutOfLine
    public static PyError raise(Object exception) {
        PyBaseException value;
        if (exception instanceof PyBaseException instance) {
            value = instance;
        } else if (isExceptionClass(exception)) {
            value = instantiate((PyType) exception);
        } else {
            return typeError("exceptions must derive from BaseException");
        }
        ThreadState thread = ThreadState.currentOrNull();
        if (thread != null && thread.handled != null) {
            value.chain(thread.handled);
        }
        return new PyError(value);
    }

    private static PyError raiseUnseen(PyBaseException exception) {
        PyError error = raise(exception);
        error.unseen = true;
        return error;
    }

    public static boolean isExceptionClass(Object value) {
        return value instanceof PyType type && type.isSubtype(PyBaseException.TYPE);
    }

    /** The Python form of anything that Java code has thrown. */
    @OutOfLine
    public static PyError fromJava(Throwable thrown) {
        if (thrown instanceof PyError error) {
            return error;
        }
        if (thrown instanceof StackOverflowError) {
            return of(Exc.RecursionError, "maximum recursion depth exceeded");
        }
        if (thrown instanceof OutOfMemoryError) {
            return memoryError();
        }
        if (Debug.ENABLED) {
            thrown.printStackTrace();
        }
        return of(Exc.SystemError, "internal error in pyjc: " + thrown + " (run Java with -Dpyjc.debug for details)");
    }

    public static PyError typeError(String message) {
        return of(Exc.TypeError, message);
    }

    public static PyError valueError(String message) {
        return of(Exc.ValueError, message);
    }

    public static PyError keyError(Object key) {
        return withArgs(Exc.KeyError, key);
    }

    public static PyError indexError(String message) {
        return of(Exc.IndexError, message);
    }

    public static PyError overflowError(String message) {
        return of(Exc.OverflowError, message);
    }

    public static PyError runtimeError(String message) {
        return of(Exc.RuntimeError, message);
    }

    public static PyError zeroDivisionError(String message) {
        return of(Exc.ZeroDivisionError, message);
    }

    public static PyError notImplementedError(String message) {
        return of(Exc.NotImplementedError, message);
    }

    public static PyError memoryError() {
        return withArgs(Exc.MemoryError);
    }

    public static PyError attributeError(String message) {
        return attributeError(message, null, null);
    }

    /** An AttributeError that tells what was looked up, so that a traceback can suggest a spelling. */
    public static PyError attributeError(String message, Object target, PyStr name) {
        return attributeError(PyTuple.of(PyStr.of(message)), target, name);
    }

    public static PyError attributeError(PyTuple args, Object target, PyStr name) {
        PyAttributeError error = new PyAttributeError(Exc.AttributeError, args);
        error.obj = target;
        error.name = name;
        return raiseUnseen(error);
    }

    /** A NameError that tells the name, so that a traceback can suggest a spelling. */
    public static PyError nameError(String message, PyStr name) {
        PyNameError error = new PyNameError(Exc.NameError, PyTuple.of(PyStr.of(message)));
        error.name = name;
        return raise(error);
    }

    /** An ImportError or a subclass; the name and the path may be null. */
    public static PyError importError(PyType type, String message, Object name, Object path) {
        PyImportError error = new PyImportError(type, PyTuple.of(PyStr.of(message)));
        error.msg = error.args.get(0);
        error.name = name;
        error.path = path;
        return raise(error);
    }

    /** The end of an iteration, with the value that a generator returned; null or None for no value. */
    public static PyError stopIteration(Object value) {
        boolean plain = value == null || value == Py.NONE;
        PyStopIteration stop = new PyStopIteration(Exc.StopIteration, plain ? PyTuple.EMPTY : PyTuple.of(value));
        stop.value = value;
        return raiseUnseen(stop);
    }
}
