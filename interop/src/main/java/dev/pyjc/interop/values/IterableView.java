package dev.pyjc.interop.values;

import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;

/** Any Python iterable as a Java Iterable, and, if it has a length, as a read-only Collection. */
final class IterableView extends AbstractCollection<Object> implements PythonBacked {
    private final PythonHandle handle;
    private final Converter element;

    IterableView(PythonHandle handle, Converter element) {
        this.handle = handle;
        this.element = element;
    }

    @Override
    public Object python() {
        return handle.python();
    }

    @Override
    public Iterator<Object> iterator() {
        return handle.inPython(() -> new IteratorView(new PythonHandle(Iteration.iter(python())), element::convert));
    }

    @Override
    public int size() {
        return handle.inPython(() -> Items.length(python()));
    }

    /** Does not ask for the size, which a generator lacks. */
    @Override
    public Spliterator<Object> spliterator() {
        return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
    }
}
