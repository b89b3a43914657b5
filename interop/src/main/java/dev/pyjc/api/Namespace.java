package dev.pyjc.api;

import java.util.List;

/**
 * Named Python values: the variables of a {@link Scope}, or the members of a {@link PythonObject}. The <a
 * href="package-summary.html#values">package</a> describes how values are converted.
 */
public interface Namespace {
    /**
     * Returns the runtime that this belongs to.
     *
     * @return the runtime
     */
    PythonRuntime runtime();

    /**
     * Reads a value.
     *
     * @param name its name
     * @return the value, or null for {@code None}
     * @throws PythonException if there is no such name
     */
    Object get(String name);

    /**
     * Reads a value as a given type. Ask for {@link PythonObject} to get the Python object itself.
     *
     * @param <T> the type of the result
     * @param name its name
     * @param type the type to convert to
     * @return the value, or null for {@code None} unless the type is primitive
     * @throws PythonException if there is no such name, or the value does not fit the type
     */
    <T> T get(String name, Class<T> type);

    /**
     * Reads a value as a generic type, such as {@code List<Integer>}.
     *
     * @param <T> the type of the result
     * @param name its name
     * @param type the type to convert to
     * @return the value, or null for {@code None}
     * @throws PythonException if there is no such name, or the value does not fit the type
     */
    <T> T get(String name, TypeRef<T> type);

    /**
     * Assigns a value.
     *
     * @param name its name
     * @param value the value, or null for {@code None}
     */
    void set(String name, Object value);

    /**
     * Deletes a name.
     *
     * @param name the name
     * @return whether it was there
     */
    boolean remove(String name);

    /**
     * Tells whether a name has a value.
     *
     * @param name the name
     * @return whether {@link #get(String)} would find it
     */
    boolean contains(String name);

    /**
     * Lists the names, apart from special ones such as {@code __doc__}.
     *
     * @return an unmodifiable, sorted copy
     */
    List<String> names();

    /**
     * Calls a function or method.
     *
     * @param name its name
     * @param arguments the positional arguments
     * @return the result, or null for {@code None}
     * @throws PythonException if there is no such name, or the call raises
     */
    Object invoke(String name, Object... arguments);

    /**
     * Converts this to a Java type, or views it as an interface.
     *
     * <p>In a view, the method {@code lineTotal} calls {@code lineTotal} or {@code line_total}. Failing that, {@code
     * getUnitPrice}, {@code isUnitPrice} and {@code setUnitPrice} read and assign {@code unit_price}, and a method
     * without parameters reads a value that is not callable. A default method is used where Python has none. A
     * callable object can be viewed as any functional interface.
     *
     * @param <T> the type of the result
     * @param type the type to convert to
     * @return the converted value or the view
     * @throws PythonException if this does not fit the type, or lacks a method of the interface
     */
    <T> T as(Class<T> type);

    /**
     * Converts this to a generic type, as {@link #as(Class)} does.
     *
     * @param <T> the type of the result
     * @param type the type to convert to
     * @return the converted value or the view
     * @throws PythonException if this does not fit the type
     */
    <T> T as(TypeRef<T> type);
}
