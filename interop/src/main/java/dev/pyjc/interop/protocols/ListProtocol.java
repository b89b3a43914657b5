package dev.pyjc.interop.protocols;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.BinaryOp;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import java.util.List;

/** Gives a Java List the indexing and the methods of a Python list. A slice is a Python list. */
public final class ListProtocol {
    private ListProtocol() {}

    /** The place that an index, which may count from the end, names in a sequence of this length. */
    public static int position(Object index, int length) {
        if (!Convert.hasIndex(index)) {
            throw Errors.typeError("indices must be integers or slices, not " + Types.name(index));
        }
        int given = Convert.toClampedInt(index);
        int position = given < 0 ? given + length : given;
        if (position < 0 || position >= length) {
            throw Errors.indexError("index out of range");
        }
        return position;
    }

    private static Long place(Object self, Object index) {
        return (long) position(index, Items.length(self));
    }

    @Method
    static Object __getitem__(Object self, Object key) {
        if (!(key instanceof PySlice slice)) {
            return Calls.method(self, "get", place(self, key));
        }
        SliceRange range = slice.range(Items.length(self));
        PyList part = new PyList();
        for (long i = 0; i < range.count; i++) {
            part.append(Calls.method(self, "get", range.start + i * range.step));
        }
        return part;
    }

    @Method
    static void __setitem__(Object self, Object key, Object value) {
        if (!(key instanceof PySlice slice)) {
            Calls.method(self, "set", place(self, key), value);
            return;
        }
        Object[] items = Iteration.toArray(value);
        SliceRange range = slice.range(Items.length(self));
        if (range.step != 1 && items.length != range.count) {
            throw Errors.valueError(
                    "attempt to assign sequence of size " + items.length + " to extended slice of size " + range.count);
        }
        for (int i = 0; i < items.length; i++) {
            Calls.method(self, i < range.count ? "set" : "add", range.start + (long) i * range.step, items[i]);
        }
        for (int i = items.length; i < range.count; i++) {
            Calls.method(self, "remove", (long) range.start + items.length);
        }
    }

    @Method
    static void __delitem__(Object self, Object key) {
        if (!(key instanceof PySlice slice)) {
            pop(self, key);
            return;
        }
        SliceRange range = slice.range(Items.length(self));
        for (long i = 0; i < range.count; i++) {
            Calls.method(self, "remove", range.start + (range.step > 0 ? range.count - 1 - i : i) * range.step);
        }
    }

    /** A list equals a Python list, or another Java one, whose items are equal as Python sees them. */
    @Method
    static Object __eq__(Object self, Object other) {
        return isList(other)
                ? Comparisons.sequences(CompareOp.EQ, Iteration.toArray(self), Iteration.toArray(other))
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __add__(Object self, Object other) {
        return join(self, other);
    }

    private static boolean isList(Object value) {
        return value instanceof PyList || JavaObject.targetOf(value) instanceof List;
    }

    private static Object join(Object left, Object right) {
        return isList(left) && isList(right)
                ? Arithmetic.binary(BinaryOp.ADD, Iteration.toList(left), Iteration.toList(right))
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __iadd__(Object self, Object items) {
        extend(self, items);
        return self;
    }

    /** Adds an item at the end. */
    @Method
    static void append(Object self, Object item) {
        Calls.method(self, "add", item);
    }

    /** Adds all the items at the end. */
    @Method
    static void extend(Object self, Object items) {
        for (Object item : Iteration.toArray(items)) {
            append(self, item);
        }
    }

    /** Adds an item before an index. */
    @Method
    static void insert(Object self, Object index, Object item) {
        Calls.method(self, "add", (long) new PySlice(index, Py.NONE, Py.NONE).range(Items.length(self)).start, item);
    }

    /** Removes and returns the item at an index. */
    @Method("index=-1, /")
    static Object pop(Object self, Object index) {
        return Calls.method(self, "remove", place(self, index));
    }

    /** The first index of an item. */
    @Method("*args")
    static Object index(Object self, Object[] args) {
        return Calls.method(Iteration.toList(self), "index", args);
    }

    /** How often an item occurs. */
    @Method
    static Object count(Object self, Object item) {
        return Calls.method(Iteration.toList(self), "count", item);
    }

    /** Reverses the order of the items. */
    @Method
    static void reverse(Object self) {
        PyList items = Iteration.toList(self);
        Calls.method(items, "reverse");
        __setitem__(self, new PySlice(Py.NONE, Py.NONE, Py.NONE), items);
    }
}
