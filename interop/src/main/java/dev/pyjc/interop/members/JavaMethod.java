package dev.pyjc.interop.members;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.interop.values.Converter;
import dev.pyjc.interop.values.Ranking;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.AttributeErrors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.List;

/** The overloads of a Java method. Brackets, as in method[int, str], pick one by its parameter types. */
public final class JavaMethod extends PyObject {
    // This class serves static, mixed and protected methods, and all bound ones. Plain instance methods on a class are
    // JavaInstanceMethod, which calls need not bind.

    static final PyType TYPE = PyType.builtin("jvm.JavaMethod", JavaMethod.class);

    private static final Overloads NO_OVERLOADS = new Overloads("", List.of());

    private final Family family;
    private final Overloads overloads;

    /** The instance, or null while unbound. */
    @Field("__self__")
    final Object self;

    /** The Java object that the hot overloads are called on: null for a static call. */
    private final Object target;

    /** The overloads whose hot forms apply, which for an instance of a Python subclass are none. */
    private final Overloads direct;

    /** All the overloads of a name in one class, divided by who may call them. */
    static final class Family {
        final JavaType owner;
        final String name;
        final Overloads all;
        final Overloads visible;
        final Overloads statics;

        Family(JavaType owner, String name, Overloads all) {
            this.owner = owner;
            this.name = name;
            this.all = all;
            visible = all.filter(candidate -> !candidate.isProtected());
            statics = visible.filter(Candidate::isStatic);
        }

        /** An instance of a Python subclass also sees the protected overloads. */
        Overloads on(Object instance) {
            return Types.of(instance) instanceof JavaType ? visible : all;
        }

        /** The Java object of an instance of exactly this class, or else null. */
        Object directTarget(Object instance) {
            return instance instanceof JavaObject java && java.type() == owner ? JavaObject.attached(java) : null;
        }

        /** The Java object of an instance. A str or a number serves for the Java class that it converts to. */
        Object target(Object instance) {
            Object target = JavaObject.targetOf(instance);
            if (owner.javaClass.isInstance(target)) {
                return target;
            }
            if (instance == Py.NONE) {
                throw Errors.typeError("cannot call " + all.title + "() on None");
            }
            return new Converter(owner.javaClass).convert(instance);
        }

        void refuseKeywords(PyStr[] names) {
            if (names != null) {
                throw Errors.typeError(all.title + "() is a Java method, which takes no keyword arguments");
            }
        }
    }

    JavaMethod(Family family, Object self) {
        super(TYPE);
        this.family = family;
        this.self = self;
        overloads = self == null ? family.statics : family.on(self);
        target = family.directTarget(self);
        direct = self == null || target != null ? overloads : NO_OVERLOADS;
    }

    boolean isProtected() {
        return family.visible.candidates.isEmpty();
    }

    @Override
    public Object bind(Object instance, PyType cls) {
        if (self != null) {
            return this;
        }
        if (instance != null && isProtected() && Types.of(instance) instanceof JavaType) {
            throw AttributeErrors.missing(instance, PyStr.of(family.name));
        }
        return instance == null ? this : new JavaMethod(family, instance);
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        family.refuseKeywords(names);
        if (self != null) {
            return overloads.call(family.target(self), args);
        }
        if (overloads == family.all || args.length == 0 || overloads.accepts(args)) {
            return overloads.call(null, args);
        }
        if (family.all.candidates.stream().allMatch(Candidate::isStatic)
                || new Converter(family.owner.javaClass).cost(args[0]) == Ranking.IMPOSSIBLE) {
            return overloads.call(null, args);
        }
        return family.on(args[0]).call(family.target(args[0]), Arrays.copyOfRange(args, 1, args.length));
    }

    @Override
    public Object call0() {
        Object result = direct.hot0.call(target, null, null, null);
        return result != null ? result : super.call0();
    }

    @Override
    public Object call1(Object first) {
        Object result = direct.hot1.call(target, first, null, null);
        return result != null ? result : super.call1(first);
    }

    @Override
    public Object call2(Object first, Object second) {
        Object result = direct.hot2.call(target, first, second, null);
        return result != null ? result : super.call2(first, second);
    }

    @Override
    public Object call3(Object first, Object second, Object third) {
        Object result = direct.hot3.call(target, first, second, third);
        return result != null ? result : super.call3(first, second, third);
    }

    @Method("instance, owner=None, /")
    Object __get__(Object instance, Object owner) {
        return bind(Descriptors.instanceOf(instance, owner), null);
    }

    @Method
    Object __getitem__(Object types) {
        return new JavaMethod(new Family(family.owner, family.name, family.all.select(types)), self);
    }

    @Getter
    String __name__() {
        return family.name;
    }

    @Getter
    String __qualname__() {
        return family.all.title;
    }

    @Getter
    String __doc__() {
        return family.all.describe();
    }

    @Method
    Object __eq__(Object other) {
        return other instanceof JavaMethod that
                ? (Object) (family == that.family && Comparisons.same(Py.noneIfNull(self), Py.noneIfNull(that.self)))
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    long __hash__() {
        return family.hashCode();
    }

    @Method
    String __repr__() {
        return "<" + (self == null ? "" : "bound ") + "Java method " + family.all.title + ">";
    }
}
