package dev.pyjc.interop.engine;

import dev.pyjc.api.Scope;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.Bindings;

/** The engine's own bindings: a live view of a scope's variables. */
final class ScopeBindings extends AbstractMap<String, Object> implements Bindings {
    final Scope scope;

    /** For a value that comes back from Python as another type, such as an Integer: what was put, and what comes back. */
    private final Map<String, Converted> converted = new ConcurrentHashMap<>();

    private record Converted(Object given, Object returned) {}

    ScopeBindings(Scope scope) {
        this.scope = scope;
    }

    private static String checked(Object key) {
        String name = (String) Objects.requireNonNull(key, "the name of a binding must not be null");
        if (name.isEmpty()) {
            throw new IllegalArgumentException("the name of a binding must not be empty");
        }
        return name;
    }

    @Override
    public boolean containsKey(Object key) {
        return scope.contains(checked(key));
    }

    @Override
    public Object get(Object key) {
        String name = checked(key);
        Object value = scope.contains(name) ? scope.get(name) : null;
        Converted earlier = converted.get(name);
        return earlier != null && Objects.deepEquals(earlier.returned, value) ? earlier.given : value;
    }

    @Override
    public Object put(String name, Object value) {
        Object previous = get(name);
        scope.set(name, value);
        Object returned = scope.get(name);
        if (returned == value) {
            converted.remove(name);
        } else {
            converted.put(name, new Converted(value, returned));
        }
        return previous;
    }

    @Override
    public Object remove(Object key) {
        Object previous = get(key);
        scope.remove((String) key);
        converted.remove(key);
        return previous;
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return scope.names().size();
            }

            @Override
            public Iterator<Map.Entry<String, Object>> iterator() {
                return new Entries();
            }
        };
    }

    /** Goes over the names that the scope had at the start. */
    private final class Entries implements Iterator<Map.Entry<String, Object>> {
        private final Iterator<String> names = scope.names().iterator();
        private String last;

        @Override
        public boolean hasNext() {
            return names.hasNext();
        }

        @Override
        @SuppressWarnings("serial") // The scope behind an entry is not serializable.
        public Map.Entry<String, Object> next() {
            last = names.next();
            return new SimpleEntry<>(last, get(last)) {
                @Override
                public Object setValue(Object value) {
                    put(getKey(), value);
                    return super.setValue(value);
                }
            };
        }

        @Override
        public void remove() {
            if (last == null) {
                throw new IllegalStateException("next() has not been called");
            }
            ScopeBindings.this.remove(last);
            last = null;
        }
    }
}
