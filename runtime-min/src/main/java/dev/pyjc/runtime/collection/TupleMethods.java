package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** The Python methods of tuple. */
final class TupleMethods {
    private TupleMethods() {}

    @Constructor("iterable=(), /")
    static Object create(PyType cls, Object iterable) {
        PyTuple items = Iteration.toTuple(iterable);
        return cls == PyTuple.TYPE ? items : new PyTuple(cls, items.items());
    }

    private static PyTuple exact(PyTuple tuple) {
        return tuple.type() == PyTuple.TYPE ? tuple : PyTuple.of(tuple.items());
    }

    @Method
    static int __len__(PyTuple self) {
        return self.size();
    }

    @Method
    static Object __iter__(PyTuple self) {
        return new TupleIterator(self);
    }

    @Method
    static Object __getitem__(PyTuple self, Object key) {
        if (key instanceof PySlice slice) {
            SliceRange range = slice.range(self.size());
            boolean whole = range.step == 1 && range.count == self.size();
            return whole ? exact(self) : PyTuple.of(Sequences.select(self.items(), range));
        }
        int position = Sequences.position(Sequences.subscript("tuple", key), self.size());
        if (position < 0 || position >= self.size()) {
            throw Errors.indexError("tuple index out of range");
        }
        return self.get(position);
    }

    private static int search(Object[] items, Object value, int from, int to) {
        for (int index = from; index < to; index++) {
            if (Comparisons.equal(items[index], value)) {
                return index;
            }
        }
        return -1;
    }

    @Method
    static boolean __contains__(PyTuple self, Object value) {
        return search(self.items(), value, 0, self.size()) >= 0;
    }

    /** Return the first position of value; raise ValueError if it is not present. */
    @Method("value, start=0, stop=9223372036854775807, /")
    static int index(PyTuple self, Object value, Object start, Object stop) {
        int from = Sequences.fromStart(Sequences.searchBound(start), self.size());
        int to = Sequences.fromStart(Sequences.searchBound(stop), self.size());
        int index = search(self.items(), value, from, Math.min(to, self.size()));
        if (index < 0) {
            throw Errors.valueError("tuple.index(x): x not in tuple");
        }
        return index;
    }

    /** Return the number of occurrences of value. */
    @Method
    static int count(PyTuple self, Object value) {
        int count = 0;
        for (Object item : self.items()) {
            count += Comparisons.equal(item, value) ? 1 : 0;
        }
        return count;
    }

    @Method
    static Object __add__(PyTuple self, Object operand) {
        if (!(operand instanceof PyTuple other)) {
            return Py.NOT_IMPLEMENTED;
        }
        if (self.size() == 0 || other.size() == 0) {
            return exact(self.size() == 0 ? other : self);
        }
        return PyTuple.of(Sequences.concat(self.items(), other.items()));
    }

    @Method
    static Object __mul__(PyTuple self, Object count) {
        if (!Convert.hasIndex(count)) {
            return Py.NOT_IMPLEMENTED;
        }
        long times = Sequences.repeatCount(count);
        return times == 1 ? exact(self) : PyTuple.of(Sequences.repeat(self.items(), times));
    }

    @Method
    static Object __rmul__(PyTuple self, Object count) {
        return __mul__(self, count);
    }

    @RichCompare
    static Object compare(PyTuple self, CompareOp op, Object operand) {
        return operand instanceof PyTuple other
                ? Comparisons.sequences(op, self.items(), other.items())
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    static long __hash__(PyTuple self) {
        return Hashing.ofItems(self.items());
    }

    @Method
    static PyStr __repr__(PyTuple self) {
        return Sequences.repr(self, PyList.wrap(self.items()), "(", self.size() == 1 ? ",)" : ")", "(...)");
    }

    @Method
    static PyTuple __getnewargs__(PyTuple self) {
        return PyTuple.of(new Object[] {exact(self)});
    }
}
