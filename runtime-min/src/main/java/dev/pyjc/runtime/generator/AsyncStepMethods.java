package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;

/** The methods of the awaitables of an asynchronous generator. */
final class AsyncStepMethods {
    private AsyncStepMethods() {}

    @Method
    static Object __await__(Object self) {
        return self;
    }

    @Method
    static Object __iter__(Object self) {
        return self;
    }

    @Method
    static Object __next__(Object self) {
        return send(self, Py.NONE);
    }

    /** Resume the generator with a value. */
    @Method("value, /")
    static Object send(Object self, Object value) {
        return ((AsyncStep) self).stepOrStop(value);
    }

    /** Raise an exception in the generator. */
    @Method(value = "*args", name = "throw")
    static Object throwInto(Object self, Object[] args) {
        return send(self, Throwing.errorOf("throw", args));
    }

    /** Raise GeneratorExit in the generator. */
    @Method
    static void close(Object self) {
        AsyncStep step = (AsyncStep) self;
        try {
            if (!step.finished
                    && !(step.step(new PyError(Errors.instantiate(Exc.GeneratorExit))) instanceof Steppable.Result)) {
                throw Errors.runtimeError("coroutine ignored GeneratorExit");
            }
        } catch (PyError error) {
            if (!error.matches(Exc.StopAsyncIteration) && !error.matches(Exc.GeneratorExit)) {
                throw error;
            }
        }
    }

    @Method
    static void __del__(Object self) {
        AsyncStep step = (AsyncStep) self;
        if (step.needsFinalizer()) {
            PyStr owner = Convert.repr(step.generator.activation.qualifiedName());
            String message = "coroutine method '" + step.method() + "' of " + owner + " was never awaited";
            Warnings.warn(Exc.RuntimeWarning, message, 1);
        }
    }
}
