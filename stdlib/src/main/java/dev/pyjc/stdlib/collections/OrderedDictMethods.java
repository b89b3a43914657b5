package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.DictMethods;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.ops.ReprGuard;

/** The methods of {@code OrderedDict} that work through its public interface, so that they honour subclasses. */
final class OrderedDictMethods {
    private OrderedDictMethods() {}

    @Method("*args, **kwargs")
    static void __init__(PyOrderedDict self, Object[] args, PyDict kwargs) {
        if (args.length > 1) {
            throw Errors.typeError("expected at most 1 argument, got " + args.length);
        }
        update(self, args, kwargs);
    }

    /** Update the dictionary from a mapping or an iterable of pairs, and from keyword arguments. */
    @Method("*args, **kwargs")
    static void update(PyOrderedDict self, Object[] args, PyDict kwargs) {
        if (args.length > 1) {
            throw Errors.typeError("update() takes at most 1 positional argument (" + args.length + " given)");
        }
        if (args.length == 1) {
            addAll(self, args[0]);
        }
        for (DictCursor entry = kwargs.cursor(); entry.advance(); ) {
            Items.set(self, entry.key, entry.value);
        }
    }

    private static void addAll(Object target, Object source) {
        Object keys = Attributes.find(source, "keys");
        if (keys != null) {
            Object iterator = Iteration.iter(Calls.call(keys));
            for (Object key; (key = Iteration.next(iterator)) != null; ) {
                Items.set(target, key, Items.get(source, key));
            }
            return;
        }
        Object items = Attributes.find(source, "items");
        Object pairs = Iteration.iter(items == null ? source : Calls.call(items));
        for (Object pair; (pair = Iteration.next(pairs)) != null; ) {
            Object parts = Iteration.iter(pair);
            Object key = Iteration.next(parts);
            Object value = key == null ? null : Iteration.next(parts);
            if (value == null) {
                throw Errors.valueError("need more than " + (key == null ? "0 values" : "1 value") + " to unpack");
            }
            if (Iteration.next(parts) != null) {
                throw Errors.valueError("too many values to unpack (expected 2)");
            }
            Items.set(target, key, value);
        }
    }

    /** Create a new ordered dictionary with keys from iterable and values set to value. */
    @ClassMethod("iterable, value=None")
    static Object fromkeys(PyType cls, Object iterable, Object value) {
        Object result = Calls.call(cls);
        Object keys = Iteration.iter(iterable);
        for (Object key; (key = Iteration.next(keys)) != null; ) {
            Items.set(result, key, value);
        }
        return result;
    }

    /** Insert key with a value of default if key is not in the dictionary, and return the value for key. */
    @Method("key, default=None")
    static Object setdefault(PyOrderedDict self, Object key, Object fallback) {
        synchronized (self) {
            if (Items.contains(self, key)) {
                return Items.get(self, key);
            }
            Items.set(self, key, fallback);
            return fallback;
        }
    }

    /** Remove specified key and return its value. If it is not found, return default or else raise KeyError. */
    @Method("key, default=?")
    static Object pop(PyOrderedDict self, Object key, Object fallback) {
        Object value = self.take(key);
        if (value == null && fallback == null) {
            throw Errors.keyError(key);
        }
        return value == null ? fallback : value;
    }

    /** A shallow copy of ordered dict. */
    @Method
    static Object copy(PyOrderedDict self) {
        Object copy = Calls.call(self.type());
        synchronized (self) {
            OrderedDictIterator keys = new OrderedDictIterator(self, OrderedDictIterator.Kind.KEYS, false);
            for (Object key; (key = keys.next()) != null; ) {
                Items.set(copy, key, Items.get(self, key));
            }
        }
        return copy;
    }

    @Method
    static Object __or__(PyOrderedDict self, Object other) {
        return other instanceof PyDict ? __ior__(Calls.call(self.type(), self), other) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __ror__(PyOrderedDict self, Object other) {
        return other instanceof PyDict ? __ior__(Calls.call(self.type(), other), self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __ior__(Object self, Object other) {
        addAll(self, other);
        return self;
    }

    @RichCompare
    static Object compare(PyOrderedDict self, CompareOp op, Object other) {
        if (!op.isEquality() || !(other instanceof PyDict dict)) {
            return Py.NOT_IMPLEMENTED;
        }
        boolean equal =
                DictMethods.equal(self, dict) && (!(dict instanceof PyOrderedDict that) || sameOrder(self, that));
        return equal == (op == CompareOp.EQ);
    }

    private static boolean sameOrder(PyOrderedDict left, PyOrderedDict right) {
        int leftState = left.state;
        int rightState = right.state;
        PyOrderedDict.Link first = left.root.after;
        PyOrderedDict.Link second = right.root.after;
        for (; first != left.root && second != right.root; first = first.after, second = second.after) {
            boolean equal = Comparisons.equal(first.key, second.key);
            if (left.state != leftState || right.state != rightState) {
                throw OrderedDictIterator.mutated();
            }
            if (!equal) {
                return false;
            }
        }
        return first == left.root && second == right.root;
    }

    @Method
    static Object __iter__(PyOrderedDict self) {
        return new OrderedDictIterator(self, OrderedDictIterator.Kind.KEYS, false);
    }

    /** Return an iterator over the keys, from last to first. */
    @Method
    static Object __reversed__(PyOrderedDict self) {
        return new OrderedDictIterator(self, OrderedDictIterator.Kind.KEYS, true);
    }

    /** Return a set-like object providing a view on the dict's keys. */
    @Method
    static Object keys(PyOrderedDict self) {
        return new OrderedDictViews.Keys(self);
    }

    /** Return an object providing a view on the dict's values. */
    @Method
    static Object values(PyOrderedDict self) {
        return new OrderedDictViews.Values(self);
    }

    /** Return a set-like object providing a view on the dict's items. */
    @Method
    static Object items(PyOrderedDict self) {
        return new OrderedDictViews.Pairs(self);
    }

    /** Return state information for pickling. */
    @Method
    static Object __reduce__(PyOrderedDict self) {
        Object state = Calls.method(self, "__getstate__");
        return PyTuple.of(self.type(), PyTuple.EMPTY, state, Py.NONE, Iteration.iter(Calls.method(self, "items")));
    }

    @Method
    static String __repr__(PyOrderedDict self) {
        if (Items.length(self) == 0) {
            return self.type().name() + "()";
        }
        if (!ReprGuard.enter(self)) {
            return "...";
        }
        try {
            return self.type().name() + "(" + Convert.repr(Calls.call(PyDict.TYPE, self)) + ")";
        } finally {
            ReprGuard.leave(self);
        }
    }
}
