package dev.pyjc.interop.values;

import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Items;
import java.util.AbstractSet;
import java.util.Iterator;

/** A Python set as a live Java set. */
final class SetView extends AbstractSet<Object> implements PythonBacked {
    private final PythonHandle handle;
    private final Converter element;

    SetView(PythonHandle handle, Converter element) {
        this.handle = handle;
        this.element = element;
    }

    @Override
    public Object python() {
        return handle.python();
    }

    @Override
    public int size() {
        return handle.inPython(() -> Items.length(python()));
    }

    @Override
    public boolean contains(Object value) {
        return handle.inPython(() -> Items.contains(python(), ToPython.value(value)));
    }

    @Override
    public Iterator<Object> iterator() {
        return IteratorView.removing(handle, element::convert, item -> remove(new Returning(item)));
    }

    @Override
    public boolean add(Object value) {
        boolean absent = !contains(value);
        return ListView.change(handle, "add", value, Py.NO_ARGS, ignored -> absent);
    }

    @Override
    public boolean remove(Object value) {
        boolean present = contains(value);
        return ListView.change(handle, "discard", value, Py.NO_ARGS, ignored -> present);
    }
}
