package dev.pyjc.interop.types;

import dev.pyjc.interop.members.Constructors;
import dev.pyjc.interop.values.Converter;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;

/** The Python class for one Java class, raw or with type arguments. Its Python subclasses are ordinary classes. */
public final class JavaType extends PyType {
    /** The metaclass of Java classes and of their Python subclasses. */
    public static final PyType META = PyType.builtin("jvm.JavaClass", JavaClassMethods.class)
            .base(PyType.TYPE)
            .subclassable();

    public final Class<?> javaClass;
    public final Generics generics;
    /** The class itself, or with type arguments an {@link AppliedType}. */
    final Type asArgument;

    private volatile Constructors constructors;

    JavaType(Class<?> javaClass, List<Type> arguments, String name, PyType base, int addedSlots) {
        super(META, PyStr.of(name), base, new PyDict(), addedSlots, 0);
        this.javaClass = javaClass;
        generics = Generics.of(javaClass, arguments);
        asArgument = arguments.isEmpty() ? javaClass : new AppliedType(javaClass, arguments);
    }

    /** Whether code outside the class's package and module may use it. */
    public static boolean isAccessible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers()) && type.getModule().isExported(type.getPackageName());
    }

    /** The Java class, not an interface, that a Python class derives from; null if there is none. */
    public static JavaType superclassOf(PyType cls) {
        for (PyType ancestor : cls.mro()) {
            if (ancestor instanceof JavaType java && !java.javaClass.isInterface()) {
                return java;
            }
        }
        return null;
    }

    public Constructors constructors() {
        if (constructors == null) {
            constructors = new Constructors(this);
        }
        return constructors;
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        if (javaClass.isInterface() && args.length == 1 && names == null) {
            return JavaObject.wrap(new Converter(javaClass).convert(args[0]));
        }
        if (javaClass.isArray()) {
            throw Errors.typeError("make an array with jvm.array(type, length_or_items)");
        }
        if (Modifier.isAbstract(javaClass.getModifiers())) {
            throw Errors.typeError("cannot create an instance of " + javaClass.getName() + ", which is "
                    + (javaClass.isInterface() ? "an interface" : "abstract") + "; derive a class from it");
        }
        boolean plain = names == null && !Throwable.class.isAssignableFrom(javaClass);
        return plain ? constructors().create(args) : super.call(args, names);
    }

    @Override
    public Object call0() {
        return call(Py.NO_ARGS, null);
    }

    @Override
    public Object call1(Object first) {
        return call(new Object[] {first}, null);
    }

    @Override
    public Object call2(Object first, Object second) {
        return call(new Object[] {first, second}, null);
    }

    @Override
    public Object call3(Object first, Object second, Object third) {
        return call(new Object[] {first, second, third}, null);
    }
}
