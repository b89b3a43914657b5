package dev.pyjc.stdlib.support;

import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;

/** Tells numbers from other values. */
public final class Numerics {
    private Numerics() {}

    /** CPython's {@code PyNumber_Check}. */
    public static boolean isNumber(Object value) {
        return value instanceof Number
                || Convert.hasIndex(value)
                || Types.isInstance(value, PyComplex.TYPE)
                || Attributes.special(value, "__int__") != null
                || Attributes.special(value, "__float__") != null;
    }
}
