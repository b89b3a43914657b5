package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;

/** A bound, default or alias value: either given outright, or computed once by a function that takes a format. */
final class Deferred {
    private static final long VALUE_FORMAT = 1;

    private final Object function;
    private Object value;

    private Deferred(Object function, Object value) {
        this.function = function;
        this.value = value;
    }

    /** Returns a part with a known value, or an absent one for null. */
    static Deferred of(Object value) {
        return new Deferred(null, value);
    }

    /** Returns a part that a function computes, or an absent one for null. */
    static Deferred lazy(Object function) {
        return new Deferred(function, null);
    }

    Object valueOr(Object absent) {
        if (value == null && function != null) {
            value = Calls.call(function, VALUE_FORMAT);
        }
        return value == null ? absent : value;
    }

    /** Tells, without computing anything, whether there is a value other than NoDefault. */
    boolean isGiven() {
        return function != null || (value != null && value != NoDefault.INSTANCE);
    }

    /** Returns the callable that {@code annotationlib} evaluates in its formats, or None. */
    Object evaluator() {
        return function != null ? function : value == null ? Py.NONE : new ConstEvaluator(value);
    }
}
