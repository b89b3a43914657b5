package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.ops.Iteration;

/**
 * Takes what a generator yields while a built-in such as {@code sum} or {@code list} runs it to its end, so that the
 * generator need not stop for each item. It takes only what needs no Python code and cannot fail, so no one can tell.
 */
public abstract class Sink {
    /** Returns false, having done nothing, for a value that is to be yielded after all. */
    public abstract boolean take(Object value);

    /** Returns the next item of an iterator that this does not take, or null at the end. Only generators offer any. */
    public final Object next(Object iterator) {
        if (iterator instanceof PyGenerator generator) {
            Object value = generator.activation.drain(this);
            return generator.activation.isDone() ? null : value;
        }
        return Iteration.next(iterator);
    }
}
