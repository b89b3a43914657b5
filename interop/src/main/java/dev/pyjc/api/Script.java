package dev.pyjc.api;

/** Source that is compiled once, and can run any number of times in the scopes of one runtime, also in parallel. */
public interface Script {
    /**
     * Runs the script.
     *
     * @param scope where its global variables live
     * @return the value of the last statement if that is an expression, and otherwise null
     * @throws PythonException if the script raises
     * @throws IllegalArgumentException if the scope belongs to another runtime
     */
    Object run(Scope scope);

    /**
     * Runs the script, and converts its value.
     *
     * @param <T> the type of the result
     * @param scope where its global variables live
     * @param type the type to convert to
     * @return the value of the last statement if that is an expression, and otherwise null
     * @throws PythonException if the script raises, or its value does not fit the type
     * @throws IllegalArgumentException if the scope belongs to another runtime
     */
    <T> T run(Scope scope, Class<T> type);
}
