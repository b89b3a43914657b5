package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.lang.ref.WeakReference;

/** Metatype for the Array Objects. */
final class ArrayType {
    static final PyType TYPE = CTypeMethods.family("PyCArrayType", ArrayType.class);

    private static final int MAX_SIZE = Integer.MAX_VALUE - 16;

    private ArrayType() {}

    /** The class of arrays with so many items, which is the same each time. */
    static Object of(PyType item, long length) {
        CType items = itemInfo(item);
        checkSize(items, length);
        synchronized (items.arrayTypes) {
            WeakReference<Object> known = items.arrayTypes.get((int) length);
            Object type = known == null ? null : known.get();
            if (type == null) {
                PyDict namespace = new PyDict();
                namespace.putString("_length_", length);
                namespace.putString("_type_", item);
                PyStr name = PyStr.of(item.name() + "_Array_" + length);
                type = Calls.call(TYPE, name, PyTuple.of(CtypesModule.Roots.current().array), namespace);
                items.arrayTypes.put((int) length, new WeakReference<>(type));
            }
            return type;
        }
    }

    private static CType itemInfo(Object item) {
        CType items = CType.find(item);
        if (items == null) {
            throw Errors.typeError("_type_ must have storage info");
        }
        return items;
    }

    private static void checkSize(CType items, long length) {
        if (length > MAX_SIZE / Math.max(items.size, 1)) {
            throw Errors.overflowError("array too large");
        }
    }

    @Method
    static void __init__(PyType self, Object[] args, PyStr[] names) {
        if (CType.isRoot(self)) {
            return;
        }
        Object declared = required(self, "_length_");
        if (Ints.unwrap(declared) == null) {
            throw Errors.typeError("The '_length_' attribute must be an integer");
        }
        if (IntMath.signum(Ints.unwrap(declared)) < 0) {
            throw Errors.valueError("The '_length_' attribute must not be negative");
        }
        long length = Convert.toLong(declared);
        CType items = itemInfo(required(self, "_type_"));
        checkSize(items, length);
        items.sealed = true;
        CType info = new CType(self, CType.Kind.ARRAY, items.size * (int) length, items.alignment);
        info.item = items.owner;
        info.length = (int) length;
        info.format = items.format;
        info.hasPointers = items.hasPointers;
        info.install();
    }

    private static Object required(PyType type, String name) {
        Object value = Attributes.find(type, name);
        if (value == null) {
            throw Errors.attributeError("class must define a '" + name + "' attribute");
        }
        return value;
    }
}
