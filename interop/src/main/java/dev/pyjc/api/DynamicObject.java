package dev.pyjc.api;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A Java object that answers Python's operations itself. Each method declines by default, and Python then raises its
 * usual error. An attribute that is declined is looked for among the object's public Java members.
 *
 * @see PropertyBag
 */
public interface DynamicObject {
    /** The result by which a method declines. Null stands for {@code None}. */
    Object UNHANDLED = new Object();

    /**
     * Answers {@code this.name}. It is not asked for special names such as {@code __class__}.
     *
     * @param name the attribute
     * @return the value, or {@link #UNHANDLED}
     */
    default Object getAttribute(String name) {
        return UNHANDLED;
    }

    /**
     * Answers {@code this.name = value}.
     *
     * @param name the attribute
     * @param value the new value
     * @return whether it was assigned
     */
    default boolean setAttribute(String name, Object value) {
        return false;
    }

    /**
     * Answers {@code del this.name}.
     *
     * @param name the attribute
     * @return whether it was deleted
     */
    default boolean deleteAttribute(String name) {
        return false;
    }

    /**
     * Answers {@code dir(this)}.
     *
     * @return the names of the attributes
     */
    default Set<String> attributeNames() {
        return Set.of();
    }

    /**
     * Answers {@code this(...)}.
     *
     * @param arguments the positional arguments
     * @param keywords the keyword arguments, in order
     * @return the result, or {@link #UNHANDLED}
     */
    default Object call(List<Object> arguments, Map<String, Object> keywords) {
        return UNHANDLED;
    }

    /**
     * Answers {@code this[key]}. Declining raises {@code IndexError} for an integer, and otherwise {@code KeyError}.
     *
     * @param key the index or key
     * @return the item, or {@link #UNHANDLED}
     */
    default Object getItem(Object key) {
        return UNHANDLED;
    }

    /**
     * Answers {@code this[key] = value}.
     *
     * @param key the index or key
     * @param value the new item
     * @return whether it was assigned
     */
    default boolean setItem(Object key, Object value) {
        return false;
    }

    /**
     * Answers {@code del this[key]}.
     *
     * @param key the index or key
     * @return whether it was deleted
     */
    default boolean deleteItem(Object key) {
        return false;
    }

    /**
     * Answers an operator with two operands, one of which is this object. For a comparison it is the left one.
     *
     * @param operator the operator
     * @param left the left operand
     * @param right the right operand
     * @return the result, or {@link #UNHANDLED} to let the other operand answer
     */
    default Object binary(Operator operator, Object left, Object right) {
        return UNHANDLED;
    }

    /**
     * Answers an operator whose only operand is this object.
     *
     * @param operator the operator
     * @return the result, or {@link #UNHANDLED}
     */
    default Object unary(Operator operator) {
        return UNHANDLED;
    }
}
