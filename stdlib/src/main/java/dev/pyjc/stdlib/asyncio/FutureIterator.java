package dev.pyjc.stdlib.asyncio;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.generator.Steppable;
import dev.pyjc.runtime.generator.Throwing;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** What {@code await} drives for a future: it yields the future until that is done. */
final class FutureIterator extends PyObject implements Steppable {
    static final PyType TYPE = PyType.builtin("_asyncio.FutureIter", FutureIterator.class);

    private static final Result NONE = new Result(Py.NONE);

    private final PyFuture future;

    FutureIterator(PyFuture future) {
        super(TYPE);
        this.future = future;
    }

    @Override
    public Object step(Object sent) {
        if (sent instanceof PyError error) {
            throw error;
        } else if (future.done()) {
            Object value = future.takeResult();
            return value == Py.NONE ? NONE : new Result(value);
        } else if (future.blocking) {
            throw Errors.runtimeError("await wasn't used with future");
        }
        future.blocking = true;
        return future;
    }

    @Method
    Object __iter__() {
        return this;
    }

    @Method
    Object __next__() {
        return stepOrStop(Py.NONE);
    }

    @Method
    Object send(Object value) {
        return stepOrStop(value);
    }

    @Method(value = "*args", name = "throw")
    Object throwInto(Object[] args) {
        throw Throwing.errorOf("throw", args);
    }

    @Method
    void close() {
        // The iterator has no state of its own to give up.
    }
}
