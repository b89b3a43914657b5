package dev.pyjc.api;

/**
 * A function of any number of arguments. Python can call one that is written in Java, and any Python callable converts
 * to one. Typed classes use it for a {@code Callable} that no interface of {@code java.util.function} fits.
 */
@FunctionalInterface
public interface PythonFunction {
    /**
     * Calls the function.
     *
     * @param arguments the positional arguments
     * @return the result, or null for {@code None}
     */
    Object call(Object... arguments);
}
