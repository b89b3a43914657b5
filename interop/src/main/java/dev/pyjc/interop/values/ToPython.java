package dev.pyjc.interop.values;

import dev.pyjc.interop.types.JavaExceptions;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Java values as Python values. */
public final class ToPython {
    /** Element types to which a plain Python value would not be converted unless the collection is told. */
    private static final Set<Class<?>> NEED_BINDING =
            Set.of(Long.class, Short.class, Byte.class, Float.class, Double.class, Character.class, BigInteger.class);

    private ToPython() {}

    public static Object value(Object java) {
        if (java == null) {
            return Py.NONE;
        }
        if (java instanceof String text) {
            return PyStr.of(text);
        }
        if (java instanceof Long || java instanceof Double) {
            return java;
        }
        if (java instanceof Integer || java instanceof Short || java instanceof Byte) {
            return ((Number) java).longValue();
        }
        if (java instanceof Boolean flag) {
            return flag.booleanValue();
        }
        return other(java);
    }

    private static Object other(Object java) {
        if (java instanceof Float real) {
            return real.doubleValue();
        }
        if (java instanceof Character character) {
            return PyStr.ofCodePoint(character);
        }
        if (java instanceof BigInteger number) {
            return Ints.normalize(number);
        }
        if (java instanceof byte[] bytes) {
            return PyBytes.of(bytes.clone());
        }
        if (java instanceof PythonBacked backed) {
            return backed.python();
        }
        Object callable = Callbacks.callableOf(java);
        if (callable != null) {
            return callable;
        }
        return java instanceof Throwable thrown ? JavaExceptions.toPython(thrown) : JavaObject.wrap(java);
    }

    /** Whether a value of this declared type is a collection that must remember its type arguments. */
    static boolean needsBinding(Class<?> declared, List<Class<?>> arguments) {
        return (Collection.class.isAssignableFrom(declared) || Map.class.isAssignableFrom(declared))
                && !Collections.disjoint(NEED_BINDING, arguments);
    }
}
