package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** Makes a function in a class receive neither an instance nor the class. */
@Members(FunctionWrapper.class)
public final class PyStaticMethod extends FunctionWrapper {
    public static final PyType TYPE = PyType.builtin("staticmethod", PyStaticMethod.class)
            .subclassable()
            .withDict()
            .generic();

    private PyStaticMethod(PyType cls) {
        super(cls);
    }

    public PyStaticMethod(Object function) {
        super(TYPE);
        this.function = function;
    }

    @Constructor("function, /")
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PyStaticMethod(cls);
    }

    @Override
    Object valueOn(PyType owner) {
        return function;
    }

    @Method
    Object __call__(Object[] args, PyStr[] names) {
        return Calls.apply(function, args, names);
    }
}
