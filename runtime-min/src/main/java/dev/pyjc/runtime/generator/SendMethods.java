package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.error.Errors;

/** {@code send}, {@code throw} and {@code close} of generators and coroutines. */
final class SendMethods {
    private SendMethods() {}

    /** Send a value into coroutine or generator code. Return the next value that is yielded, or raise StopIteration. */
    @Method("value, /")
    static Object send(Object self, Object value) {
        Activation activation = ((Resumable) self).activation();
        Object result = activation.resume(value);
        if (activation.isDone()) {
            throw Errors.stopIteration(result);
        }
        return result;
    }

    /** Raise an exception in coroutine or generator code, and then go on as send does. */
    @Method(value = "*args", name = "throw")
    static Object throwInto(Object self, Object[] args) {
        return send(self, Throwing.errorOf("throw", args));
    }

    /** Raise GeneratorExit inside coroutine or generator code. */
    @Method
    static Object close(Object self) {
        return ((Resumable) self).activation().close();
    }
}
