package dev.pyjc.stdlib.itertools;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Iteration;

/** The iterators that gather neighbouring items. */
final class GroupingIterators {
    private GroupingIterators() {}

    /** Batch data into tuples of length n. The last batch may be shorter than n, unless strict is true. */
    static final class Batched extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.batched", Batched.class).subclassable();

        private final long size;
        private final boolean strict;
        private Object source;

        private Batched(PyType cls, Object source, long size, boolean strict) {
            super(cls);
            this.source = source;
            this.size = size;
            this.strict = strict;
        }

        @Constructor("iterable, n, *, strict=False")
        static Object create(PyType cls, Object iterable, long n, boolean strict) {
            if (n < 1) {
                throw Errors.valueError("n must be at least one");
            }
            return new Batched(cls, Iteration.iter(iterable), n, strict);
        }

        @Override
        public Object next() {
            Object items = source;
            if (items == null) {
                return null;
            }
            PyList batch = new PyList();
            try {
                for (Object item; batch.size() < size && (item = Iteration.next(items)) != null; ) {
                    batch.append(item);
                }
            } catch (PyError e) {
                source = null;
                throw e;
            }
            if (batch.size() == 0) {
                source = null;
                return null;
            }
            if (strict && batch.size() < size) {
                source = null;
                throw Errors.valueError("batched(): incomplete batch");
            }
            return PyTuple.of(batch.toArray());
        }
    }

    /** Return an iterator of overlapping pairs taken from the input iterator. */
    static final class Pairwise extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.pairwise", Pairwise.class).subclassable();

        private Object source;
        private Object previous;

        private Pairwise(PyType cls, Object source) {
            super(cls);
            this.source = source;
        }

        @Constructor("iterable, /")
        static Object create(PyType cls, Object iterable) {
            return new Pairwise(cls, Iteration.iter(iterable));
        }

        @Override
        public Object next() {
            Object first = previous != null ? previous : pull();
            Object second = first == null ? null : pull();
            return second == null ? null : PyTuple.of(first, second);
        }

        private Object pull() {
            Object items = source;
            Object item = null;
            try {
                item = items == null ? null : Iteration.next(items);
                return item;
            } finally {
                previous = item;
                if (item == null) {
                    source = null;
                }
            }
        }
    }

    /** Make an iterator that returns consecutive keys and groups from the iterable. */
    static final class GroupBy extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.groupby", GroupBy.class).subclassable();

        private final Object source;
        private final Object keyFunction;
        private Object targetKey;
        private Object currentKey;
        private Object currentValue;
        private Grouper currentGrouper;

        private GroupBy(PyType cls, Object source, Object keyFunction) {
            super(cls);
            this.source = source;
            this.keyFunction = keyFunction;
        }

        @Constructor("iterable, key=None")
        static Object create(PyType cls, Object iterable, Object key) {
            return new GroupBy(cls, Iteration.iter(iterable), key);
        }

        private boolean step() {
            Object value = Iteration.next(source);
            if (value == null) {
                return false;
            }
            currentKey = keyFunction == Py.NONE ? value : Calls.call(keyFunction, value);
            currentValue = value;
            return true;
        }

        @Override
        public Object next() {
            currentGrouper = null;
            Object key;
            while ((key = currentKey) == null || (targetKey != null && Comparisons.equal(targetKey, key))) {
                if (!step()) {
                    return null;
                }
            }
            Grouper grouper = new Grouper(this, key);
            targetKey = key;
            currentGrouper = grouper;
            return PyTuple.of(key, grouper);
        }
    }

    /** The items of one group of a groupby. */
    static final class Grouper extends PyIterator {
        static final PyType TYPE = PyType.builtin("itertools._grouper", Grouper.class);

        private final GroupBy parent;
        private final Object key;

        private Grouper(GroupBy parent, Object key) {
            super(TYPE);
            this.parent = parent;
            this.key = key;
        }

        @Override
        public Object next() {
            if (parent.currentGrouper != this || (parent.currentValue == null && !parent.step())) {
                return null;
            }
            Object currentKey = parent.currentKey;
            if (currentKey == null || !Comparisons.equal(key, currentKey)) {
                return null;
            }
            Object value = parent.currentValue;
            parent.currentValue = null;
            parent.currentKey = null;
            return value;
        }
    }
}
