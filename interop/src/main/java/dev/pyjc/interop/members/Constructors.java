package dev.pyjc.interop.members;

import dev.pyjc.interop.subclass.PeerClass;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The constructors of one Java class, as its {@code __init__}. */
public final class Constructors {
    private final JavaType type;
    private final Overloads all;
    private final Overloads visible;

    public Constructors(JavaType type) {
        this.type = type;
        List<Candidate> candidates = new ArrayList<>();
        for (Constructor<?> constructor : type.javaClass.getDeclaredConstructors()) {
            if ((constructor.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                    && JavaType.isAccessible(type.javaClass)) {
                candidates.add(new Candidate(constructor, type.javaClass, Object.class, type.generics));
            }
        }
        all = new Overloads(type.name(), candidates);
        visible = all.filter(candidate -> !candidate.isProtected());
    }

    String describe() {
        return visible.describe();
    }

    /** Makes an instance of the class itself, which is no exception. */
    public Object create(Object[] args) {
        return JavaObject.wrap(visible.call(null, args), type);
    }

    /** Makes the Java object of a new instance of the class or of a Python subclass. */
    public void initialize(PyObject instance, Object[] args, PyStr[] names) {
        if (JavaObject.attached(instance) != null) {
            throw Errors.typeError("the Java constructor of this " + Types.name(instance)
                    + " has already run; call super().__init__() once, before the object is used");
        }
        PyDict keywords = Calls.keywords(args, names);
        Object[] given = Calls.positional(args, names);
        Object[] positional = type.javaClass.isRecord() && names != null ? components(given, keywords) : given;
        boolean direct = instance.type() == type;
        Plan plan = (direct ? visible : all).plan(positional);
        Object[] converted = plan.candidate.convert(positional, plan.spread);
        if (direct) {
            JavaObject.attach(instance, plan.candidate.invoke(null, converted));
        } else {
            PeerClass.of(instance.type()).construct(instance, plan.candidate.member.getParameterTypes(), converted);
        }
        for (DictCursor cursor = keywords.cursor(); cursor.advance(); ) {
            setProperty(instance, (PyStr) cursor.key, cursor.value);
        }
    }

    /** A setter also serves where a method has the property's name, as {@code length} has in StringBuilder. */
    private void setProperty(PyObject instance, PyStr name, Object value) {
        if (Descriptors.isData(instance.type().lookup(name))) {
            Attributes.set(instance, name, value);
            return;
        }
        String text = name.toString();
        String setter = text.isEmpty() ? "" : "set" + Character.toUpperCase(text.charAt(0)) + text.substring(1);
        if (type.lookup(PyStr.intern(setter)) == null) {
            throw Errors.typeError(type.name() + "() got the keyword argument '" + name
                    + "', but the class has no such property or field");
        }
        Calls.method(instance, setter, value);
    }

    /** The arguments of a record's canonical constructor. Those given by name are taken out of the dict. */
    private Object[] components(Object[] positional, PyDict keywords) {
        RecordComponent[] components = type.javaClass.getRecordComponents();
        Object[] args = Arrays.copyOf(positional, Math.max(components.length, positional.length));
        for (int i = positional.length; i < components.length; i++) {
            String name = components[i].getName();
            args[i] = keywords.remove(PyStr.of(name));
            args[i] = args[i] != null ? args[i] : keywords.remove(PyStr.of(name + "_"));
            if (args[i] == null) {
                throw Errors.typeError(type.name() + "() is missing the component '" + name + "'");
            }
        }
        if (keywords.size() > 0) {
            throw Errors.typeError(
                    type.name() + "() got an unexpected or repeated component '" + keywords.keyArray()[0] + "'");
        }
        return args;
    }
}
