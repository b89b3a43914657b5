package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PackedLists;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.generator.Sink;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.Boxes;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** The built-in functions that make or consume iterators. */
final class IterationBuiltins {
    private IterationBuiltins() {}

    /** Return whether every item is true; True if there are none. */
    @Export("iterable, /")
    static boolean all(Object iterable) {
        return !hasItemWithTruth(iterable, false);
    }

    /** Return whether some item is true. */
    @Export("iterable, /")
    static boolean any(Object iterable) {
        return hasItemWithTruth(iterable, true);
    }

    private static boolean hasItemWithTruth(Object iterable, boolean wanted) {
        Object iterator = Iteration.iter(iterable);
        Sink sink = new Sink() {
            @Override
            public boolean take(Object item) {
                return item == (wanted ? Boolean.FALSE : Boolean.TRUE);
            }
        };
        for (Object item = sink.next(iterator); item != null; item = sink.next(iterator)) {
            if (Convert.truth(item) == wanted) {
                return true;
            }
        }
        return false;
    }

    /** Return an iterator over an iterable, or over the results of a callable until one equals the sentinel. */
    @Export("object, sentinel=?, /")
    static Object iter(Object source, Object sentinel) {
        if (sentinel == null) {
            return Iteration.iter(source);
        }
        if (!Calls.isCallable(source)) {
            throw Errors.typeError("iter(v, w): v must be callable");
        }
        return new CallableIterator(source, sentinel);
    }

    /** Return the next item. At the end, return default if it is given, or else raise StopIteration. */
    @Export("iterator, default=?, /")
    static Object next(Object iterator, Object fallback) {
        if (fallback == null) {
            return Iteration.nextOrStop(iterator);
        }
        Object item = Iteration.next(iterator);
        return item == null ? fallback : item;
    }

    /** Return an asynchronous iterator over an asynchronous iterable. */
    @Export("async_iterable, /")
    static Object aiter(Object iterable) {
        Object method = Types.of(iterable).slot(Slot.AITER);
        if (method == null) {
            throw Errors.typeError("'" + Types.name(iterable) + "' object is not an async iterable");
        }
        Object iterator = Descriptors.call(method, iterable);
        if (Types.of(iterator).slot(Slot.ANEXT) == null) {
            throw Errors.typeError("aiter() returned not an async iterator of type '" + Types.name(iterator) + "'");
        }
        return iterator;
    }

    /** Return an awaitable for the next item. At the end it gives default, if that is given. */
    @Export("async_iterator, default=?, /")
    static Object anext(Object iterator, Object fallback) {
        Object method = Types.of(iterator).slot(Slot.ANEXT);
        if (method == null) {
            throw Errors.typeError("'" + Types.name(iterator) + "' object is not an async iterator");
        }
        Object awaitable = Descriptors.call(method, iterator);
        return fallback == null ? awaitable : new AwaitableWithDefault(awaitable, fallback);
    }

    /** Return a new list of the items in ascending order, or descending if reverse is true. */
    @Export("iterable, /, *, key=None, reverse=False")
    static PyList sorted(Object iterable, Object key, boolean reverse) {
        PyList list = new PyList();
        list.extend(iterable);
        list.sort(key, reverse);
        return list;
    }

    /**
     * min(iterable, *[, default, key]) or min(first, second, *others, [key]) returns the smallest item.
     */
    @Export
    static Object min(Object[] args, PyStr[] names) {
        return args.length == 2 && names == null
                ? Comparisons.less(args[1], args[0]) ? args[1] : args[0]
                : extreme("min", CompareOp.LT, args, names);
    }

    /**
     * max(iterable, *[, default, key]) or max(first, second, *others, [key]) returns the largest item.
     */
    @Export
    static Object max(Object[] args, PyStr[] names) {
        return args.length == 2 && names == null
                ? Comparisons.test(CompareOp.GT, args[1], args[0]) ? args[1] : args[0]
                : extreme("max", CompareOp.GT, args, names);
    }

    private static Object extreme(String function, CompareOp better, Object[] args, PyStr[] names) {
        Object quick = names == null && args.length > 0
                ? extremeInteger(args.length == 1 ? args[0] : null, args, better == CompareOp.GT)
                : null;
        return quick != null ? quick : extremeOfAny(function, better, args, names);
    }

    /** Returns the least or greatest of the items of a tuple or list, or else of the arguments, if all are small ints. */
    @OutOfLine
    private static Object extremeInteger(Object sequence, Object[] args, boolean greatest) {
        Object[] items = args;
        int count = args.length;
        if (sequence instanceof PyTuple tuple && tuple.shape.builtin) {
            items = tuple.items();
            count = items.length;
        } else if (sequence instanceof PyList list
                && list.shape.builtin
                && !Concurrency.active
                && !PackedLists.isPacked(list)) {
            items = list.objects();
            count = list.size();
        } else if (sequence != null) {
            return null;
        }
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            if (!(items[i] instanceof Long number)) {
                return null;
            }
            least = Math.min(least, number);
            most = Math.max(most, number);
        }
        return count == 0 ? null : Boxes.of(greatest ? most : least);
    }

    @OutOfLine
    private static Object extremeOfAny(String function, CompareOp better, Object[] args, PyStr[] names) {
        int positional = names == null ? args.length : args.length - names.length;
        if (positional == 0) {
            throw Errors.typeError(function + " expected at least 1 argument, got 0");
        }
        Object key = Py.NONE;
        Object fallback = null;
        for (int i = positional; i < args.length; i++) {
            String name = names[i - positional].toString();
            if (name.equals("key")) {
                key = args[i];
            } else if (name.equals("default")) {
                fallback = args[i];
            } else {
                throw Errors.typeError(function + "() got an unexpected keyword argument '" + name + "'");
            }
        }
        if (positional > 1 && fallback != null) {
            throw Errors.typeError(
                    "Cannot specify a default for " + function + "() with multiple positional arguments");
        }
        Object items = positional == 1 ? args[0] : PyTuple.of(Arrays.copyOf(args, positional));
        Object best = best(Iteration.iter(items), key, better);
        if (best == null && fallback == null) {
            throw Errors.valueError(function + "() iterable argument is empty");
        }
        return best == null ? fallback : best;
    }

    private static Object best(Object iterator, Object keyFunction, CompareOp better) {
        Object best = null;
        Object bestKey = null;
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            Object key = keyFunction == Py.NONE ? item : Calls.call(keyFunction, item);
            if (best == null || Comparisons.test(better, key, bestKey)) {
                best = item;
                bestKey = key;
            }
        }
        return best;
    }
}
