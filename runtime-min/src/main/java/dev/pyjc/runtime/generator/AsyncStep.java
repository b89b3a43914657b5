package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** An awaitable that runs an asynchronous generator up to its next {@code yield}. It can be awaited once. */
abstract class AsyncStep extends PyObject implements Steppable, Unfinished.Watched {
    final PyAsyncGenerator generator;
    boolean started;
    boolean finished;

    AsyncStep(PyType type, PyAsyncGenerator generator) {
        super(type);
        this.generator = generator;
    }

    /** Returns the name of the generator's method that made this. */
    abstract String method();

    @Override
    public final boolean needsFinalizer() {
        return !started && !finished;
    }

    /** Marks the first step, unless another awaitable of the generator is under way. */
    final void start(String operation) {
        if (generator.stepping) {
            finished = true;
            throw Errors.runtimeError(operation + "(): asynchronous generator is already running");
        }
        started = true;
        generator.stepping = true;
    }

    /** Resumes the generator. Returns what it awaits, or a Result with what it yields. */
    final Object drive(Object sent) {
        Activation activation = generator.activation;
        try {
            Object value = activation.resume(sent);
            if (activation.isDone()) {
                throw Errors.withArgs(Exc.StopAsyncIteration);
            }
            if (activation.delegate != null) {
                return value;
            }
            end();
            return new Result(value);
        } catch (PyError error) {
            generator.closed |= error.matches(Exc.StopAsyncIteration) || error.matches(Exc.GeneratorExit);
            end();
            throw error;
        }
    }

    private void end() {
        finished = true;
        generator.stepping = false;
    }
}
