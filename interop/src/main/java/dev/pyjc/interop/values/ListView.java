package dev.pyjc.interop.values;

import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;

/** A Python sequence as a live Java list. */
final class ListView extends AbstractList<Object> implements RandomAccess, PythonBacked {
    private final PythonHandle handle;
    private final Converter element;

    ListView(PythonHandle handle, Converter element) {
        this.handle = handle;
        this.element = element;
    }

    @Override
    public Object python() {
        return handle.python();
    }

    /** Runs a change, which Java expects an immutable container to refuse in its own way. */
    static <T> T change(
            PythonHandle container, String method, Object index, Object value, Function<Object, T> outcome) {
        return container.inPython(() -> {
            Object bound = Attributes.find(container.python(), method);
            if (bound == null) {
                throw new UnsupportedOperationException(
                        "a Python " + Types.name(container.python()) + " cannot be changed");
            }
            Object first = ToPython.value(index);
            return outcome.apply(
                    value == Py.NO_ARGS ? Calls.call(bound, first) : Calls.call(bound, first, ToPython.value(value)));
        });
    }

    @Override
    public int size() {
        return handle.inPython(() -> Items.length(python()));
    }

    @Override
    public Object get(int index) {
        return handle.inPython(() -> element.convert(Items.get(python(), (long) Objects.checkIndex(index, size()))));
    }

    @Override
    public Object set(int index, Object value) {
        Object old = get(index);
        return change(handle, "__setitem__", index, value, ignored -> old);
    }

    @Override
    public boolean add(Object value) {
        return change(handle, "append", value, Py.NO_ARGS, ignored -> true);
    }

    @Override
    public void add(int index, Object value) {
        change(handle, "insert", Objects.checkIndex(index, size() + 1), value, Function.identity());
    }

    @Override
    public Object remove(int index) {
        Object old = get(index);
        return change(handle, "__delitem__", index, Py.NO_ARGS, ignored -> old);
    }

    /** By Python's equality, for which an Integer and a Long can be equal. */
    @Override
    public boolean contains(Object value) {
        return handle.inPython(() -> Items.contains(python(), ToPython.value(value)));
    }
}
