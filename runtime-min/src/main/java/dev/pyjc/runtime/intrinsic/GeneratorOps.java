package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.generator.Awaiting;
import dev.pyjc.runtime.generator.Delegation;
import dev.pyjc.runtime.generator.PyAsyncGenerator;
import dev.pyjc.runtime.generator.PyCoroutine;
import dev.pyjc.runtime.generator.PyGenerator;
import dev.pyjc.runtime.generator.Sink;
import dev.pyjc.runtime.generator.Unfinished;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.thread.Signals;

/**
 * Suspends and resumes. A method that starts a delegation returns the delegate's result, or if that yields, suspends
 * the generator and returns what it must yield too.
 */
public final class GeneratorOps {
    private GeneratorOps() {}

    private static void suspend(Frame frame, int site) {
        frame.position = site;
        frame.resumed.state = site;
    }

    /** Returns true if the frame's sink has taken the value, and otherwise suspends. */
    public static boolean offer(Object value, Frame frame, int site) {
        Sink sink = frame.sink;
        if (sink != null && sink.take(value)) {
            return true;
        }
        suspend(frame, site);
        return false;
    }

    public static boolean isSuspended(Frame frame) {
        return frame.resumed.isSuspended();
    }

    /** Returns the value of a {@code yield}, or raises what was thrown in. */
    public static Object received(Object sent) {
        if (sent instanceof PyError error) {
            throw error;
        }
        return sent;
    }

    @OutOfLine
    public static Object yieldFrom(Object iterable, Frame frame, int site) {
        frame.position = site;
        if (frame.sink != null && iterable instanceof PyGenerator generator) {
            return Delegation.outcome(
                    frame.resumed, generator, generator.activation().drain(frame.sink), site);
        }
        if (!(iterable instanceof PyCoroutine)) {
            return start(LoopOps.pythonIterator(iterable, frame, site), frame, site);
        }
        if (!Awaiting.isCoroutine(frame.resumed.owner())) {
            throw Errors.typeError("cannot 'yield from' a coroutine object in a non-coroutine generator");
        }
        return start(iterable, frame, site);
    }

    private static Object start(Object iterator, Frame frame, int site) {
        return Delegation.advance(frame.resumed, iterator, Py.NONE, site);
    }

    @OutOfLine
    public static Object await(Object awaitable, Frame frame, int site) {
        frame.position = site;
        if (!(awaitable instanceof PyCoroutine coroutine)) {
            return start(Awaiting.iterator(awaitable), frame, site);
        }
        if (coroutine.activation.isSuspended() && coroutine.activation.delegate != null) {
            throw Errors.runtimeError("coroutine is being awaited already");
        }
        return start(coroutine, frame, site);
    }

    public static Object awaitEnter(Object awaitable, Frame frame, int site) {
        return awaitResultOf("__aenter__", awaitable, frame, site);
    }

    public static Object awaitExit(Object awaitable, Frame frame, int site) {
        return awaitResultOf("__aexit__", awaitable, frame, site);
    }

    private static Object awaitResultOf(String method, Object awaitable, Frame frame, int site) {
        frame.position = site;
        if (!Awaiting.isAwaitable(awaitable)) {
            throw Errors.typeError("'async with' received an object from " + method
                    + " that does not implement __await__: " + Types.name(awaitable));
        }
        return await(awaitable, frame, site);
    }

    public static Object asyncIterator(Object iterable, Frame frame, int site) {
        frame.position = site;
        Object method = Types.of(iterable).slot(Slot.AITER);
        if (method == null) {
            throw Errors.typeError("'async for' requires an object with __aiter__ method, got " + Types.name(iterable));
        }
        Object iterator = Descriptors.call(method, iterable);
        if (Types.of(iterator).slot(Slot.ANEXT) == null) {
            throw Errors.typeError("'async for' received an object from __aiter__ that does not implement __anext__: "
                    + Types.name(iterator));
        }
        return iterator;
    }

    @OutOfLine
    public static Object awaitNext(Object iterator, Frame frame, int site) {
        frame.position = site;
        Signals.poll();
        if (iterator instanceof PyAsyncGenerator generator) {
            return start(generator.nextStep(), frame, site);
        }
        Object method = Types.of(iterator).slot(Slot.ANEXT);
        if (method == null) {
            throw Errors.typeError(
                    "'async for' requires an iterator with __anext__ method, got " + Types.name(iterator));
        }
        Object awaitable = Descriptors.call(method, iterator);
        Object steps;
        try {
            steps = Awaiting.iterator(awaitable);
        } catch (PyError error) {
            throw Errors.typeError("'async for' received an invalid object from __anext__: " + Types.name(awaitable))
                    .during(error)
                    .from(error.value);
        }
        return start(steps, frame, site);
    }

    /** Returns null, as an exhausted iterator does, if {@code thrown} ends an {@code async for}; else rethrows it. */
    public static Object endAsyncLoop(Throwable thrown) {
        PyError error = Errors.fromJava(thrown);
        if (!error.matches(Exc.StopAsyncIteration)) {
            throw error;
        }
        return null;
    }

    /** Like {@link #yieldFrom}, for the result of a call: a generator that it made is closed with this one. */
    @OutOfLine
    public static Object yieldFromResult(Object iterable, Frame frame, int site) {
        if (iterable instanceof PyGenerator generator) {
            Unfinished.entrust(generator, frame);
        }
        return yieldFrom(iterable, frame, site);
    }
}
