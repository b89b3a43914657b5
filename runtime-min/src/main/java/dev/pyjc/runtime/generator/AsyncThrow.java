package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;

/** The awaitable that athrow and aclose return. */
@Members(AsyncStepMethods.class)
final class AsyncThrow extends AsyncStep {
    static final PyType TYPE = PyType.builtin("async_generator_athrow", AsyncThrow.class);

    /** The arguments of athrow, or null for aclose. */
    private final Object[] args;

    AsyncThrow(PyAsyncGenerator generator, Object[] args) {
        super(TYPE, generator);
        this.args = args;
    }

    @Override
    public Object step(Object sent) {
        if (finished) {
            throw Errors.runtimeError("cannot reuse already awaited aclose()/athrow()");
        }
        boolean throwing = sent instanceof PyError;
        if (!throwing && generator.activation.isDone()) {
            finished = true;
            return new Result(Py.NONE);
        }
        Object next = sent;
        if (!started) {
            if (!throwing && !generator.stepping) {
                next = firstError(sent);
            }
            start(method());
        }
        return args == null ? driveToEnd(next) : drive(next);
    }

    private PyError firstError(Object sent) {
        if (generator.closed) {
            finished = true;
            throw Errors.withArgs(Exc.StopAsyncIteration);
        }
        if (sent != Py.NONE) {
            throw Errors.runtimeError("can't send non-None value to a just-started coroutine");
        }
        if (args == null) {
            generator.closed = true;
            return new PyError(Errors.instantiate(Exc.GeneratorExit));
        }
        if (args.length == 0) {
            Throwing.checkCount("athrow", args);
        }
        return Throwing.errorOf(args);
    }

    private Object driveToEnd(Object sent) {
        Object outcome;
        try {
            outcome = drive(sent);
        } catch (PyError error) {
            if (error.matches(Exc.StopAsyncIteration) || error.matches(Exc.GeneratorExit)) {
                return new Result(Py.NONE);
            }
            throw error;
        }
        if (outcome instanceof Result) {
            throw Errors.runtimeError("async generator ignored GeneratorExit");
        }
        return outcome;
    }

    @Override
    String method() {
        return args == null ? "aclose" : "athrow";
    }
}
