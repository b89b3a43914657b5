package dev.pyjc.interop.typed;

import dev.pyjc.interop.crossing.Conversion;
import dev.pyjc.interop.crossing.Counterparts;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Pairs the Python classes of a library with their Java classes. It imports no module to answer a question. */
final class ClassTable implements Counterparts {
    private final MethodHandles.Lookup lookup;
    private final Library library;
    private final List<Pair> pairs = new ArrayList<>();
    private final Map<String, Pair> byPlace = new HashMap<>();
    private final Map<Class<?>, Pair> byClass = new HashMap<>();

    /** One class on both sides. */
    private final class Pair {
        private final Class<?> javaClass;
        private final String place;
        private final List<String> members;
        private volatile MethodHandle constructor;

        Pair(Class<?> javaClass, List<String> names) {
            this.javaClass = javaClass;
            this.place = names.get(0);
            this.members = names.subList(1, names.size());
        }

        /** Null for a member of an enum that was not known when the library was built. */
        Object wrap(Object value) {
            if (javaClass.isEnum()) {
                int index = members.indexOf(String.valueOf(Attributes.find(value, "_name_")));
                return index < 0 ? null : javaClass.getEnumConstants()[index];
            }
            try {
                if (constructor == null) {
                    constructor = MethodHandles.privateLookupIn(javaClass, lookup)
                            .findConstructor(javaClass, MethodType.methodType(void.class, Instance.Handle.class))
                            .asType(MethodType.methodType(Object.class, Instance.Handle.class));
                }
                return (Object) constructor.invokeExact(new Instance.Handle(library, value));
            } catch (Throwable failure) {
                throw Errors.fromJava(failure);
            }
        }
    }

    ClassTable(MethodHandles.Lookup lookup, Library library) {
        this.lookup = lookup;
        this.library = library;
    }

    /** Called only while the library's registry class is initialized. */
    void add(Class<?> javaClass, String names) {
        Pair pair = new Pair(javaClass, List.of(names.split(" ", -1)));
        pairs.add(pair);
        byPlace.put(pair.place, pair);
        byClass.put(javaClass, pair);
    }

    Conversion conversion(int index) {
        Pair wanted = pairs.get(index);
        return Conversion.of(wanted.place.replace(':', '.'), value -> {
            Object java = wrap(value, wanted.javaClass);
            // A class may have been given another __module__, or have been replaced by a decorator.
            return java == null && Library.find(wanted.place) instanceof PyType type && Types.isInstance(value, type)
                    ? wanted.wrap(value)
                    : java;
        });
    }

    private Object wrap(Object value, Class<?> wanted) {
        for (PyType ancestor : Types.of(value).mro()) {
            Pair pair = ancestor.isHeap() ? byPlace.get(ancestor.module() + ":" + ancestor.qualifiedName()) : null;
            if (pair != null && wanted.isAssignableFrom(pair.javaClass)) {
                return pair.wrap(value);
            }
        }
        return null;
    }

    @Override
    public Object toJava(Object value) {
        return wrap(value, Object.class);
    }

    @Override
    public Object toPython(Object java) {
        if (java instanceof Instance instance) {
            return instance.handle.library == library ? instance.handle.value : null;
        }
        Pair pair = byClass.get(java.getClass());
        return pair == null
                ? null
                : Items.get(Library.find(pair.place), PyStr.of(pair.members.get(((Enum<?>) java).ordinal())));
    }
}
