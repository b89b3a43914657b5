package dev.pyjc.interop.crossing;

import dev.pyjc.api.PythonObject;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.system.Interpreter;
import java.util.function.Supplier;

/** The way into one hosted interpreter, for the Java objects that stand for its values. */
public interface Border {
    /** The border of the interpreter that the calling thread is in. */
    static Border current() {
        return Interpreter.current().existingState(Border.class);
    }

    /** Runs work on the calling thread inside the interpreter, and throws its errors as the API's exceptions. */
    <T> T inPython(Supplier<T> work);

    /** What Python sees when the host's code throws. */
    PyError raised(Throwable thrown);

    /** Runs the host's code for Python. */
    default <T> T inJava(Supplier<T> work) {
        try {
            return work.get();
        } catch (Throwable thrown) {
            throw raised(thrown);
        }
    }

    PythonObject handle(Object value);

    /** The typed classes of a library, or null in any other runtime. */
    Counterparts counterparts();
}
