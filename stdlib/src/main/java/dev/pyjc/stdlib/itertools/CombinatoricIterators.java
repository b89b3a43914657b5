package dev.pyjc.stdlib.itertools;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;
import java.util.Arrays;

/** The iterators over arrangements of items. Each keeps the indices of its current tuple. */
final class CombinatoricIterators {
    private static final int MAX_LENGTH = 1 << 28;

    private CombinatoricIterators() {}

    private static int tupleLength(long length) {
        if (length < 0) {
            throw Errors.valueError("r must be non-negative");
        }
        if (length > MAX_LENGTH) {
            throw Errors.memoryError();
        }
        return (int) length;
    }

    private static int[] ascending(int length) {
        int[] indices = new int[length];
        for (int i = 0; i < length; i++) {
            indices[i] = i;
        }
        return indices;
    }

    /** Walks the arrangements in lexicographic order. */
    abstract static class Arrangements extends PyIterator {
        final int[] indices;
        final int length;
        private boolean started;
        private boolean exhausted;

        Arrangements(PyType cls, int[] indices, int length, boolean empty) {
            super(cls);
            this.indices = indices;
            this.length = length;
            this.exhausted = empty;
        }

        /** Moves the indices on, or returns false after the last arrangement. */
        abstract boolean advance();

        abstract Object[] pool(int position);

        @Override
        public final Object next() {
            if (Concurrency.active) {
                synchronized (this) {
                    return nextTuple();
                }
            }
            return nextTuple();
        }

        private Object nextTuple() {
            if (exhausted || (started && !advance())) {
                exhausted = true;
                return null;
            }
            started = true;
            Object[] items = new Object[length];
            for (int i = 0; i < length; i++) {
                items[i] = pool(i)[indices[i]];
            }
            return PyTuple.of(items);
        }
    }

    /** Cartesian product of input iterables. Equivalent to nested for-loops. */
    static final class Product extends Arrangements {
        static final PyType TYPE =
                PyType.builtin("itertools.product", Product.class).subclassable();

        private final Object[][] pools;

        private Product(PyType cls, Object[][] pools, boolean empty) {
            super(cls, new int[pools.length], pools.length, empty);
            this.pools = pools;
        }

        @Constructor("*iterables, repeat=1")
        static Object create(PyType cls, Object[] iterables, long repeat) {
            if (repeat < 0) {
                throw Errors.valueError("repeat argument cannot be negative");
            }
            if (iterables.length > 0 && repeat > MAX_LENGTH / iterables.length) {
                throw Errors.overflowError("repeat argument too large");
            }
            Object[][] pools = new Object[(int) (iterables.length * repeat)][];
            boolean empty = false;
            for (int i = 0; i < pools.length; i++) {
                pools[i] = i < iterables.length ? Iteration.toArray(iterables[i]) : pools[i - iterables.length];
                empty |= pools[i].length == 0;
            }
            return new Product(cls, pools, empty);
        }

        @Override
        Object[] pool(int position) {
            return pools[position];
        }

        @Override
        boolean advance() {
            for (int i = length - 1; i >= 0; i--) {
                if (++indices[i] < pools[i].length) {
                    return true;
                }
                indices[i] = 0;
            }
            return false;
        }
    }

    /** Return successive r-length combinations of elements in the iterable. */
    static final class Combinations extends Arrangements {
        static final PyType TYPE =
                PyType.builtin("itertools.combinations", Combinations.class).subclassable();

        private final Object[] pool;

        private Combinations(PyType cls, Object[] pool, int length) {
            super(cls, ascending(Math.min(length, pool.length)), length, length > pool.length);
            this.pool = pool;
        }

        @Constructor("iterable, r")
        static Object create(PyType cls, Object iterable, long r) {
            return new Combinations(cls, Iteration.toArray(iterable), tupleLength(r));
        }

        @Override
        Object[] pool(int position) {
            return pool;
        }

        @Override
        boolean advance() {
            for (int i = length - 1; i >= 0; i--) {
                if (indices[i] < i + pool.length - length) {
                    indices[i]++;
                    for (int j = i + 1; j < length; j++) {
                        indices[j] = indices[j - 1] + 1;
                    }
                    return true;
                }
            }
            return false;
        }
    }

    /** Return successive r-length combinations of elements in the iterable, in which elements may repeat. */
    static final class Multisets extends Arrangements {
        static final PyType TYPE = PyType.builtin("itertools.combinations_with_replacement", Multisets.class)
                .subclassable();

        private final Object[] pool;

        private Multisets(PyType cls, Object[] pool, int length) {
            super(cls, new int[length], length, pool.length == 0 && length > 0);
            this.pool = pool;
        }

        @Constructor("iterable, r")
        static Object create(PyType cls, Object iterable, long r) {
            return new Multisets(cls, Iteration.toArray(iterable), tupleLength(r));
        }

        @Override
        Object[] pool(int position) {
            return pool;
        }

        @Override
        boolean advance() {
            for (int i = length - 1; i >= 0; i--) {
                if (indices[i] < pool.length - 1) {
                    Arrays.fill(indices, i, length, indices[i] + 1);
                    return true;
                }
            }
            return false;
        }
    }

    /** Return successive r-length permutations of elements in the iterable. */
    static final class Permutations extends Arrangements {
        static final PyType TYPE =
                PyType.builtin("itertools.permutations", Permutations.class).subclassable();

        private final Object[] pool;
        /** For each position, how many later indices have been swapped into it. */
        private final int[] swaps;

        private Permutations(PyType cls, Object[] pool, int length) {
            super(cls, ascending(pool.length), length, length > pool.length);
            this.pool = pool;
            this.swaps = new int[pool.length];
        }

        @Constructor("iterable, r=None")
        static Object create(PyType cls, Object iterable, Object r) {
            Object[] pool = Iteration.toArray(iterable);
            if (r != Py.NONE && Ints.unwrap(r) == null) {
                throw Errors.typeError("Expected int as r");
            }
            return new Permutations(cls, pool, r == Py.NONE ? pool.length : tupleLength(Convert.toLong(r)));
        }

        @Override
        Object[] pool(int position) {
            return pool;
        }

        @Override
        boolean advance() {
            for (int i = length - 1; i >= 0; i--) {
                int displaced = indices[i];
                int partner = i + ++swaps[i];
                if (partner < pool.length) {
                    indices[i] = indices[partner];
                    indices[partner] = displaced;
                    return true;
                }
                System.arraycopy(indices, i + 1, indices, i, pool.length - i - 1);
                indices[pool.length - 1] = displaced;
                swaps[i] = 0;
            }
            return false;
        }
    }
}
