package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.DictUpdates;
import dev.pyjc.runtime.collection.Pair;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Items;

/** Builds tuples, lists, sets, dicts and slices. A step that adds to a container returns that container. */
public final class DisplayOps {
    private DisplayOps() {}

    public static Object[] array(Object first) {
        return new Object[] {first};
    }

    public static Object[] array(Object first, Object second) {
        return new Object[] {first, second};
    }

    public static Object[] array(Object first, Object second, Object third) {
        return new Object[] {first, second, third};
    }

    public static Object[] put(Object[] array, Object value, int index) {
        array[index] = value;
        return array;
    }

    public static Object tupleOf(Object[] items) {
        return PyTuple.of(items);
    }

    public static Object pair(Object first, Object second) {
        return new Pair(first, second);
    }

    public static Object listOf(Object[] items) {
        return PyList.wrap(items);
    }

    public static Object listToTuple(Object list) {
        return PyTuple.of(((PyList) list).toArray());
    }

    @OutOfLine
    public static Object tupleToList(Object tuple) {
        return PyList.wrap(((PyTuple) tuple).items().clone());
    }

    public static Object slice(Object start, Object stop, Object step) {
        return new PySlice(start, stop, step);
    }

    public static Object newList() {
        return new PyList();
    }

    @OutOfLine
    public static Object append(Object list, Object item) {
        ((PyList) list).append(item);
        return list;
    }

    @OutOfLine
    public static Object extendList(Object list, Object iterable, Frame frame, int site) {
        frame.position = site;
        if (!mayIterate(iterable)) {
            throw Errors.typeError("Value after * must be an iterable, not " + Types.name(iterable));
        }
        ((PyList) list).extend(iterable);
        return list;
    }

    /** Tells whether the value's type has any say in how iterating over it fails. */
    static boolean mayIterate(Object value) {
        return Types.of(value).slot(Slot.ITER) != null || Items.isSequence(value);
    }

    @OutOfLine
    public static Object newSet() {
        return new PySet();
    }

    @OutOfLine
    public static Object addToSet(Object set, Object element, Frame frame, int site) {
        frame.position = site;
        ((PySet) set).add(element);
        return set;
    }

    public static Object extendSet(Object set, Object iterable, Frame frame, int site) {
        frame.position = site;
        ((PySet) set).update(iterable);
        return set;
    }

    @OutOfLine
    public static Object newDict() {
        return new PyDict();
    }

    /** Makes a dict from a tuple of constant keys and a tuple of as many values. */
    @OutOfLine
    public static Object dictOf(Object keys, Object values) {
        Object[] keyItems = ((PyTuple) keys).items();
        PyDict dict = new PyDict(Math.max(4, keyItems.length));
        Object[] valueItems = ((PyTuple) values).items();
        for (int i = 0; i < keyItems.length; i++) {
            dict.put(keyItems[i], valueItems[i]);
        }
        return dict;
    }

    @OutOfLine
    public static Object putInDict(Object dict, Object key, Object value, Frame frame, int site) {
        frame.position = site;
        ((PyDict) dict).put(key, value);
        return dict;
    }

    /** Adds an item whose key is the site's constant. */
    public static Object putNamed(Object dict, Object value, Frame frame, int site) {
        ((PyDict) dict).put(frame.site(site), value);
        return dict;
    }

    public static Object updateDict(Object dict, Object mapping, Frame frame, int site) {
        frame.position = site;
        if (!(mapping instanceof PyDict) && Attributes.find(mapping, "keys") == null) {
            throw Errors.typeError("'" + Types.name(mapping) + "' object is not a mapping");
        }
        DictUpdates.update((PyDict) dict, mapping);
        return dict;
    }
}
