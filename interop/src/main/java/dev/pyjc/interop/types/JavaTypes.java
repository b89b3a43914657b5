package dev.pyjc.interop.types;

import dev.pyjc.interop.members.JavaMembers;
import dev.pyjc.interop.process.JavaProcess;
import dev.pyjc.interop.protocols.Protocols;
import dev.pyjc.interop.subclass.PeerClass;
import dev.pyjc.interop.values.Host;
import dev.pyjc.interop.values.Primitive;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.number.Bools;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Subclasses;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Makes and remembers the Python classes of Java classes, for one interpreter. */
public final class JavaTypes {
    /** By class, or by a list of a class and its type arguments. */
    private final ConcurrentHashMap<Object, JavaType> known = new ConcurrentHashMap<>();

    JavaTypes() {
        JavaProcess.install(Interpreter.current());
    }

    public static JavaType of(Class<?> javaClass) {
        return Interpreter.current().state(JavaTypes.class).raw(javaClass);
    }

    /** The class with type arguments, which is a subclass of the raw one. */
    public static JavaType of(Class<?> javaClass, List<? extends Type> arguments) {
        return arguments.isEmpty()
                ? of(javaClass)
                : Interpreter.current().state(JavaTypes.class).bound(javaClass, List.copyOf(arguments));
    }

    private JavaType raw(Class<?> javaClass) {
        JavaType type = known.get(javaClass);
        if (type != null) {
            return type;
        }
        List<PyType> bases = new ArrayList<>();
        if (javaClass == Throwable.class) {
            bases.add(JavaExceptions.TYPE);
        } else if (javaClass.isArray()) {
            bases.add(JavaArrayMethods.TYPE);
        }
        if (javaClass.getSuperclass() != null) {
            bases.add(raw(javaClass.getSuperclass()));
        } else {
            bases.add(javaClass.isInterface() ? PyType.OBJECT : JavaObject.TYPE);
        }
        PyType layoutBase = bases.get(0);
        Protocols.addMixins(javaClass, bases);
        for (Class<?> implemented : javaClass.getInterfaces()) {
            bases.add(raw(implemented));
        }
        String name = javaClass.getTypeName().substring(javaClass.getTypeName().lastIndexOf('.') + 1);
        int slots = javaClass == Throwable.class ? 1 : 0;
        type = new JavaType(javaClass, List.of(), name.replace('$', '.'), layoutBase, slots);
        return publish(javaClass, type, bases);
    }

    private JavaType bound(Class<?> javaClass, List<Type> arguments) {
        Object key = List.of(javaClass, arguments);
        JavaType type = known.get(key);
        if (type != null) {
            return type;
        }
        JavaType raw = raw(javaClass);
        String name =
                arguments.stream().map(AppliedType::nameOf).collect(Collectors.joining(", ", raw.name() + "[", "]"));
        return publish(key, new JavaType(javaClass, arguments, name, raw, 0), List.of(raw));
    }

    private JavaType publish(Object key, JavaType type, List<PyType> bases) {
        Class<?> javaClass = type.javaClass;
        type.setBases(type.base(), PyTuple.of(bases.toArray()));
        if (Modifier.isFinal(javaClass.getModifiers()) || javaClass.isSealed() || !JavaType.isAccessible(javaClass)) {
            type.without(TypeFlags.SUBCLASSABLE);
        }
        type.dict().putString("__module__", PyStr.of(javaClass.getPackageName()));
        try {
            JavaMembers.fill(type);
        } catch (LinkageError | TypeNotPresentException missing) {
            throw Errors.of(
                    Exc.ImportError,
                    "cannot use " + javaClass.getName() + ", since a class that it needs is missing ("
                            + missing.getMessage() + "); add that class's JAR with /reference: or jvm.add_reference()");
        }
        type.setMro(looseOrder(type));
        Protocols.markPatterns(type);
        Host host = key == javaClass ? Host.current() : null;
        if (host != null) {
            host.extend(javaClass, type);
        }
        JavaType winner = known.putIfAbsent(key, type);
        if (winner != null) {
            return winner;
        }
        for (PyType base : bases) {
            Subclasses.of(base).add(type);
        }
        Protocols.register(type);
        return type;
    }

    /**
     * An order in which each class precedes its bases. Java lets two classes list the same interfaces in opposite
     * orders, which Python's own rule would refuse.
     */
    static PyType[] looseOrder(PyType type) {
        LinkedHashSet<PyType> order = new LinkedHashSet<>(List.of(type));
        for (Object base : type.bases().items()) {
            for (PyType ancestor : ((PyType) base).mro()) {
                order.remove(ancestor);
                order.add(ancestor);
            }
        }
        // The methods that every Java object has come last, so that a protocol can refine them.
        for (PyType last : List.of(JavaObject.TYPE, PyType.OBJECT)) {
            if (order.remove(last)) {
                order.add(last);
            }
        }
        return order.toArray(new PyType[0]);
    }

    /** The Java class that a Python value names as a type: a Java class, a marker such as jlong, or a built-in type. */
    public static Class<?> classOf(Object value) {
        if (value instanceof JavaType java) {
            return java.javaClass;
        }
        if (value instanceof Primitive primitive) {
            return primitive.javaClass;
        }
        Class<?> counterpart = Map.<Object, Class<?>>of(
                        PyIntObject.TYPE, BigInteger.class,
                        PyFloatObject.TYPE, Double.class,
                        Bools.TYPE, Boolean.class,
                        PyStr.TYPE, String.class,
                        PyBytes.TYPE, byte[].class,
                        PyList.TYPE, List.class,
                        PyDict.TYPE, Map.class,
                        PySet.TYPE, Set.class,
                        PyType.OBJECT, Object.class)
                .get(value);
        if (counterpart != null) {
            return counterpart;
        }
        if (value instanceof PyType cls) {
            return cls.type().isSubtype(JavaType.META) ? PeerClass.of(cls).javaClass : Object.class;
        }
        if (JavaObject.targetOf(value) instanceof Class<?> given) {
            return given;
        }
        throw Errors.typeError("expected a Java class or a type such as jvm.jint or str, not " + Convert.repr(value));
    }

    /** The classes named by a subscript: one type, or a tuple of them. */
    public static List<Class<?>> classesOf(Object key) {
        List<Class<?>> classes = new ArrayList<>();
        for (Object item : key instanceof PyTuple tuple ? tuple.items() : new Object[] {key}) {
            classes.add(classOf(item));
        }
        return classes;
    }
}
