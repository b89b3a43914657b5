package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.object.PyMethod;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** Makes a function receive the class, and not an instance, as its first argument. */
@Members(FunctionWrapper.class)
public final class PyClassMethod extends FunctionWrapper {
    public static final PyType TYPE = PyType.builtin("classmethod", PyClassMethod.class)
            .subclassable()
            .withDict()
            .generic();

    private PyClassMethod(PyType cls) {
        super(cls);
    }

    public PyClassMethod(Object function) {
        super(TYPE);
        this.function = function;
    }

    @Constructor("function, /")
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PyClassMethod(cls);
    }

    @Override
    Object valueOn(PyType owner) {
        return new PyMethod(function, owner);
    }
}
