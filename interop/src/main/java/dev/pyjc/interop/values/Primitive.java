package dev.pyjc.interop.values;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.lang.invoke.MethodType;

/** A primitive Java type. Call it to force that type on an argument; it also names the type in brackets and arrays. */
public final class Primitive extends PyObject {
    public static final PyType TYPE = PyType.builtin("jvm.Primitive", Primitive.class);

    public final Class<?> javaClass;

    public Primitive(Class<?> javaClass) {
        super(TYPE);
        this.javaClass = javaClass;
    }

    /** The wrapper class of a primitive type; any other class as it is. */
    public static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    /** The primitive type of a wrapper class; any other class as it is. */
    public static Class<?> unboxed(Class<?> type) {
        return MethodType.methodType(type).unwrap().returnType();
    }

    @Method
    Object __call__(Object value) {
        Object plain = value instanceof Forced forced ? forced.python() : value;
        if (javaClass == char.class && Convert.hasIndex(plain)) {
            plain = PyStr.ofCodePoint((int) Scalars.toRange(plain, 0, Character.MAX_VALUE, "char"));
        }
        return new Forced(
                javaClass, new Converter(javaClass).convert(javaClass == boolean.class ? Convert.truth(plain) : plain));
    }

    @Method
    String __repr__() {
        return "jvm.j" + javaClass.getName();
    }
}
