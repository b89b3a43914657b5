package dev.pyjc.interop.values;

import dev.pyjc.runtime.ops.Iteration;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A Python iterator as a Java one. It reads one item ahead to answer {@code hasNext}. */
class IteratorView implements Iterator<Object>, PythonBacked {
    private final PythonHandle iterator;
    private final UnaryOperator<Object> conversion;
    private Object ahead;
    private boolean finished;

    /** The Python item that {@link #next} gave last. */
    Object last;

    IteratorView(PythonHandle iterator, UnaryOperator<Object> conversion) {
        this.iterator = iterator;
        this.conversion = conversion;
    }

    @Override
    public final Object python() {
        return iterator.python();
    }

    @Override
    public final boolean hasNext() {
        if (ahead == null && !finished) {
            ahead = iterator.inPython(() -> Iteration.next(iterator.python()));
            finished = ahead == null;
        }
        return !finished;
    }

    @Override
    public final Object next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        last = ahead;
        ahead = null;
        return iterator.inPython(() -> conversion.apply(last));
    }

    /** Iterates over a snapshot of a container, so that {@code remove} can change the container itself. */
    static IteratorView removing(PythonHandle container, UnaryOperator<Object> conversion, Consumer<Object> removal) {
        PythonHandle items =
                container.inPython(() -> new PythonHandle(Iteration.iter(Iteration.toTuple(container.python()))));
        return new IteratorView(items, conversion) {
            @Override
            public void remove() {
                if (last == null) {
                    throw new IllegalStateException("next() has not been called");
                }
                removal.accept(last);
                last = null;
            }
        };
    }
}
