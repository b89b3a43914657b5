package dev.pyjc.interop.subclass;

import dev.pyjc.interop.types.Generics;
import dev.pyjc.interop.types.JavaExceptions;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The generated Java class of one Python class. It is made on first use, so it sees methods added until then. */
public final class PeerClass extends PyObject {
    private static final PyType TYPE = PyType.builtin("jvm.PeerClass", PeerClass.class);
    private static final PyStr KEY = PyStr.intern("__peer_class__");

    public final Class<?> javaClass;
    final List<PythonOverride> overrides = new ArrayList<>();

    private final Class<?> superclass;
    private final List<Class<?>> interfaces = new ArrayList<>();
    private final MethodHandles.Lookup lookup;
    private final Map<Method, MethodHandle> inherited = new ConcurrentHashMap<>();

    /** By Python id, the peers of objects that only implement interfaces. While Java holds one, it is reused. */
    private final Map<Object, WeakReference<Object>> implementations = new HashMap<>();

    private PeerClass(PyType cls) {
        super(TYPE);
        // Java may call an override on another thread at any moment, and containers must lock by then.
        Concurrency.active = true;
        JavaType extended = JavaType.superclassOf(cls);
        superclass = extended == null ? Object.class : extended.javaClass;
        Map<String, Method> seen = new HashMap<>();
        for (Class<?> ancestor = superclass; ancestor != null; ancestor = ancestor.getSuperclass()) {
            consider(cls, ancestor.getDeclaredMethods(), extended == null ? Generics.NONE : extended.generics, seen);
        }
        for (PyType ancestor : cls.mro()) {
            if (ancestor instanceof JavaType java && java.has(TypeFlags.SUBCLASSABLE)) {
                consider(cls, java.javaClass.getMethods(), java.generics, seen);
                if (java.javaClass.isInterface() && !interfaces.contains(java.javaClass)) {
                    interfaces.add(java.javaClass);
                }
            }
        }
        List<Class<?>> neighbours = new ArrayList<>(interfaces);
        neighbours.add(0, superclass);
        javaClass = new GeneratedClasses(neighbours)
                .define(PeerGenerator.generate(cls.name(), superclass, interfaces, overrides));
        try {
            lookup = (MethodHandles.Lookup)
                    javaClass.getMethod(PeerGenerator.LOOKUP).invoke(null);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** The first method met with a name and parameter types is the one in force. A bridge leads to another of them. */
    private void consider(PyType cls, Method[] methods, Generics generics, Map<String, Method> seen) {
        Arrays.sort(methods, Comparator.comparing(Method::isBridge));
        for (Method method : methods) {
            int modifiers = method.getModifiers();
            boolean open = (modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !Modifier.isStatic(modifiers);
            if (!open || (method.isBridge() && !JavaType.isAccessible(parentOf(method)))) {
                continue;
            }
            String key = method.getName() + org.objectweb.asm.Type.getMethodDescriptor(method);
            if (seen.putIfAbsent(key, method) == null && !Modifier.isFinal(modifiers) && !method.isBridge()) {
                PythonOverride override = PythonOverride.of(cls, method, generics);
                if (override != null) {
                    overrides.add(override);
                }
            }
        }
    }

    private static Class<?> parentOf(Method method) {
        return Objects.requireNonNullElse(method.getDeclaringClass().getSuperclass(), Object.class);
    }

    public static PeerClass of(PyType cls) {
        if (cls.dict().get(KEY) instanceof PeerClass known) {
            return known;
        }
        return (PeerClass) cls.dict().setDefault(KEY, new PeerClass(cls));
    }

    public static PeerClass of(Peer peer) {
        return of(Types.of(peer.python()));
    }

    /** Runs a constructor of the superclass for an instance, and joins the two. */
    public void construct(PyObject instance, Class<?>[] parameters, Object[] args) {
        ((Peer) instantiate(new PeerLink(this, instance, true), parameters, args)).python();
    }

    /** The peer of an instance whose class extends no Java class. */
    public synchronized Object implementation(PyObject instance) {
        Object id = Identity.id(instance);
        Object peer = implementations.containsKey(id) ? implementations.get(id).get() : null;
        if (peer == null) {
            if (Integer.bitCount(implementations.size()) == 1) {
                implementations.values().removeIf(gone -> gone.refersTo(null));
            }
            peer = instantiate(new PeerLink(this, instance, false), new Class<?>[0], Py.NO_ARGS);
            implementations.put(id, new WeakReference<>(peer));
        }
        return peer;
    }

    void relink(Object peer, PeerLink link) {
        try {
            lookup.findVarHandle(javaClass, PeerGenerator.FIELD, PeerLink.class).set(peer, link);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private Object instantiate(PeerLink link, Class<?>[] parameters, Object[] args) {
        try {
            MethodType type = MethodType.methodType(void.class, PeerLink.class, parameters);
            return javaClass.getConstructor(type.parameterArray()).newInstance(Calls.prepend(link, args));
        } catch (ReflectiveOperationException failure) {
            throw JavaExceptions.raisedThrough(failure);
        }
    }

    /** Calls the Java implementation of a method, as {@code super} does in Java. Python has already passed over its own. */
    public Object invokeInherited(Method method, Peer peer, Object[] args) {
        if (Modifier.isAbstract(method.getModifiers()) && !isImplemented(method)) {
            throw PythonOverride.notImplemented(peer.python(), method);
        }
        try {
            MethodHandle handle = inherited.get(method);
            if (handle == null) {
                handle = find(method).asFixedArity();
                handle = handle.asType(handle.type().generic())
                        .asSpreader(Object[].class, handle.type().parameterCount());
                inherited.put(method, handle);
            }
            Object[] all = Modifier.isStatic(method.getModifiers()) ? args : Calls.prepend(peer, args);
            return (Object) handle.invokeExact(all);
        } catch (Throwable thrown) {
            throw JavaExceptions.raised(thrown);
        }
    }

    /** Whether an interface's abstract method has a body in the superclass. */
    private boolean isImplemented(Method method) {
        try {
            return !Modifier.isAbstract(superclass
                    .getMethod(method.getName(), method.getParameterTypes())
                    .getModifiers());
        } catch (NoSuchMethodException absent) {
            return false;
        }
    }

    private MethodHandle find(Method method) throws ReflectiveOperationException {
        MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
        if (Modifier.isStatic(method.getModifiers())) {
            return lookup.findStatic(superclass, method.getName(), type);
        }
        Class<?> declarer = method.getDeclaringClass();
        boolean inSuperclass = declarer.isAssignableFrom(superclass) || !method.isDefault();
        return lookup.findSpecial(inSuperclass ? superclass : declarer, method.getName(), type, javaClass);
    }

    /** Reads a protected field. */
    public Object read(Field field, Object peer) throws ReflectiveOperationException {
        return access(lookup.unreflectGetter(field), field, peer, Py.NO_ARGS);
    }

    /** Writes a protected field. */
    public void write(Field field, Object peer, Object value) throws ReflectiveOperationException {
        access(lookup.unreflectSetter(field), field, peer, new Object[] {value});
    }

    private static Object access(MethodHandle handle, Field field, Object peer, Object[] args) {
        try {
            return handle.invokeWithArguments(
                    Modifier.isStatic(field.getModifiers()) ? args : Calls.prepend(peer, args));
        } catch (Throwable thrown) {
            throw JavaExceptions.raised(thrown);
        }
    }
}
