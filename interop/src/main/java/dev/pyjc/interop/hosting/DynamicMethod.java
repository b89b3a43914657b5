package dev.pyjc.interop.hosting;

import dev.pyjc.api.DynamicObject;
import dev.pyjc.interop.crossing.Border;
import dev.pyjc.interop.crossing.Values;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;
import java.util.function.Supplier;

/** A special method through which a Java object answers an operation itself. */
final class DynamicMethod extends PyRoutine {
    static final PyType TYPE = PyType.builtin("jvm.DynamicMethod", DynamicMethod.class);

    /** The count of a method that takes any arguments. */
    static final int ANY_COUNT = -1;

    /** What a method does. The arguments and the result are Python values, and the first argument is self. */
    interface Body {
        Object run(DynamicObject self, Object[] args, PyStr[] names);
    }

    private final String name;
    private final int count;
    private final Body body;

    private DynamicMethod(String name, int count, Body body) {
        super(TYPE);
        this.name = name;
        this.count = count;
        this.body = body;
    }

    /** Defines a method that takes {@code count} arguments after self. */
    static void define(PyType type, String name, int count, Body body) {
        type.define(PyStr.intern(name), new DynamicMethod(name, count, body));
    }

    /** Asks the Java object, and gives its answer as a Python value, or null if it declines. */
    static Object ask(Supplier<Object> question) {
        Object answer = Border.current().inJava(question);
        return answer == DynamicObject.UNHANDLED ? null : Values.share(answer);
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        if (args.length == 0 || !(JavaObject.targetOf(args[0]) instanceof DynamicObject self)) {
            throw Errors.typeError(name + "() needs a DynamicObject as its first argument");
        }
        if (count != ANY_COUNT && (names != null || args.length != count + 1)) {
            throw Errors.typeError(name + "() takes " + count + " positional arguments");
        }
        return body.run(self, args, names);
    }

    @Method("instance, owner=None, /")
    Object __get__(Object instance, Object owner) {
        return bind(Descriptors.instanceOf(instance, owner), null);
    }

    @Getter
    String __name__() {
        return name;
    }
}
