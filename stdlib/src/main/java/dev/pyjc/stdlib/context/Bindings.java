package dev.pyjc.stdlib.context;

import java.util.function.BiConsumer;

/** An immutable map from context variables to values: a trie on the digits of the variables' serial numbers. */
final class Bindings {
    private static final int DIGIT_BITS = 3;
    private static final int WIDTH = 1 << DIGIT_BITS;

    static final Bindings EMPTY = new Bindings(null, null, null, 0);

    /** The variable at this node, or null where it has been removed and only the children matter. */
    private final PyContextVar variable;

    private final Object value;
    private final Bindings[] children;
    private final int size;

    private Bindings(PyContextVar variable, Object value, Bindings[] children, int size) {
        this.variable = variable;
        this.value = value;
        this.children = children;
        this.size = size;
    }

    int size() {
        return size;
    }

    /** The variable's value, or null. */
    Object get(PyContextVar key) {
        long digits = key.serial;
        for (Bindings node = this; node != null; digits >>>= DIGIT_BITS) {
            if (node.variable == key) {
                return node.value;
            }
            node = node.children == null ? null : node.children[(int) digits & (WIDTH - 1)];
        }
        return null;
    }

    /** A map in which the variable has the value, or, for null, none. */
    Bindings with(PyContextVar key, Object newValue) {
        boolean present = get(key) != null;
        if (!present && newValue == null) {
            return this;
        }
        return update(key, key.serial, newValue, present ? (newValue == null ? -1 : 0) : 1);
    }

    private Bindings update(PyContextVar key, long digits, Object newValue, int growth) {
        if (size + growth == 0) {
            return EMPTY;
        }
        if (variable == key || (variable == null && growth > 0)) {
            return new Bindings(newValue == null ? null : key, newValue, children, size + growth);
        }
        Bindings[] copy = children == null ? new Bindings[WIDTH] : children.clone();
        int index = (int) digits & (WIDTH - 1);
        copy[index] = (copy[index] == null ? EMPTY : copy[index]).update(key, digits >>> DIGIT_BITS, newValue, growth);
        return new Bindings(variable, value, copy, size + growth);
    }

    void forEach(BiConsumer<PyContextVar, Object> action) {
        if (variable != null) {
            action.accept(variable, value);
        }
        if (children != null) {
            for (Bindings child : children) {
                if (child != null) {
                    child.forEach(action);
                }
            }
        }
    }
}
