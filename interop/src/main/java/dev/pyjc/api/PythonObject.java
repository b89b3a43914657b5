package dev.pyjc.api;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A live Python object. Its {@code equals}, {@code hashCode} and {@code toString} are Python's {@code ==}, {@code hash}
 * and {@code str}. Handed back to its runtime it is the object itself; any other runtime sees this Java handle.
 */
public interface PythonObject extends Namespace, Iterable<Object> {
    /**
     * Calls this object.
     *
     * @param arguments the positional arguments
     * @return the result, or null for {@code None}
     * @throws PythonException if the call raises
     */
    Object call(Object... arguments);

    /**
     * Calls this object with keyword arguments too.
     *
     * @param arguments the positional arguments
     * @param keywords the keyword arguments
     * @return the result, or null for {@code None}
     * @throws PythonException if the call raises
     */
    Object callWithKeywords(List<?> arguments, Map<String, ?> keywords);

    /**
     * Tells whether this object can be called.
     *
     * @return the result of Python's {@code callable}
     */
    boolean isCallable();

    /**
     * Reads {@code this[key]}.
     *
     * @param key an index or a key
     * @return the item, or null for {@code None}
     * @throws PythonException if there is no such item
     */
    Object getItem(Object key);

    /**
     * Assigns {@code this[key]}.
     *
     * @param key an index or a key
     * @param value the item, or null for {@code None}
     */
    void setItem(Object key, Object value);

    /**
     * Starts to iterate over this object. The iterator reads one item ahead to answer {@code hasNext}.
     *
     * @return the items
     * @throws PythonException if this object is not iterable
     */
    @Override
    Iterator<Object> iterator();

    /**
     * Returns the name of this object's class.
     *
     * @return a name such as {@code list} or {@code decimal.Decimal}
     */
    String typeName();

    /**
     * Returns the docstring, without the indentation that it has in the source.
     *
     * @return the docstring, or nothing if there is none
     */
    Optional<String> doc();

    /**
     * Describes the parameters of this callable object, as {@code inspect.signature} does.
     *
     * @return the signature
     * @throws PythonException if this object is not callable, or has no known signature
     */
    Signature signature();
}
