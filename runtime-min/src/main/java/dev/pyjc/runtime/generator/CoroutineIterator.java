package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** The iterator that a coroutine's __await__ returns. */
@Members(SendMethods.class)
final class CoroutineIterator extends PyObject implements Resumable {
    static final PyType TYPE = PyType.builtin("coroutine_wrapper", CoroutineIterator.class);

    private final Activation activation;

    CoroutineIterator(Activation activation) {
        super(TYPE);
        this.activation = activation;
    }

    @Override
    public Activation activation() {
        return activation;
    }

    @Method
    Object __iter__() {
        return this;
    }

    @Method
    Object __next__() {
        return SendMethods.send(this, Py.NONE);
    }
}
