package dev.pyjc.interop.members;

import dev.pyjc.interop.types.JavaExceptions;
import dev.pyjc.interop.values.Converter;

/** Converts the arguments of one Java method, calls it and converts the result, without reflection. */
public abstract class Invoker {
    /** The most arguments that it takes. */
    static final int MAX_ARGUMENTS = 3;

    protected Converter[] parameters;
    protected Converter result;

    protected Invoker() {}

    /** Takes the Java receiver and Python arguments, of which the unused are null; gives a Python value. */
    protected abstract Object invoke(Object target, Object first, Object second, Object third) throws Throwable;

    final Object call(Object target, Object first, Object second, Object third) {
        try {
            return invoke(target, first, second, third);
        } catch (Throwable thrown) {
            throw JavaExceptions.raised(thrown);
        }
    }
}
