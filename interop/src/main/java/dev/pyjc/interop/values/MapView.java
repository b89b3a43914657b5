package dev.pyjc.interop.values;

import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Items;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/** A Python mapping as a live Java map. */
final class MapView extends AbstractMap<Object, Object> implements PythonBacked {
    private final PythonHandle handle;
    private final Converter keys;
    private final Converter values;

    MapView(PythonHandle handle, Converter keys, Converter values) {
        this.handle = handle;
        this.keys = keys;
        this.values = values;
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
    public boolean containsKey(Object key) {
        return handle.inPython(() -> Items.contains(python(), ToPython.value(key)));
    }

    @Override
    public Object get(Object key) {
        return handle.inPython(
                () -> containsKey(key) ? values.convert(Items.get(python(), ToPython.value(key))) : null);
    }

    @Override
    public Object put(Object key, Object value) {
        Object old = get(key);
        return ListView.change(handle, "__setitem__", key, value, ignored -> old);
    }

    @Override
    public Object remove(Object key) {
        Object old = get(key);
        return containsKey(key) ? ListView.change(handle, "__delitem__", key, Py.NO_ARGS, ignored -> old) : null;
    }

    @Override
    public Set<Map.Entry<Object, Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return MapView.this.size();
            }

            @Override
            @SuppressWarnings("unchecked") // The conversion makes every item an entry.
            public Iterator<Map.Entry<Object, Object>> iterator() {
                Iterator<?> entries = IteratorView.removing(
                        handle, MapView.this::entry, key -> MapView.this.remove(new Returning(key)));
                return (Iterator<Map.Entry<Object, Object>>) entries;
            }
        };
    }

    @SuppressWarnings("serial") // The view behind it is not serializable.
    private Object entry(Object key) {
        return new SimpleEntry<Object, Object>(keys.convert(key), values.convert(Items.get(python(), key))) {
            @Override
            public Object setValue(Object value) {
                put(new Returning(key), value);
                return super.setValue(value);
            }
        };
    }
}
