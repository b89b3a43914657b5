package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;

/** The awaitable that __anext__ and asend return. */
@Members(AsyncStepMethods.class)
final class AsyncSend extends AsyncStep {
    static final PyType TYPE = PyType.builtin("async_generator_asend", AsyncSend.class);

    private final Object value;

    AsyncSend(PyAsyncGenerator generator, Object value) {
        super(TYPE, generator);
        this.value = value;
    }

    @Override
    public Object step(Object sent) {
        if (finished) {
            throw Errors.runtimeError("cannot reuse already awaited __anext__()/asend()");
        }
        if (started) {
            return drive(sent);
        }
        start("anext");
        return drive(sent == Py.NONE ? value : sent);
    }

    @Override
    String method() {
        return "asend";
    }
}
