package dev.pyjc.stdlib.itertools;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.thread.Signals;
import dev.pyjc.stdlib.support.Numerics;

/** The iterators that need not end: {@code count}, {@code cycle} and {@code repeat}. */
final class EndlessIterators {
    private EndlessIterators() {}

    /** Return a count object whose .__next__() method returns consecutive values. */
    static final class Count extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.count", Count.class).subclassable();

        private final Object step;
        private Object current;

        private Count(PyType cls, Object start, Object step) {
            super(cls);
            this.current = start;
            this.step = step;
        }

        @Constructor("start=0, step=1")
        static Object create(PyType cls, Object start, Object step) {
            if (!Numerics.isNumber(start) || !Numerics.isNumber(step)) {
                throw Errors.typeError("a number is required");
            }
            return new Count(cls, isOne(step) && Ints.unwrap(start) instanceof Long small ? small : start, step);
        }

        private static boolean isOne(Object step) {
            return Ints.unwrap(step) instanceof Long small && small == 1;
        }

        @Override
        public Object next() {
            Signals.poll();
            if (Concurrency.active) {
                synchronized (this) {
                    return advance();
                }
            }
            return advance();
        }

        private Object advance() {
            Object result = current;
            current = Arithmetic.add(result, step);
            return result;
        }

        @Method
        String __repr__() {
            return type().name() + "(" + Convert.repr(current) + (isOne(step) ? "" : ", " + Convert.repr(step)) + ")";
        }
    }

    /** Return elements from the iterable until it is exhausted. Then repeat the sequence indefinitely. */
    static final class Cycle extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.cycle", Cycle.class).subclassable();

        private final PyList saved = new PyList();
        private Object source;
        private int index;

        private Cycle(PyType cls, Object source) {
            super(cls);
            this.source = source;
        }

        @Constructor("iterable, /")
        static Object create(PyType cls, Object iterable) {
            return new Cycle(cls, Iteration.iter(iterable));
        }

        @Override
        public Object next() {
            Signals.poll();
            Object pending = source;
            if (pending != null) {
                Object item = Iteration.next(pending);
                if (item != null) {
                    saved.append(item);
                    return item;
                }
                source = null;
            }
            if (saved.size() == 0) {
                return null;
            }
            int at = index;
            index = at + 1 < saved.size() ? at + 1 : 0;
            return saved.get(at);
        }
    }

    /** Create an iterator which returns the object for the specified number of times, or else endlessly. */
    static final class Repeat extends PyIterator {
        static final PyType TYPE =
                PyType.builtin("itertools.repeat", Repeat.class).subclassable();

        private final Object element;
        private final boolean endless;
        private long remaining;

        private Repeat(PyType cls, Object element, boolean endless, long remaining) {
            super(cls);
            this.element = element;
            this.endless = endless;
            this.remaining = remaining;
        }

        @Constructor("object, times=?")
        static Object create(PyType cls, Object object, Object times) {
            return new Repeat(cls, object, times == null, times == null ? 0 : Math.max(0, Convert.toLong(times)));
        }

        @Override
        public Object next() {
            Signals.poll();
            if (!endless) {
                if (remaining <= 0) {
                    return null;
                }
                remaining--;
            }
            return element;
        }

        /** Private method returning an estimate of len(list(it)). */
        @Method
        long __length_hint__() {
            if (endless) {
                throw Errors.typeError("len() of unsized object");
            }
            return Math.max(0, remaining);
        }

        @Method
        String __repr__() {
            return type().name() + "(" + Convert.repr(element) + (endless ? "" : ", " + remaining) + ")";
        }
    }
}
