package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.collection.ListIterator;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.TupleIterator;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.generator.PyGenerator;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import java.util.Arrays;

/** The iterator protocol, with null in place of StopIteration. */
public final class Iteration {
    private Iteration() {}

    /** Whether {@link #iter} would get as far as asking the value. */
    public static boolean isIterable(Object value) {
        Object method = Types.of(value).slot(Slot.ITER);
        return method != null ? method != Py.NONE : Items.isSequence(value);
    }

    public static boolean isIterator(Object value) {
        return value instanceof PyIterator || Types.of(value).slot(Slot.NEXT) != null;
    }

    @OutOfLine
    public static Object iter(Object iterable) {
        if (iterable instanceof PyTuple tuple && tuple.shape.builtin) {
            return new TupleIterator(tuple);
        }
        if (iterable instanceof PyList list && list.shape.builtin) {
            return new ListIterator(list);
        }
        if (iterable instanceof PyGenerator) {
            return iterable;
        }
        Object method = Types.of(iterable).slot(Slot.ITER);
        if (method == null && Items.isSequence(iterable)) {
            return new IndexIterator(iterable);
        }
        if (method == null || method == Py.NONE) {
            throw Errors.typeError("'" + Types.name(iterable) + "' object is not iterable");
        }
        Object iterator = Descriptors.call(method, iterable);
        if (!isIterator(iterator)) {
            throw Errors.typeError("iter() returned non-iterator of type '" + Types.name(iterator) + "'");
        }
        return iterator;
    }

    /** The next item, or null at the end. */
    public static Object next(Object iterator) {
        return iterator instanceof PyIterator own && own.shape.builtin ? own.next() : askNext(iterator);
    }

    @OutOfLine
    private static Object askNext(Object iterator) {
        try {
            return nextOrStop(iterator);
        } catch (PyError error) {
            if (error.matches(Exc.StopIteration)) {
                return null;
            }
            throw error;
        }
    }

    /** The items of an exact tuple (its own array) or list (a copy), or null for anything else. */
    public static Object[] itemsOf(Object value) {
        if (value instanceof PyTuple tuple && tuple.shape.builtin) {
            return tuple.items();
        }
        return value instanceof PyList list && list.shape.builtin ? list.toArray() : null;
    }

    /** All the items, in an array that the caller may change. */
    public static Object[] toArray(Object iterable) {
        if (iterable instanceof PyTuple tuple && tuple.shape.builtin) {
            return Arrays.copyOf(tuple.items(), tuple.size(), Object[].class);
        }
        return (iterable instanceof PyList list && list.shape.builtin ? list : toList(iterable)).toArray();
    }

    /** A new list of all the items. */
    public static PyList toList(Object iterable) {
        PyList list = new PyList();
        list.extend(iterable);
        return list;
    }

    public static PyTuple toTuple(Object iterable) {
        return iterable instanceof PyTuple tuple && tuple.type() == PyTuple.TYPE
                ? tuple
                : PyTuple.of(toArray(iterable));
    }

    /** The next item, as Python's {@code next()} gives it: the end raises StopIteration. */
    public static Object nextOrStop(Object iterator) {
        Object method = Types.of(iterator).slot(Slot.NEXT);
        if (method == null) {
            throw Errors.typeError("'" + Types.name(iterator) + "' object is not an iterator");
        }
        return Descriptors.call(method, iterator);
    }
}
