package dev.pyjc.interop.crossing;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.runtime.collection.AnySet;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.DictKeys;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** The conversions of containers, which copy in both directions and convert every item. */
public final class ContainerConversions {
    private ContainerConversions() {}

    /** Takes any sequence. */
    public static Conversion list(Conversion item) {
        return new OfItems(
                "list", item, value -> Types.of(value).has(TypeFlags.SEQUENCE), items -> items, PyList::wrap);
    }

    /** With {@code frozen}, Python receives a frozenset. */
    public static Conversion set(Conversion item, boolean frozen) {
        return new OfItems(
                "set",
                item,
                value -> value instanceof AnySet
                        || value instanceof DictKeys
                        || JavaObject.targetOf(value) instanceof Set<?>,
                LinkedHashSet::new,
                items -> frozen ? Calls.call(PyFrozenSet.TYPE, PyTuple.of(items)) : PySet.of(items));
    }

    /** Takes the items of any iterable but a text or a mapping, and makes the Java container by a function. */
    static Conversion gathered(Conversion item, Function<List<Object>, Object> finish) {
        return new OfItems(
                "an iterable other than str or dict",
                item,
                value -> Iteration.isIterable(value)
                        && !(value instanceof PyStr)
                        && !Types.of(value).has(TypeFlags.MAPPING),
                finish,
                PyList::wrap);
    }

    /** Takes any mapping. */
    public static Conversion dict(Conversion keys, Conversion values) {
        return new Conversion("dict") {
            @Override
            protected Object fit(Object value, String origin) {
                if (!Types.of(value).has(TypeFlags.MAPPING)) {
                    return null;
                }
                Map<Object, Object> map = new LinkedHashMap<>();
                String keyOrigin = "a key in " + origin;
                String valueOrigin = "a value in " + origin;
                forEachPair(
                        value, (key, item) -> map.put(keys.toJava(key, keyOrigin), values.toJava(item, valueOrigin)));
                return map;
            }

            @Override
            protected Object export(Object java, String origin) {
                PyDict dict = new PyDict();
                String keyOrigin = "a key in " + origin;
                String valueOrigin = "a value in " + origin;
                ((Map<?, ?>) java)
                        .forEach((key, item) ->
                                dict.put(keys.toPython(key, keyOrigin), values.toPython(item, valueOrigin)));
                return dict;
            }
        };
    }

    static void forEachPair(Object mapping, BiConsumer<Object, Object> action) {
        if (Types.of(mapping) == PyDict.TYPE) {
            for (DictCursor cursor = ((PyDict) mapping).copy().cursor(); cursor.advance(); ) {
                action.accept(cursor.key, cursor.value);
            }
        } else {
            for (Object key : Iteration.toArray(mapping)) {
                action.accept(key, Items.get(mapping, key));
            }
        }
    }

    /** A container without keys. */
    private static final class OfItems extends Conversion {
        private final Conversion item;
        private final Predicate<Object> accepts;
        private final Function<List<Object>, Object> makeJava;
        private final Function<Object[], Object> makePython;

        OfItems(
                String name,
                Conversion item,
                Predicate<Object> accepts,
                Function<List<Object>, Object> makeJava,
                Function<Object[], Object> makePython) {
            super(name);
            this.item = item;
            this.accepts = accepts;
            this.makeJava = makeJava;
            this.makePython = makePython;
        }

        @Override
        protected Object fit(Object value, String origin) {
            if (!accepts.test(value)) {
                return null;
            }
            Object[] items = Iteration.toArray(value);
            List<Object> converted = new ArrayList<>(items.length);
            String itemOrigin = "an item in " + origin;
            for (Object each : items) {
                converted.add(item.toJava(each, itemOrigin));
            }
            return makeJava.apply(converted);
        }

        @Override
        protected Object export(Object java, String origin) {
            Object[] items = ((Collection<?>) java).toArray(new Object[0]);
            String itemOrigin = "an item in " + origin;
            for (int i = 0; i < items.length; i++) {
                items[i] = item.toPython(items[i], itemOrigin);
            }
            return makePython.apply(items);
        }
    }
}
