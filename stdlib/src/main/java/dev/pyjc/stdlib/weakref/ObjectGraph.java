package dev.pyjc.stdlib.weakref;

import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.generator.Resumable;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds which Python objects refer to which, by reading the Java fields of the runtime's own classes. */
final class ObjectGraph {
    private static final String OWN_PACKAGES = "dev.pyjc.";

    private static final ClassValue<List<java.lang.reflect.Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<java.lang.reflect.Field> computeValue(Class<?> type) {
            List<java.lang.reflect.Field> fields = new ArrayList<>();
            for (Class<?> each = type; each.getName().startsWith(OWN_PACKAGES); each = each.getSuperclass()) {
                for (java.lang.reflect.Field field : each.getDeclaredFields()) {
                    if (!java.lang.reflect.Modifier.isStatic(field.getModifiers())
                            && holdsValues(field.getType())
                            && field.trySetAccessible()) {
                        fields.add(field);
                    }
                }
            }
            return fields;
        }
    };

    private ObjectGraph() {}

    private static boolean holdsValues(Class<?> type) {
        if (type.isArray()) {
            return holdsValues(type.getComponentType());
        }
        return type == Object.class || (PyObject.class.isAssignableFrom(type) && type != PyType.class);
    }

    /** The values that the object holds directly. */
    static List<Object> referents(Object object) {
        List<Object> found = new ArrayList<>();
        if (object instanceof PyDict dict) {
            for (DictCursor cursor = dict.copy().cursor(); cursor.advance(); ) {
                found.add(cursor.key);
                found.add(cursor.value);
            }
        } else if (object instanceof PyList list) {
            Collections.addAll(found, list.toArray());
        } else if (object instanceof PyFrame frame && ownerOf(frame) != Py.NONE) {
            // The variables count as the owner's for as long as it has not finished.
            found.add(ownerOf(frame));
        } else if (object instanceof PyObject && !(object instanceof PyStr)) {
            PyFrame own = object instanceof Resumable resumable
                    ? resumable.activation().frame()
                    : null;
            if (own != null) {
                found.addAll(referents(own.locals()));
            }
            for (java.lang.reflect.Field field : FIELDS.get(object.getClass())) {
                try {
                    addValues(field.get(object), found);
                } catch (IllegalAccessException denied) {
                    throw Errors.runtimeError("cannot inspect a '" + Types.name(object) + "' object: " + denied);
                }
            }
        }
        return found;
    }

    private static Object ownerOf(PyFrame frame) {
        return Attributes.get(frame, "f_generator");
    }

    private static void addValues(Object value, List<Object> found) {
        if (value instanceof Object[] array) {
            for (Object item : array) {
                addValues(item, found);
            }
        } else if (value instanceof PyObject || value instanceof Number || value instanceof Boolean) {
            found.add(value);
        }
    }

    /** The objects that the loaded modules and the frames of the calling thread lead to. */
    static List<Object> reachable() {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> found = new ArrayList<>();
        ArrayDeque<Object> pending = new ArrayDeque<>();
        pending.add(Interpreter.current().modules);
        for (PyFrame frame = Frames.current(); frame != null; frame = frame.back()) {
            pending.add(frame.globals());
            pending.add(ownerOf(frame));
            pending.addAll(referents(frame.locals()));
        }
        while (!pending.isEmpty()) {
            Object object = pending.remove();
            if (object instanceof PyObject && seen.add(object)) {
                found.add(object);
                pending.addAll(referents(object));
            }
        }
        return found;
    }
}
