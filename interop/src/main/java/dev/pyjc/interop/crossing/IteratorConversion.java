package dev.pyjc.interop.crossing;

import dev.pyjc.runtime.ops.Iteration;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Iterators and iterables, whose items are converted one by one as they are asked for. */
public final class IteratorConversion extends Conversion {
    private final Conversion item;
    private final boolean repeatable;

    /** With {@code repeatable}, the Java type is Iterable and not Iterator. */
    public IteratorConversion(Conversion item, boolean repeatable) {
        super(repeatable ? "Iterable" : "Iterator");
        this.item = item;
        this.repeatable = repeatable;
    }

    @Override
    protected Object fit(Object value, String origin) {
        if (!Iteration.isIterable(value)) {
            return null;
        }
        Border border = Border.current();
        Iterable<Object> items = () -> border.inPython(() -> iterate(value, item, "an item of " + origin));
        return repeatable ? items : items.iterator();
    }

    /** Starts a Java iteration over a Python iterable. */
    public static Iterator<Object> iterate(Object iterable, Conversion item, String origin) {
        return new FromPython(Iteration.iter(iterable), item, origin);
    }

    @Override
    protected Object export(Object java, String origin) {
        if (java instanceof Collection<?> && repeatable) {
            return ContainerConversions.list(item).export(java, origin);
        }
        Iterator<?> items = repeatable ? Border.current().inJava(((Iterable<?>) java)::iterator) : (Iterator<?>) java;
        return new JavaItems(items, item, "an item of " + origin);
    }

    /** Reads one item ahead to answer {@code hasNext}. */
    private static final class FromPython implements Iterator<Object> {
        private final Border border = Border.current();
        private final Object iterator;
        private final Conversion item;
        private final String origin;
        private Object ahead;
        private boolean hasAhead;
        private boolean finished;

        FromPython(Object iterator, Conversion item, String origin) {
            this.iterator = iterator;
            this.item = item;
            this.origin = origin;
        }

        @Override
        public boolean hasNext() {
            if (!hasAhead && !finished) {
                hasAhead = border.inPython(this::fetch);
                finished = !hasAhead;
            }
            return hasAhead;
        }

        private boolean fetch() {
            Object value = Iteration.next(iterator);
            ahead = value == null ? null : item.toJava(value, origin);
            return value != null;
        }

        @Override
        public Object next() {
            if (!hasNext()) {
                throw new NoSuchElementException("the Python iterator has ended");
            }
            hasAhead = false;
            return ahead;
        }
    }
}
