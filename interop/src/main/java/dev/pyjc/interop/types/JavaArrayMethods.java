package dev.pyjc.interop.types;

import dev.pyjc.interop.protocols.ListProtocol;
import dev.pyjc.interop.values.Converter;
import dev.pyjc.interop.values.ToPython;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.IndexIterator;
import dev.pyjc.runtime.ops.Iteration;
import java.lang.reflect.Array;

/** The base of all Java arrays, which are sequences of a fixed length. */
public final class JavaArrayMethods {
    static final PyType TYPE = PyType.builtin("jvm.JavaArray", JavaArrayMethods.class)
            .base(JavaObject.TYPE)
            .subclassable()
            .sequence();

    private JavaArrayMethods() {}

    /** A new array of a given length, or of the given items. */
    public static Object create(Class<?> component, Object lengthOrItems) {
        if (Convert.hasIndex(lengthOrItems)) {
            int length = Convert.toInt(lengthOrItems);
            if (length < 0) {
                throw Errors.valueError("the length of an array cannot be negative");
            }
            return Array.newInstance(component, length);
        }
        if (component == byte.class && Buffers.supports(lengthOrItems)) {
            return Buffers.read(lengthOrItems).toBytes();
        }
        Object[] items = Iteration.toArray(lengthOrItems);
        Object array = Array.newInstance(component, items.length);
        Converter converter = new Converter(component);
        for (int i = 0; i < items.length; i++) {
            Array.set(array, i, converter.convert(items[i]));
        }
        return array;
    }

    @Method
    static int __len__(Object self) {
        return Array.getLength(JavaObject.targetOf(self));
    }

    /** The number of elements. */
    @Getter
    static int length(Object self) {
        return __len__(self);
    }

    /** An element, or for a slice a new array. */
    @Method
    static Object __getitem__(Object self, Object key) {
        Object array = JavaObject.targetOf(self);
        if (!(key instanceof PySlice slice)) {
            return ToPython.value(Array.get(array, ListProtocol.position(key, __len__(self))));
        }
        SliceRange range = slice.range(__len__(self));
        Object part = Array.newInstance(array.getClass().getComponentType(), range.count);
        for (int i = 0; i < range.count; i++) {
            Array.set(part, i, Array.get(array, range.start + i * range.step));
        }
        return JavaObject.wrap(part);
    }

    @Method
    static void __setitem__(Object self, Object key, Object value) {
        Object array = JavaObject.targetOf(self);
        Class<?> component = array.getClass().getComponentType();
        if (!(key instanceof PySlice slice)) {
            Array.set(array, ListProtocol.position(key, __len__(self)), new Converter(component).convert(value));
            return;
        }
        SliceRange range = slice.range(__len__(self));
        Object items = create(component, Buffers.supports(value) ? value : Iteration.toTuple(value));
        if (Array.getLength(items) != range.count) {
            throw Errors.valueError("a Java array has a fixed length: cannot assign " + Array.getLength(items)
                    + " items to a slice of " + range.count);
        }
        for (int i = 0; i < range.count; i++) {
            Array.set(array, range.start + i * range.step, Array.get(items, i));
        }
    }

    @Method
    static Object __iter__(Object self) {
        return new IndexIterator(self);
    }

    /** The contents of a byte array, whose elements are signed, as bytes. */
    @Method
    static Object __bytes__(Object self) {
        return JavaObject.targetOf(self) instanceof byte[] bytes
                ? PyBytes.of(bytes.clone())
                : Calls.call(PyBytes.TYPE, Iteration.toList(self));
    }

    /** An array equals an array, list or tuple of equal elements. */
    @Method
    static Object __eq__(Object self, Object other) {
        if (!Types.isInstance(other, TYPE) && !(other instanceof PyList) && !(other instanceof PyTuple)) {
            return Py.NOT_IMPLEMENTED;
        }
        return Comparisons.sequences(CompareOp.EQ, Iteration.toArray(self), Iteration.toArray(other));
    }

    @Init
    static void init(PyDict members) {
        members.put(Slot.HASH.methodName, Py.NONE);
    }

    @Method
    static String __repr__(Object self) {
        String component =
                JavaObject.targetOf(self).getClass().getComponentType().getTypeName();
        return "array(" + component + ", " + Convert.repr(Iteration.toList(self)) + ")";
    }

    @Method
    static String __str__(Object self) {
        return __repr__(self);
    }
}
