package dev.pyjc.interop.protocols;

import dev.pyjc.interop.members.RecordMethods;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.interop.values.Primitive;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which mix-in goes with which Java type. The mix-ins call Java methods by name, so overrides and generics apply. */
public final class Protocols {
    private static final Map<Class<?>, PyType> MIXINS = Map.ofEntries(
            Map.entry(Iterable.class, mixin("Iterable", IterableProtocol.class)),
            Map.entry(Iterator.class, mixin("Iterator", IteratorProtocol.class)),
            Map.entry(Enumeration.class, mixin("Enumeration", IteratorProtocol.class)),
            Map.entry(Collection.class, mixin("Collection", CollectionProtocol.class)),
            Map.entry(List.class, mixin("List", ListProtocol.class).sequence()),
            Map.entry(Set.class, mixin("Set", SetProtocol.class)),
            Map.entry(Map.class, mixin("Map", MapProtocol.class).mapping()),
            Map.entry(Comparable.class, mixin("Comparable", ComparableProtocol.class)),
            Map.entry(AutoCloseable.class, mixin("AutoCloseable", CloseableProtocol.class)),
            Map.entry(java.util.stream.BaseStream.class, mixin("Stream", IterableProtocol.class)),
            Map.entry(Map.Entry.class, mixin("Entry", EntryProtocol.class)),
            Map.entry(Number.class, mixin("Number", NumberProtocolMethods.class)),
            Map.entry(Record.class, RecordMethods.TYPE));

    private static final Map<Class<?>, String> ABSTRACT_BASES =
            Map.of(List.class, "MutableSequence", Set.class, "MutableSet", Map.class, "MutableMapping");

    private static final PyType VALUE = mixin("Value", ValueProtocol.class);

    private Protocols() {}

    private static PyType mixin(String name, Class<?> methods) {
        return PyType.builtin("jvm." + name + "Protocol", methods).subclassable();
    }

    /** Adds the mix-in of a class or interface, if it has one, to its bases. */
    public static void addMixins(Class<?> javaClass, List<PyType> bases) {
        if (javaClass == String.class || javaClass == BigInteger.class || Primitive.unboxed(javaClass) != javaClass) {
            bases.add(VALUE);
        }
        PyType mixin = MIXINS.get(javaClass);
        if (mixin != null) {
            bases.add(mixin);
        }
    }

    /** Lets lists and maps match sequence and mapping patterns. */
    public static void markPatterns(PyType type) {
        for (PyType ancestor : type.mro()) {
            type.with(ancestor.flags() & (TypeFlags.SEQUENCE | TypeFlags.MAPPING));
        }
    }

    /** Makes {@code isinstance} with the classes of {@code collections.abc} true for Java's collections. */
    public static void register(JavaType type) {
        String name = ABSTRACT_BASES.get(type.javaClass);
        Object abstractBases = name == null ? null : Imports.optional("_collections_abc");
        if (abstractBases != null) {
            Calls.method(Attributes.get(abstractBases, name), "register", type);
        }
    }
}
