package dev.pyjc.interop.types;

import dev.pyjc.interop.values.Host;
import dev.pyjc.interop.values.PythonBacked;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.thread.Signals;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Map;
import java.util.WeakHashMap;

/** The base of all Java exceptions, which makes them Python exceptions too. */
public final class JavaExceptions {
    public static final PyType TYPE = PyType.builtin("jvm.JavaException", JavaExceptions.class)
            .base(Exc.Exception)
            .subclassable()
            .weakReferable();

    /** The slot, declared by the class for Throwable, that holds the Java object. */
    private static final int TARGET = 0;

    /** The Python form of each throwable that has one, so that it keeps its identity while it crosses to and fro. */
    private final Map<Throwable, WeakReference<PyBaseException>> counterparts = new WeakHashMap<>();

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PyBaseException(cls, PyTuple.of(Calls.positional(args, names)));
    }

    @Method
    static void __init__(PyBaseException self, Object[] args, PyStr[] names) {
        JavaType.superclassOf(self.type()).constructors().initialize(self, args, names);
        describe(self, throwableOf(self));
    }

    static Throwable throwableOf(PyObject exception) {
        return InstanceStorage.read(exception, TARGET) instanceof Throwable thrown ? thrown : null;
    }

    static void attach(PyBaseException exception, Throwable thrown) {
        exception.values[TARGET] = thrown;
        Map<Throwable, WeakReference<PyBaseException>> known =
                Interpreter.current().state(JavaExceptions.class).counterparts;
        synchronized (known) {
            known.put(thrown, new WeakReference<>(exception));
        }
    }

    private static void describe(PyBaseException exception, Throwable thrown) {
        exception.args = thrown.getMessage() == null ? PyTuple.EMPTY : PyTuple.of(PyStr.of(thrown.getMessage()));
        if (thrown.getCause() != null) {
            exception.cause = toPython(thrown.getCause());
            exception.suppressContext = true;
        }
    }

    /** The Python exception object for a throwable. One that began in Python is the same object again. */
    public static PyBaseException toPython(Throwable thrown) {
        if (thrown instanceof PyError error) {
            return error.value;
        }
        Host host = Host.current();
        PyBaseException hosted = host == null ? null : host.toPython(thrown);
        if (hosted != null) {
            return hosted;
        }
        if (thrown instanceof PythonBacked peer) {
            return (PyBaseException) peer.python();
        }
        Map<Throwable, WeakReference<PyBaseException>> known =
                Interpreter.current().state(JavaExceptions.class).counterparts;
        synchronized (known) {
            PyBaseException earlier =
                    known.containsKey(thrown) ? known.get(thrown).get() : null;
            if (earlier != null && throwableOf(earlier) == thrown) {
                return earlier;
            }
        }
        PyBaseException exception = new PyBaseException(JavaTypes.of(thrown.getClass()), PyTuple.EMPTY);
        attach(exception, thrown);
        describe(exception, thrown);
        return exception;
    }

    /** What Python sees when a call into Java throws. */
    public static PyError raised(Throwable thrown) {
        if (thrown instanceof PyError || thrown instanceof StackOverflowError || thrown instanceof OutOfMemoryError) {
            return Errors.fromJava(thrown);
        }
        if (thrown instanceof InterruptedException) {
            // Ctrl-C may be the reason, and is then what Python sees.
            Signals.poll();
        }
        if (thrown instanceof UndeclaredThrowableException && thrown.getCause() != null) {
            return raised(thrown.getCause());
        }
        return Errors.raise(toPython(thrown));
    }

    /** As {@link #raised}, for a failure of Java's reflection. */
    public static PyError raisedThrough(ReflectiveOperationException failure) {
        return raised(failure instanceof InvocationTargetException ? failure.getCause() : failure);
    }

    /** What Java sees when Python code that it called raises: a Java exception is thrown as itself. */
    public static Throwable toJava(PyError error) {
        if (!(JavaObject.targetOf(error.value) instanceof Throwable thrown)) {
            Host host = Host.current();
            return host == null ? error : host.toJava(error);
        }
        PyBaseException cause = error.value.cause;
        if (cause != null && thrown.getCause() == null) {
            try {
                thrown.initCause(JavaObject.targetOf(cause) instanceof Throwable own ? own : new PyError(cause));
            } catch (IllegalStateException | IllegalArgumentException fixed) {
                // Its constructor has settled that there is no cause; Python still knows it.
            }
        }
        return thrown;
    }
}
