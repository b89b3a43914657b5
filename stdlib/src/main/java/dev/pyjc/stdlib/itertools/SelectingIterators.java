package dev.pyjc.stdlib.itertools;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;

/** The iterators that pass on some of the items of another. */
final class SelectingIterators {
    private SelectingIterators() {}

    /** Return data elements corresponding to true selector elements. */
    static final class Compress extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.compress", Compress.class).subclassable();

        private final Object data;
        private final Object selectors;

        private Compress(PyType cls, Object data, Object selectors) {
            super(cls);
            this.data = data;
            this.selectors = selectors;
        }

        @Constructor("data, selectors")
        static Object create(PyType cls, Object data, Object selectors) {
            return new Compress(cls, Iteration.iter(data), Iteration.iter(selectors));
        }

        @Override
        public Object next() {
            while (true) {
                Object item = Iteration.next(data);
                Object selector = item == null ? null : Iteration.next(selectors);
                if (selector == null) {
                    return null;
                }
                if (Convert.truth(selector)) {
                    return item;
                }
            }
        }
    }

    /** Drop items from the iterable while predicate(item) is true. Afterwards, return every element. */
    static final class DropWhile extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.dropwhile", DropWhile.class).subclassable();

        private final Object predicate;
        private final Object source;
        private boolean started;

        private DropWhile(PyType cls, Object predicate, Object source) {
            super(cls);
            this.predicate = predicate;
            this.source = source;
        }

        @Constructor("predicate, iterable, /")
        static Object create(PyType cls, Object predicate, Object iterable) {
            return new DropWhile(cls, predicate, Iteration.iter(iterable));
        }

        @Override
        public Object next() {
            for (Object item; (item = Iteration.next(source)) != null; ) {
                if (started || !Convert.truth(Calls.call(predicate, item))) {
                    started = true;
                    return item;
                }
            }
            return null;
        }
    }

    /** Return successive entries from an iterable as long as the predicate evaluates to true for each entry. */
    static final class TakeWhile extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.takewhile", TakeWhile.class).subclassable();

        private final Object predicate;
        private final Object source;
        private boolean stopped;

        private TakeWhile(PyType cls, Object predicate, Object source) {
            super(cls);
            this.predicate = predicate;
            this.source = source;
        }

        @Constructor("predicate, iterable, /")
        static Object create(PyType cls, Object predicate, Object iterable) {
            return new TakeWhile(cls, predicate, Iteration.iter(iterable));
        }

        @Override
        public Object next() {
            Object item = stopped ? null : Iteration.next(source);
            if (item != null && !Convert.truth(Calls.call(predicate, item))) {
                stopped = true;
                return null;
            }
            return item;
        }
    }

    /** Return those items of iterable for which function(item) is false, or which are false if function is None. */
    static final class FilterFalse extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.filterfalse", FilterFalse.class).subclassable();

        private final Object function;
        private final Object source;

        private FilterFalse(PyType cls, Object function, Object source) {
            super(cls);
            this.function = function;
            this.source = source;
        }

        @Constructor("function, iterable, /")
        static Object create(PyType cls, Object function, Object iterable) {
            return new FilterFalse(cls, function, Iteration.iter(iterable));
        }

        @Override
        public Object next() {
            for (Object item; (item = Iteration.next(source)) != null; ) {
                if (!Convert.truth(function == Py.NONE ? item : Calls.call(function, item))) {
                    return item;
                }
            }
            return null;
        }
    }

    /** Return an iterator whose next() method returns selected values from an iterable. */
    static final class Slice extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.islice", Slice.class).subclassable();

        private static final String RANGE = " must be None or an integer: 0 <= x <= sys.maxsize.";

        private final long stop;
        private final long step;
        private Object source;
        private long wanted;
        private long consumed;

        private Slice(PyType cls, Object source, long start, long stop, long step) {
            super(cls);
            this.source = source;
            this.wanted = start;
            this.stop = stop;
            this.step = step;
        }

        @Constructor("iterable, first, second=?, step=None, /")
        static Object create(PyType cls, Object iterable, Object first, Object second, Object step) {
            long stop = bound(second == null ? first : second, Long.MAX_VALUE);
            if (stop == -1) {
                throw Errors.valueError("Stop argument for islice()" + RANGE);
            }
            long start = second == null ? 0 : bound(first, 0);
            if (start < 0 || stop < 0) {
                throw Errors.valueError("Indices for islice()" + RANGE);
            }
            long stride = bound(step, 1);
            if (stride < 1) {
                throw Errors.valueError("Step for islice() must be a positive integer or None.");
            }
            return new Slice(cls, Iteration.iter(iterable), start, stop, stride);
        }

        /** Converts an argument, giving -1 for one that is not a machine integer. */
        private static long bound(Object value, long absent) {
            if (value == Py.NONE) {
                return absent;
            }
            return Convert.hasIndex(value) && Convert.index(value) instanceof Long small ? small : -1;
        }

        @Override
        public Object next() {
            Object items = source;
            Object item = null;
            try {
                item = items == null ? null : advance(items);
                return item;
            } finally {
                if (item == null) {
                    source = null;
                }
            }
        }

        private Object advance(Object items) {
            for (; consumed < wanted; consumed++) {
                if (Iteration.next(items) == null) {
                    return null;
                }
            }
            if (consumed >= stop) {
                return null;
            }
            Object item = Iteration.next(items);
            consumed++;
            wanted = step > stop - wanted ? stop : wanted + step;
            return item;
        }
    }
}
