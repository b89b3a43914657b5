package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.ops.ReprGuard;
import dev.pyjc.runtime.system.ThreadState;

/** The methods of {@code deque} that treat it as a whole: searching, comparing, copying and printing. */
final class DequeSequence {
    private static final String MUTATED = "deque mutated during iteration";

    private DequeSequence() {}

    /** Returns the first index in a range that holds the value, or -1. A mutation raises the given type. */
    private static int find(PyDeque self, Object value, int from, int to, PyType mutationError) {
        int state = self.state;
        for (int i = from; i < to; i++) {
            Object item = self.item(i);
            boolean equal = item != null && Comparisons.equal(item, value);
            if (self.state != state && (!equal || mutationError == Exc.IndexError)) {
                throw Errors.of(mutationError, MUTATED);
            }
            if (equal) {
                return i;
            }
        }
        return -1;
    }

    @Method
    static boolean __contains__(PyDeque self, Object value) {
        return find(self, value, 0, self.size, Exc.RuntimeError) >= 0;
    }

    /** Return number of occurrences of value. */
    @Method
    static int count(PyDeque self, Object value) {
        int state = self.state;
        int count = 0;
        for (Object item : self.toArray()) {
            if (Comparisons.equal(item, value)) {
                count++;
            }
            if (self.state != state) {
                throw Errors.runtimeError(MUTATED);
            }
        }
        return count;
    }

    /** Return first index of value. Raises ValueError if the value is not present. */
    @Method("value, start=0, stop=?, /")
    static int index(PyDeque self, Object value, Object start, Object stop) {
        int index =
                find(self, value, bound(self, start), stop == null ? self.size : bound(self, stop), Exc.RuntimeError);
        if (index < 0) {
            throw Errors.valueError("deque.index(x): x not in deque");
        }
        return index;
    }

    private static int bound(PyDeque self, Object index) {
        if (!Convert.hasIndex(index)) {
            throw Errors.typeError("slice indices must be integers or have an __index__ method");
        }
        int at = Convert.toClampedInt(index);
        return at < 0 ? Math.max(0, at + self.size) : Math.min(at, self.size);
    }

    /** Remove first occurrence of value. */
    @Method
    static void remove(PyDeque self, Object value) {
        synchronized (self) {
            int index = find(self, value, 0, self.size, Exc.IndexError);
            if (index < 0) {
                throw Errors.valueError("deque.remove(x): x not in deque");
            }
            self.removeAt(index);
        }
    }

    /** Return a shallow copy of a deque. */
    @Method
    static PyDeque copy(PyDeque self) {
        if (self.type() == PyDeque.TYPE) {
            PyDeque copy = new PyDeque(PyDeque.TYPE);
            copy.limit = self.limit;
            copy.extend(PyTuple.of(self.toArray()));
            return copy;
        }
        Object copy = self.limit < 0 ? Calls.call(self.type(), self) : Calls.call(self.type(), self, self.limit);
        if (copy instanceof PyDeque deque) {
            return deque;
        }
        throw Errors.typeError(Types.name(self) + "() must return a deque, not " + Types.name(copy));
    }

    /** Return a shallow copy of a deque. */
    @Method
    static Object __copy__(PyDeque self) {
        return copy(self);
    }

    @Method
    static Object __add__(PyDeque self, Object other) {
        return other instanceof PyDeque ? __iadd__(copy(self), other) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __iadd__(PyDeque self, Object other) {
        self.extend(other);
        return self;
    }

    @Method
    static Object __mul__(PyDeque self, Object times) {
        return Convert.hasIndex(times) ? __imul__(copy(self), times) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rmul__(PyDeque self, Object times) {
        return __mul__(self, times);
    }

    @Method
    static Object __imul__(PyDeque self, Object times) {
        if (!Convert.hasIndex(times)) {
            return Py.NOT_IMPLEMENTED;
        }
        long count = Convert.toLong(times);
        PyTuple items = PyTuple.of(self.toArray());
        if (count < 1 || items.size() == 0) {
            self.clear();
            return self;
        }
        if (self.limit >= 0) {
            count = Math.min(count, self.limit / items.size() + 1);
        }
        if (count > Integer.MAX_VALUE / 2 / items.size()) {
            throw Errors.memoryError();
        }
        for (long i = 1; i < count; i++) {
            self.extend(items);
        }
        return self;
    }

    @RichCompare
    static Object compare(PyDeque self, CompareOp op, Object other) {
        if (!(other instanceof PyDeque that)) {
            return Py.NOT_IMPLEMENTED;
        }
        if ((op == CompareOp.EQ || op == CompareOp.NE) && (self == that || self.size != that.size)) {
            return (self == that) == (op == CompareOp.EQ);
        }
        Object lefts = Iteration.iter(self);
        Object rights = Iteration.iter(that);
        ThreadState thread = ThreadState.current();
        thread.enterRecursive(" in comparison");
        try {
            while (true) {
                Object left = Iteration.next(lefts);
                Object right = Iteration.next(rights);
                if (left == null || right == null) {
                    return Comparisons.test(op, left == null ? 0L : 1L, right == null ? 0L : 1L);
                }
                if (!Comparisons.equal(left, right)) {
                    return Comparisons.test(op, left, right);
                }
            }
        } finally {
            thread.leaveRecursive();
        }
    }

    /** Return state information for pickling. */
    @Method
    static Object __reduce__(PyDeque self) {
        Object args = self.limit < 0 ? PyTuple.EMPTY : PyTuple.of(PyTuple.EMPTY, self.limit);
        return PyTuple.of(self.type(), args, Calls.method(self, "__getstate__"), Iteration.iter(self));
    }

    @Method
    static String __repr__(PyDeque self) {
        if (!ReprGuard.enter(self)) {
            return "[...]";
        }
        try {
            String limit = self.limit < 0 ? "" : ", maxlen=" + self.limit;
            return self.type().name() + "(" + Convert.repr(Iteration.toList(self)) + limit + ")";
        } finally {
            ReprGuard.leave(self);
        }
    }
}
