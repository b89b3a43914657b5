package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.error.PyStopIteration;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Unraisable;
import dev.pyjc.runtime.text.PyStr;

/** Passes values and exceptions on to what a {@code yield from} or {@code await} is waiting for (PEP 380). */
public final class Delegation {
    private static final PyStr SEND = PyStr.intern("send");

    private Delegation() {}

    /**
     * Takes one step of {@code target}. If it yields, {@code outer} is left suspended at {@code site} and the value is
     * returned; otherwise {@code outer} goes on running and the result is returned.
     *
     * @param sent a value, or a {@link PyError} to raise
     */
    public static Object advance(Activation outer, Object target, Object sent, int site) {
        Activation inner = activationOf(target);
        Object value;
        if (inner != null && !(sent instanceof PyError)) {
            value = inner.resume(sent);
            if (inner.isDone()) {
                return value;
            }
        } else {
            value = stepOther(outer, target, sent);
            if (value instanceof Steppable.Result result) {
                return result.value;
            }
        }
        return suspend(outer, target, value, site);
    }

    /** Completes a step that a generator has been made to take. */
    public static Object outcome(Activation outer, PyGenerator inner, Object value, int site) {
        return inner.activation.isDone() ? value : suspend(outer, inner, value, site);
    }

    private static Object suspend(Activation outer, Object target, Object value, int site) {
        if (outer.delegate != target) {
            outer.delegate = target;
        }
        outer.state = site;
        return value;
    }

    @OutOfLine
    private static Object stepOther(Activation outer, Object target, Object sent) {
        if (sent instanceof PyError error
                && error.matches(Exc.GeneratorExit)
                && !(outer.owner() instanceof PyAsyncGenerator)) {
            close(target);
            throw error;
        }
        try {
            return step(target, sent);
        } catch (PyError error) {
            if (error.matches(Exc.StopIteration)) {
                return new Steppable.Result(PyStopIteration.valueOf(error.value));
            }
            throw error;
        }
    }

    private static Object step(Object target, Object sent) {
        if (target instanceof Steppable steppable) {
            return steppable.step(sent);
        }
        if (target instanceof Resumable resumable && !(target instanceof PyAsyncGenerator)) {
            Object value = resumable.activation().resume(sent);
            return resumable.activation().isDone() ? new Steppable.Result(value) : value;
        }
        if (sent instanceof PyError error) {
            Object method = Attributes.find(target, "throw");
            if (method == null) {
                throw error;
            }
            return Calls.call(method, error.value);
        }
        if (sent == Py.NONE && target instanceof PyIterator iterator && iterator.shape.builtin) {
            Object item = iterator.next();
            return item != null ? item : new Steppable.Result(Py.NONE);
        }
        Object next = sent == Py.NONE ? Types.of(target).slot(Slot.NEXT) : null;
        return next != null ? Descriptors.call(next, target) : Calls.method(target, SEND, sent);
    }

    private static void close(Object target) {
        Object method;
        try {
            method = Attributes.find(target, "close");
        } catch (PyError error) {
            Unraisable.report(error, "Exception ignored while closing generator " + Unraisable.repr(target), null);
            return;
        }
        if (method != null) {
            Calls.call(method);
        }
    }

    /** Returns the state machine of a generator or coroutine, or null for anything else. */
    public static Activation activationOf(Object target) {
        return target instanceof PyGenerator generator
                ? generator.activation
                : target instanceof PyCoroutine coroutine ? coroutine.activation : null;
    }
}
