package dev.pyjc.interop.values;

import dev.pyjc.interop.types.JavaExceptions;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import java.util.function.Supplier;

/** Any Python object as Java holds it. Equality, hash, text and order are Python's. Any thread may use it. */
@SuppressWarnings("ComparableType") // A Python object may be ordered against a value of any type.
public final class PythonHandle implements PythonBacked, Comparable<Object> {
    private final Object value;
    private final Interpreter interpreter = Interpreter.current();

    public PythonHandle(Object value) {
        this.value = value;
    }

    @Override
    public Object python() {
        return value;
    }

    /** Runs Python work on the calling thread, inside the object's interpreter. */
    public <T> T inPython(Supplier<T> work) {
        ThreadState previous = interpreter.enter();
        try {
            return work.get();
        } catch (PyError error) {
            throw PythonHandle.<RuntimeException>rethrow(JavaExceptions.toJava(error));
        } finally {
            Interpreter.leave(previous);
        }
    }

    /** Python code may raise any checked exception, whatever the Java method declares. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <E extends Throwable> E rethrow(Throwable thrown) throws E {
        throw (E) thrown;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PythonBacked that && inPython(() -> Comparisons.equal(value, that.python()));
    }

    /** An unhashable object gets the hash of its class, which agrees with any equality. */
    @Override
    public int hashCode() {
        return inPython(() -> {
            PyType type = Types.of(value);
            return type.slot(Slot.HASH) == Py.NONE ? type.hashCode() : Long.hashCode(Hashing.hash(value));
        });
    }

    @Override
    public String toString() {
        return inPython(() -> Convert.str(value).toString());
    }

    @Override
    public int compareTo(Object other) {
        return inPython(() -> {
            Object that = ToPython.value(other);
            return Comparisons.less(value, that) ? -1 : Comparisons.less(that, value) ? 1 : 0;
        });
    }
}
