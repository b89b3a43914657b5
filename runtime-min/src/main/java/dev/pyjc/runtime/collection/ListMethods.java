package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** The Python methods of list that need no access to its array. Comparing an item may change the list at any time. */
final class ListMethods {
    private ListMethods() {}

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PyList(cls);
    }

    @Method
    static void __init__(PyList self, Object[] args, PyStr[] names) {
        // Keywords are let through when they may be meant for a subclass's own __new__.
        if (names != null && self.type().slot(Slot.NEW) == PyList.TYPE.slot(Slot.NEW)) {
            throw Errors.typeError("list() takes no keyword arguments");
        }
        int count = names == null ? args.length : args.length - names.length;
        if (count > 1) {
            throw Errors.typeError("list expected at most 1 argument, got " + count);
        }
        if (self.size() > 0) {
            self.clear();
        }
        if (count == 1) {
            self.extend(args[0]);
        }
    }

    @Method
    static int __len__(PyList self) {
        return self.size();
    }

    @Method
    static Object __iter__(PyList self) {
        return new ListIterator(self);
    }

    /** Return an iterator from the last item to the first. */
    @Method
    static Object __reversed__(PyList self) {
        return new ListReverseIterator(self);
    }

    private static int search(PyList list, Object value, int from, int to) {
        int index = from;
        for (Object item = list.find(index); item != null && index < to; item = list.find(++index)) {
            if (Comparisons.equal(item, value)) {
                return index;
            }
        }
        return -1;
    }

    @Method
    static boolean __contains__(PyList self, Object value) {
        return search(self, value, 0, Integer.MAX_VALUE) >= 0;
    }

    /** Return the first position of value; raise ValueError if it is not present. */
    @Method("value, start=0, stop=9223372036854775807, /")
    static int index(PyList self, Object value, Object start, Object stop) {
        int from = Sequences.searchBound(start);
        int to = Sequences.searchBound(stop);
        int index = search(self, value, Sequences.fromStart(from, self.size()), Sequences.fromStart(to, self.size()));
        if (index < 0) {
            throw Errors.valueError("list.index(x): x not in list");
        }
        return index;
    }

    /** Return the number of occurrences of value. */
    @Method
    static int count(PyList self, Object value) {
        int count = 0;
        int index = 0;
        for (Object item = self.find(0); item != null; item = self.find(++index)) {
            count += Comparisons.equal(item, value) ? 1 : 0;
        }
        return count;
    }

    /** Remove the first occurrence of value; raise ValueError if it is not present. */
    @Method
    static void remove(PyList self, Object value) {
        synchronized (self) {
            int index = search(self, value, 0, Integer.MAX_VALUE);
            if (index < 0) {
                throw Errors.valueError("list.remove(x): x not in list");
            }
            self.replace(index, index + 1, Py.NO_ARGS);
        }
    }

    /** Return a shallow copy. */
    @Method
    static PyList copy(PyList self) {
        return self.slice(0, Integer.MAX_VALUE);
    }

    @Method
    static Object __add__(PyList self, Object other) {
        return other instanceof PyList list
                ? PyList.wrap(Sequences.concat(self.toArray(), list.toArray()))
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __iadd__(PyList self, Object other) {
        self.extend(other);
        return self;
    }

    @Method
    static Object __mul__(PyList self, Object count) {
        if (!Convert.hasIndex(count)) {
            return Py.NOT_IMPLEMENTED;
        }
        long times = Sequences.repeatCount(count);
        Object[] items = self.toArray();
        boolean worthPacking = items.length == 1 && times >= PackedLists.MIN_REPEATED && times < Integer.MAX_VALUE / 2;
        PyList packed = worthPacking ? PackedLists.repeat(items[0], (int) times) : null;
        return packed != null ? packed : PyList.wrap(Sequences.repeat(items, times));
    }

    @Method
    static Object __rmul__(PyList self, Object count) {
        return __mul__(self, count);
    }

    @Method
    static Object __imul__(PyList self, Object count) {
        if (!Convert.hasIndex(count)) {
            return Py.NOT_IMPLEMENTED;
        }
        long times = Sequences.repeatCount(count);
        synchronized (self) {
            self.replace(0, Integer.MAX_VALUE, Sequences.repeat(self.toArray(), times));
        }
        return self;
    }

    @RichCompare
    static Object compare(PyList self, CompareOp op, Object operand) {
        if (!(operand instanceof PyList other)) {
            return Py.NOT_IMPLEMENTED;
        }
        if (op.isEquality() && self.size() != other.size()) {
            return op == CompareOp.NE;
        }
        for (int index = 0; ; index++) {
            Object left = self.find(index);
            Object right = other.find(index);
            boolean differ = left != null && right != null && !Comparisons.equal(left, right);
            if (left == null || right == null || index >= self.size() || index >= other.size()) {
                return op.holds(self.size() - other.size());
            }
            if (differ) {
                return op.isEquality() ? (Object) (op == CompareOp.NE) : Comparisons.compare(op, left, right);
            }
        }
    }

    @Method
    static PyStr __repr__(PyList self) {
        return Sequences.repr(self, self, "[", "]", "[...]");
    }

    /** Return an estimate of the size in memory, in bytes. */
    @Method
    static long __sizeof__(PyList self) {
        return 48 + 4L * Math.max(self.items.length, self.size);
    }
}
