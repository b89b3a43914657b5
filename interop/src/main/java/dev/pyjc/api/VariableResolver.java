package dev.pyjc.api;

/**
 * Supplies a variable each time that a script reads it.
 *
 * @see Scope#setResolver
 */
@FunctionalInterface
public interface VariableResolver {
    /** The result for a variable whose value is {@code None}. */
    Object NONE = new Object();

    /**
     * Returns the present value of a variable. It is not asked for special names such as {@code __import__}.
     *
     * @param name the variable's name
     * @return the value, or null if this resolver has no such variable
     */
    Object resolve(String name);
}
