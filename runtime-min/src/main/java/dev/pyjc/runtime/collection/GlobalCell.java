package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.number.Boxes;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;

/**
 * Where a global variable lives once compiled code has asked for it. The dict of globals holds the cell in place of
 * the value, so both always agree. A cell can hold a number without its box, which keeps module-level loops from
 * allocating.
 */
public final class GlobalCell {
    /** In {@link #value}: the number is {@link #integer}. */
    public static final Object INTEGER = new Object();

    /** In {@link #value}: the number is {@link #real}. */
    public static final Object REAL = new Object();

    /** The value, one of the two markers, or null while the name is unbound. */
    public Object value;

    public long integer;
    public double real;

    private final PyDict owner;
    private final PyStr name;

    GlobalCell(PyDict owner, PyStr name) {
        this.owner = owner;
        this.name = name;
    }

    public PyStr name() {
        return name;
    }

    /** The value, or null while the name is unbound. */
    public Object get() {
        Object held = value;
        if (held == INTEGER) {
            return Boxes.of(integer);
        }
        return held == REAL ? (Object) real : held;
    }

    public void set(Object newValue) {
        if (value == null) {
            owner.put(name, newValue);
        } else {
            value = newValue;
        }
    }

    public void setLong(long number) {
        integer = number;
        if (value != INTEGER) {
            mark(INTEGER, number);
        }
    }

    public void setDouble(double number) {
        real = number;
        if (value != REAL) {
            mark(REAL, number);
        }
    }

    /** Another thread must not see the marker before the number, so with threads the box is stored instead. */
    private void mark(Object marker, Object boxed) {
        set(value == null || Concurrency.active ? boxed : marker);
    }
}
