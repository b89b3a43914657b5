package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.error.Errors;

/** {@code send}, {@code throw} and {@code close} of generators and coroutines. */
final class SendMethods {
    private SendMethods() {}

    /** Resume with a value. Return the next value that is yielded, or raise StopIteration. */
    @Method("value, /")
    static Object send(Object self, Object value) {
        Activation activation = ((Resumable) self).activation();
        Object result = activation.resume(value);
        if (activation.isDone()) {
            throw Errors.stopIteration(result);
        }
        return result;
    }

    /** Raise an exception where the code is suspended. Return the next value that is yielded, or raise StopIteration. */
    @Method(value = "*args", name = "throw")
    static Object throwInto(Object self, Object[] args) {
        return send(self, Throwing.errorOf("throw", args));
    }

    /** Raise GeneratorExit where the code is suspended. */
    @Method
    static Object close(Object self) {
        return ((Resumable) self).activation().close();
    }
}
