package dev.pyjc.stdlib.itertools;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;

/** The iterators that compute their items from other iterators, or join them. */
final class MappingIterators {
    private MappingIterators() {}

    /** Return series of accumulated sums (or other binary function results). */
    static final class Accumulate extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.accumulate", Accumulate.class).subclassable();

        private final Object source;
        private final Object function;
        private Object total;
        private boolean initialPending;

        private Accumulate(PyType cls, Object source, Object function, Object initial) {
            super(cls);
            this.source = source;
            this.function = function;
            this.initialPending = initial != Py.NONE;
            this.total = initialPending ? initial : null;
        }

        @Constructor("iterable, func=None, *, initial=None")
        static Object create(PyType cls, Object iterable, Object func, Object initial) {
            return new Accumulate(cls, Iteration.iter(iterable), func, initial);
        }

        @Override
        public Object next() {
            if (initialPending) {
                initialPending = false;
                return total;
            }
            Object item = Iteration.next(source);
            if (item == null) {
                return null;
            }
            if (total != null) {
                item = function == Py.NONE ? Arithmetic.add(total, item) : Calls.call(function, total, item);
            }
            total = item;
            return item;
        }
    }

    /** Return an iterator of the results of the function, called with each tuple of arguments from the iterable. */
    static final class StarMap extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.starmap", StarMap.class).subclassable();

        private final Object function;
        private final Object source;

        private StarMap(PyType cls, Object function, Object source) {
            super(cls);
            this.function = function;
            this.source = source;
        }

        @Constructor("function, iterable, /")
        static Object create(PyType cls, Object function, Object iterable) {
            return new StarMap(cls, function, Iteration.iter(iterable));
        }

        @Override
        public Object next() {
            Object arguments = Iteration.next(source);
            return arguments == null ? null : Calls.apply(function, Iteration.toArray(arguments));
        }
    }

    /** Return the elements of the first iterable, then those of the next, until all of them are exhausted. */
    static final class Chain extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.chain", Chain.class).subclassable().generic();

        private Object iterables;
        private Object active;

        private Chain(PyType cls, Object iterables) {
            super(cls);
            this.iterables = iterables;
        }

        @Constructor("*iterables")
        static Object create(PyType cls, Object[] iterables) {
            return from_iterable(cls, PyTuple.of(iterables));
        }

        /** Alternative chain() constructor taking a single iterable argument that evaluates lazily. */
        @ClassMethod
        static Object from_iterable(PyType cls, Object iterable) {
            return new Chain(cls, Iteration.iter(iterable));
        }

        @Override
        public Object next() {
            for (Object items = active; items != null || (items = openNext()) != null; items = null) {
                Object item = Iteration.next(items);
                if (item != null) {
                    return item;
                }
                active = null;
            }
            return null;
        }

        private Object openNext() {
            Object remaining = iterables;
            Object items = null;
            try {
                Object iterable = remaining == null ? null : Iteration.next(remaining);
                items = iterable == null ? null : Iteration.iter(iterable);
                return items;
            } finally {
                active = items;
                if (items == null) {
                    iterables = null;
                }
            }
        }
    }

    /** Return tuples of one item from each iterable, with fillvalue for those that end before the longest. */
    static final class ZipLongest extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.zip_longest", ZipLongest.class).subclassable();

        private final Object[] sources;
        private final Object fill;
        private int active;

        private ZipLongest(PyType cls, Object[] sources, Object fill) {
            super(cls);
            this.sources = sources;
            this.fill = fill;
            this.active = sources.length;
        }

        @Constructor("*iterables, fillvalue=None")
        static Object create(PyType cls, Object[] iterables, Object fillvalue) {
            Object[] sources = new Object[iterables.length];
            for (int i = 0; i < sources.length; i++) {
                sources[i] = Iteration.iter(iterables[i]);
            }
            return new ZipLongest(cls, sources, fillvalue);
        }

        @Override
        public Object next() {
            if (active <= 0) {
                return null;
            }
            Object[] items = new Object[sources.length];
            for (int i = 0; i < items.length; i++) {
                Object item = pull(i);
                if (active <= 0) {
                    return null;
                }
                items[i] = item == null ? fill : item;
            }
            return PyTuple.of(items);
        }

        private Object pull(int index) {
            Object source = sources[index];
            if (source == null) {
                return null;
            }
            try {
                Object item = Iteration.next(source);
                if (item == null) {
                    sources[index] = null;
                    active--;
                }
                return item;
            } catch (PyError e) {
                active = 0;
                throw e;
            }
        }
    }
}
