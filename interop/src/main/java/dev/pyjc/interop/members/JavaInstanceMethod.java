package dev.pyjc.interop.members;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** The overloads of a Java instance method, not yet bound to an object. */
final class JavaInstanceMethod extends PyRoutine {
    static final PyType TYPE = PyType.builtin("jvm.JavaInstanceMethod", JavaInstanceMethod.class);

    private final JavaMethod.Family family;
    private final JavaMethod general;

    JavaInstanceMethod(JavaMethod.Family family) {
        super(TYPE);
        this.family = family;
        general = new JavaMethod(family, null);
    }

    @Override
    public Object bind(Object instance, PyType cls) {
        return instance == null ? this : new JavaMethod(family, instance);
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        family.refuseKeywords(names);
        if (args.length == 0) {
            throw Errors.typeError(family.all.title + "() is not static: call it on an instance");
        }
        return family.on(args[0]).call(family.target(args[0]), Arrays.copyOfRange(args, 1, args.length));
    }

    @Override
    public Object call1(Object self) {
        Object target = family.directTarget(self);
        Object result = target == null ? null : family.visible.hot0.call(target, null, null, null);
        return result != null ? result : super.call1(self);
    }

    @Override
    public Object call2(Object self, Object first) {
        Object target = family.directTarget(self);
        Object result = target == null ? null : family.visible.hot1.call(target, first, null, null);
        return result != null ? result : super.call2(self, first);
    }

    @Override
    public Object call3(Object self, Object first, Object second) {
        Object target = family.directTarget(self);
        Object result = target == null ? null : family.visible.hot2.call(target, first, second, null);
        return result != null ? result : super.call3(self, first, second);
    }

    @Override
    public Object call4(Object self, Object first, Object second, Object third) {
        Object target = family.directTarget(self);
        Object result = target == null ? null : family.visible.hot3.call(target, first, second, third);
        return result != null ? result : super.call4(self, first, second, third);
    }

    @Method("instance, owner=None, /")
    Object __get__(Object instance, Object owner) {
        return bind(Descriptors.instanceOf(instance, owner), null);
    }

    /** The name, docstring and so on are those of the general form. */
    @Method
    Object __getattr__(PyStr name) {
        return Attributes.get(general, name);
    }

    @Method
    Object __getitem__(Object types) {
        return general.__getitem__(types);
    }

    @Getter
    String __doc__() {
        return general.__doc__();
    }

    @Method
    String __repr__() {
        return general.__repr__();
    }
}
