package dev.pyjc.interop.crossing;

import dev.pyjc.runtime.collection.AnySet;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.ops.Iteration;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;

/** Unmodifiable copies of Python containers, which remember their originals. */
final class Snapshots {
    private Snapshots() {}

    /** The copy of a list, tuple, dict or set; null for any other value. */
    static Object of(Object value, IdentityHashMap<Object, Object> known) {
        boolean sequence = value instanceof PyList || value instanceof PyTuple;
        if (!sequence && !(value instanceof PyDict) && !(value instanceof AnySet)) {
            return null;
        }
        IdentityHashMap<Object, Object> copies = known == null ? new IdentityHashMap<>() : known;
        Object copy = copies.get(value);
        if (copy != null) {
            return copy;
        }
        if (value instanceof PyDict) {
            OfDict map = new OfDict(value);
            copies.put(value, map);
            ContainerConversions.forEachPair(
                    value, (key, item) -> map.items.put(Values.natural(key, copies), Values.natural(item, copies)));
            return map;
        }
        Collection<Object> items;
        if (sequence) {
            OfSequence list = new OfSequence(value);
            items = list.items;
            copy = list;
        } else {
            OfSet set = new OfSet(value);
            items = set.items;
            copy = set;
        }
        copies.put(value, copy);
        for (Object item : Iteration.toArray(value)) {
            items.add(Values.natural(item, copies));
        }
        return copy;
    }

    /** A list or a tuple. */
    private static final class OfSequence extends AbstractList<Object> implements RandomAccess, Held {
        private final List<Object> items = new ArrayList<>();
        private final Border border = Border.current();
        private final Object original;

        OfSequence(Object original) {
            this.original = original;
        }

        @Override
        public Object get(int index) {
            return items.get(index);
        }

        @Override
        public int size() {
            return items.size();
        }

        @Override
        public Border border() {
            return border;
        }

        @Override
        public Object python() {
            return original;
        }
    }

    /** A set or a frozenset. */
    private static final class OfSet extends AbstractSet<Object> implements Held {
        private final Set<Object> items = new LinkedHashSet<>();
        private final Border border = Border.current();
        private final Object original;

        OfSet(Object original) {
            this.original = original;
        }

        @Override
        public Iterator<Object> iterator() {
            return Collections.unmodifiableSet(items).iterator();
        }

        @Override
        public boolean contains(Object item) {
            return items.contains(item);
        }

        @Override
        public int size() {
            return items.size();
        }

        @Override
        public Border border() {
            return border;
        }

        @Override
        public Object python() {
            return original;
        }
    }

    /** A dict. */
    private static final class OfDict extends AbstractMap<Object, Object> implements Held {
        private final Map<Object, Object> items = new LinkedHashMap<>();
        private final Border border = Border.current();
        private final Object original;

        OfDict(Object original) {
            this.original = original;
        }

        @Override
        public Set<Map.Entry<Object, Object>> entrySet() {
            return Collections.unmodifiableMap(items).entrySet();
        }

        @Override
        public Object get(Object key) {
            return items.get(key);
        }

        @Override
        public boolean containsKey(Object key) {
            return items.containsKey(key);
        }

        @Override
        public Border border() {
            return border;
        }

        @Override
        public Object python() {
            return original;
        }
    }
}
