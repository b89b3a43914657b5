package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.error.Errors;

/** An iterator written in Java that {@code await} can drive to its result without a StopIteration. */
public interface Steppable {
    /** What {@link #step} returns at the end. */
    final class Result {
        public final Object value;

        public Result(Object value) {
            this.value = value;
        }
    }

    /**
     * Returns the next value to yield, or a {@link Result}.
     *
     * @param sent a value, or a {@link PyError} to raise
     */
    Object step(Object sent);

    /** Takes a step as {@code send} does in Python, raising StopIteration at the end. */
    default Object stepOrStop(Object sent) {
        Object outcome = step(sent);
        if (outcome instanceof Result result) {
            throw Errors.stopIteration(result.value);
        }
        return outcome;
    }
}
