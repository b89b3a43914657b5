package dev.pyjc.interop.values;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;

/** A value that Java receives as one certain primitive type, or as its wrapper. */
public final class Forced extends PyObject {
    static final PyType TYPE = PyType.builtin("jvm.Forced", Forced.class);

    public final Class<?> javaClass;
    final Object boxed;

    Forced(Class<?> javaClass, Object boxed) {
        super(TYPE);
        this.javaClass = javaClass;
        this.boxed = boxed;
    }

    /** The plain Python value. */
    Object python() {
        return ToPython.value(boxed);
    }

    @Method
    Object __index__() {
        return boxed instanceof Character character ? (Object) (long) character : Convert.index(python());
    }

    @Method
    Object __int__() {
        return boxed instanceof Character ? __index__() : Calls.call(PyIntObject.TYPE, python());
    }

    @Method
    double __float__() {
        return Convert.toDouble(boxed instanceof Character ? __index__() : python());
    }

    @Method
    boolean __bool__() {
        return Convert.truth(python());
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        return Comparisons.compare(op, python(), other instanceof Forced that ? that.python() : other);
    }

    @Method
    long __hash__() {
        return Hashing.hash(python());
    }

    @Method
    String __repr__() {
        return "jvm.j" + javaClass.getName() + "(" + Convert.repr(python()) + ")";
    }
}
