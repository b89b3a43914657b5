package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;

/** Converts arguments that are the number of a user or of a group. */
public final class AccountNumbers {
    private static final long HIGHEST = 0xFFFFFFFEL;

    private AccountNumbers() {}

    /** The number, or -1; {@code kind} is "uid" or "gid". */
    public static long of(Object value, String kind) {
        if (!Convert.hasIndex(value)) {
            throw Errors.typeError(kind + " should be integer, not " + Types.name(value));
        }
        Object index = Convert.index(value);
        if (index instanceof Long id && id >= -1 && id <= HIGHEST) {
            return id;
        }
        boolean negative = Convert.toBigInteger(index).signum() < 0;
        throw Errors.overflowError(kind + (negative ? " is less than minimum" : " is greater than maximum"));
    }

    static long ofExtraGroup(Object value) {
        if (Ints.unwrap(value) instanceof Long id && id >= 0 && id <= HIGHEST) {
            return id;
        }
        throw Errors.valueError("invalid group id");
    }
}
