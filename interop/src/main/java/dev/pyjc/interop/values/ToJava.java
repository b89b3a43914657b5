package dev.pyjc.interop.values;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.AnySet;
import dev.pyjc.runtime.collection.DictItems;
import dev.pyjc.runtime.collection.DictKeys;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a Python value becomes when Java asks for no particular type. */
public final class ToJava {
    private ToJava() {}

    /** Whether a value is one of those that are converted and not wrapped: a bool, int, float or str. */
    public static boolean isValue(Object value) {
        return value instanceof PyStr || !(value instanceof PyObject);
    }

    public static Object natural(Object value) {
        return natural(value, List.of());
    }

    /** A container's elements are converted to the given type arguments, where there are any. */
    static Object natural(Object value, List<Class<?>> arguments) {
        Object target = JavaObject.targetOf(value);
        if (target != null || value == Py.NONE) {
            return target;
        }
        if (value instanceof Boolean || value instanceof Double) {
            return value;
        }
        Object integer = Ints.unwrap(value);
        if (integer != null) {
            return integer instanceof Long number && number.intValue() == number ? (Object) number.intValue() : integer;
        }
        if (value instanceof PyFloatObject real) {
            return real.value;
        }
        if (value instanceof Forced forced) {
            return forced.boxed;
        }
        if (value instanceof PyStr text) {
            return text.toString();
        }
        if (value instanceof JavaType java) {
            return java.javaClass;
        }
        return value instanceof PyBytes || value instanceof PyByteArray
                ? Buffers.read(value).toBytes()
                : view(value, arguments);
    }

    private static Object view(Object value, List<Class<?>> arguments) {
        Class<?> kind = viewClass(value);
        PythonHandle handle = new PythonHandle(value);
        if (kind == List.class) {
            return new ListView(handle, element(arguments, 0));
        }
        if (kind == Map.class) {
            return new MapView(handle, element(arguments, 0), element(arguments, 1));
        }
        if (kind == Set.class) {
            return new SetView(handle, element(arguments, 0));
        }
        return kind == Iterator.class ? new IteratorView(handle, element(arguments, 0)::convert) : handle;
    }

    static Converter element(List<Class<?>> arguments, int index) {
        return index < arguments.size() ? new Converter(arguments.get(index)) : Converter.ANY;
    }

    /** The Java interface that a Python container is seen through, or null if it is none. */
    static Class<?> viewClass(Object value) {
        PyType type = Types.of(value);
        if (type.has(TypeFlags.SEQUENCE)) {
            return List.class;
        }
        if (type.has(TypeFlags.MAPPING)) {
            return Map.class;
        }
        if (value instanceof AnySet || value instanceof DictKeys || value instanceof DictItems) {
            return Set.class;
        }
        return Iteration.isIterator(value) ? Iterator.class : null;
    }
}
