package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.code.CodeFlags;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Iteration;

/** The awaitable protocol. */
public final class Awaiting {
    private Awaiting() {}

    /** Tells whether {@code await} takes the value as it is: a coroutine, or a generator marked as one. */
    public static boolean isCoroutine(Object value) {
        return value instanceof PyCoroutine
                || (value instanceof PyGenerator generator
                        && (generator.activation.linked.code.flags() & CodeFlags.ITERABLE_COROUTINE) != 0);
    }

    public static boolean isAwaitable(Object value) {
        return isCoroutine(value) || Types.of(value).slot(Slot.AWAIT) != null;
    }

    /** Returns what {@code await} drives: the coroutine itself, or the result of {@code __await__}. */
    public static Object iterator(Object awaitable) {
        if (isCoroutine(awaitable)) {
            return awaitable;
        }
        Object method = Types.of(awaitable).slot(Slot.AWAIT);
        if (method == null) {
            throw Errors.typeError("'" + Types.name(awaitable) + "' object can't be awaited");
        }
        Object iterator = Descriptors.call(method, awaitable);
        if (isCoroutine(iterator)) {
            throw Errors.typeError("__await__() returned a coroutine");
        }
        if (!Iteration.isIterator(iterator)) {
            throw Errors.typeError("__await__() returned non-iterator of type '" + Types.name(iterator) + "'");
        }
        return iterator;
    }
}
