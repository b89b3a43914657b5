package dev.pyjc.interop.values;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import java.lang.reflect.Method;

/** A call from Java to the Python code that implements a Java method. */
public final class Upcalls {
    private Upcalls() {}

    /** A parameter declared as {@code byte[]} arrives as a bytearray, and changes to it are copied back. */
    public static Object call(Object callable, Object[] args, Method method, Converter result) {
        Object[] converted = new Object[args.length];
        for (int i = 0; i < args.length; i++) {
            converted[i] = args[i] instanceof byte[] bytes && method.getParameterTypes()[i] == byte[].class
                    ? Calls.call(PyByteArray.TYPE, PyBytes.of(bytes))
                    : ToPython.value(args[i]);
        }
        Object value = Calls.apply(callable, converted);
        for (int i = 0; i < args.length; i++) {
            if (converted[i] instanceof PyByteArray changed && args[i] instanceof byte[] bytes) {
                Buffer buffer = Buffers.read(changed);
                System.arraycopy(buffer.array, buffer.offset, bytes, 0, Math.min(buffer.length, bytes.length));
            }
        }
        if (result.javaClass == void.class) {
            return null;
        }
        if (result.javaClass == boolean.class) {
            return Convert.truth(value);
        }
        if (result.cost(value) == Ranking.IMPOSSIBLE) {
            throw Errors.typeError(
                    "the Python implementation of " + method.getDeclaringClass().getSimpleName() + "."
                            + method.getName() + "() returned " + Converter.describe(value) + ", but Java needs "
                            + result.javaClass.getTypeName());
        }
        return result.convertRanked(value);
    }
}
