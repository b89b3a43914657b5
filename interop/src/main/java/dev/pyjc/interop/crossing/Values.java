package dev.pyjc.interop.crossing;

import dev.pyjc.api.PythonFunction;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.interop.values.PythonBacked;
import dev.pyjc.interop.values.ToPython;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** What a value becomes when no type is declared for it. */
public final class Values {
    private Values() {}

    /** The Java form of a Python value. */
    public static Object natural(Object value) {
        return natural(value, null);
    }

    /** The map, unless null, has the copies that are being made, so that a container may hold itself. */
    static Object natural(Object value, IdentityHashMap<Object, Object> copies) {
        if (!(value instanceof PyObject object)) {
            return value;
        } else if (value == Py.NONE) {
            return null;
        } else if (object.type() == PyStr.TYPE) {
            return value.toString();
        }
        Border border = Border.current();
        Object java = JavaObject.targetOf(value);
        if (java == null && border.counterparts() != null) {
            java = border.counterparts().toJava(value);
        }
        if (java == null) {
            java = scalar(value);
        }
        if (java == null) {
            java = Snapshots.of(value, copies);
        }
        return java != null ? java : border.handle(value);
    }

    private static Object scalar(Object value) {
        if (value instanceof PyStr) {
            return value.toString();
        } else if (value instanceof PyIntObject || value instanceof PyFloatObject) {
            return value instanceof PyFloatObject real ? (Object) real.value : Ints.unwrap(value);
        } else if (value instanceof PyBytes || value instanceof PyByteArray) {
            return Buffers.copy(value);
        } else if (value instanceof JavaType type) {
            return type.javaClass;
        }
        return LibraryValues.toJava(value);
    }

    /** The Python form of a Java value, in which a collection stays the Java object that it is. */
    public static Object share(Object java) {
        if (java == null || java instanceof String || java instanceof Long || java instanceof Double) {
            return ToPython.value(java);
        }
        Border border = Border.current();
        Held held = heldBy(java);
        if (held != null) {
            if (held.border() == border) {
                return held.python();
            }
            return java instanceof Collection<?> || java instanceof Map<?, ?> ? copyItems(java) : JavaObject.wrap(java);
        }
        Object value =
                border.counterparts() == null ? null : border.counterparts().toPython(java);
        if (value == null) {
            value = LibraryValues.toPython(java);
        }
        if (value == null && java instanceof PythonFunction function) {
            value = new JavaCallable(arguments -> {
                Object[] converted =
                        Arrays.stream(arguments).map(Values::natural).toArray();
                return share(border.inJava(() -> function.call(converted)));
            });
        }
        return value != null ? value : ToPython.value(java);
    }

    public static Object[] shareAll(Object[] javas) {
        Object[] values = new Object[javas.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = share(javas[i]);
        }
        return values;
    }

    static Held heldBy(Object java) {
        Object holder = java instanceof Proxy ? Proxy.getInvocationHandler(java) : java;
        return holder instanceof Held held ? held : null;
    }

    /** The Python form of a Java value, in which each collection is a new list, set or dict. */
    public static Object copy(Object java) {
        boolean container = java instanceof Collection<?> || java instanceof Map<?, ?>;
        return container && !(java instanceof PythonBacked) ? copyItems(java) : share(java);
    }

    private static Object copyItems(Object java) {
        Conversion conversion = java instanceof Map<?, ?>
                ? ContainerConversions.dict(Conversion.ANY, Conversion.ANY)
                : java instanceof Set<?>
                        ? ContainerConversions.set(Conversion.ANY, false)
                        : ContainerConversions.list(Conversion.ANY);
        return conversion.export(java, "an item");
    }
}
