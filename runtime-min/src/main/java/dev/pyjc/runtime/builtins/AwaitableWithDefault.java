package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.generator.Awaiting;
import dev.pyjc.runtime.generator.PyCoroutine;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;

/** What {@code anext(iterator, default)} returns: an awaitable that turns StopAsyncIteration into a result. */
final class AwaitableWithDefault extends PyObject {
    static final PyType TYPE = PyType.builtin("anext_awaitable", AwaitableWithDefault.class);

    private final Object awaitable;
    private final Object fallback;
    private Object iterator;

    AwaitableWithDefault(Object awaitable, Object fallback) {
        super(TYPE);
        this.awaitable = awaitable;
        this.fallback = fallback;
    }

    private Object forward(String method, Object... args) {
        if (iterator == null) {
            Object driven = Awaiting.iterator(awaitable);
            iterator = driven instanceof PyCoroutine ? Calls.method(driven, "__await__") : driven;
        }
        try {
            return Calls.apply(Attributes.get(iterator, method), args);
        } catch (PyError e) {
            throw e.matches(Exc.StopAsyncIteration) ? Errors.stopIteration(fallback) : e;
        }
    }

    @Method
    Object __await__() {
        return this;
    }

    @Method
    Object __iter__() {
        return this;
    }

    @Method
    Object __next__() {
        return forward("__next__");
    }

    /** Send a value to the wrapped awaitable. */
    @Method
    Object send(Object value) {
        return forward("send", value);
    }

    /** Raise an exception inside the wrapped awaitable. */
    @Method(value = "*args", name = "throw")
    Object throwInto(Object[] args) {
        return forward("throw", args);
    }

    /** Close the wrapped awaitable. */
    @Method
    Object close() {
        return forward("close");
    }
}
