package dev.pyjc.interop.values;

import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.system.Interpreter;

/** What a Java application that hosts an interpreter adds to the rules by which Python calls Java. */
public interface Host {
    /** The host of the current interpreter, or null in a program that runs by itself. */
    static Host current() {
        return Interpreter.current().existingState(Host.class);
    }

    /** Whether a Java parameter of this type takes any Python value, through {@link #handle}. */
    boolean isHandle(Class<?> type);

    /** The host's handle for a Python value. */
    Object handle(Object value);

    /** What Java code sees of an exception that is raised by Python code which it called. */
    RuntimeException toJava(PyError error);

    /** The Python exception behind a result of {@link #toJava}, or null for any other throwable. */
    PyBaseException toPython(Throwable thrown);

    /** Adds the host's own methods to the new Python class of a Java class or interface. */
    void extend(Class<?> javaClass, PyType type);
}
