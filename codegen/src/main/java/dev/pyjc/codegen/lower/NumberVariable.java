package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Emitter;
import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.JvmType;
import dev.pyjc.codegen.emit.Local;

/**
 * A variable that can hold a number without its box. Beside the reference it has a long, a double or both. Each of
 * these holds the value if that is of its type, and otherwise says so: the long by {@code LongOps.NONE}, the double by
 * NaN. The reference is null while no box has been needed.
 */
final class NumberVariable {
    /** Null if the variable is not expected to hold an int. */
    final Local integer;
    /** Null if it is not expected to hold a float. */
    final Local real;

    final Local boxed;
    private final Emitter code;

    /** Adds the unboxed parts to a local, and sets them from its present value. */
    NumberVariable(Emitter code, Local boxed, Hint hint) {
        this.code = code;
        this.boxed = boxed;
        integer = hint.mayBeInt() ? code.newLocal(JvmType.LONG) : null;
        real = hint.mayBeFloat() ? code.newLocal(JvmType.DOUBLE) : null;
        unbox();
    }

    private void unbox() {
        if (integer != null) {
            code.load(boxed);
            code.call(Helper.LONGS, "of", "O>J");
            code.store(integer);
        }
        if (real != null) {
            code.load(boxed);
            code.call(Helper.DOUBLES, "of", "O>D");
            code.store(real);
        }
    }

    /** Pushes the value as an object, or null if the variable is unbound. */
    void load() {
        code.load(boxed);
        if (integer != null) {
            code.load(integer);
            code.call(Helper.LONGS, "boxUnless", "OJ>O");
        }
        if (real != null) {
            code.load(real);
            code.call(Helper.DOUBLES, "boxUnless", "OD>O");
        }
        code.dup();
        code.store(boxed);
    }

    boolean holds(JvmType type) {
        return (type == JvmType.LONG ? integer : real) != null;
    }

    /** Assigns the value on the stack: an object, or a valid number of a type that the variable {@link #holds}. */
    void store() {
        JvmType type = code.peek(0);
        if (type != JvmType.LONG && type != JvmType.DOUBLE) {
            code.store(boxed);
            unbox();
            return;
        }
        code.store(type == JvmType.LONG ? integer : real);
        code.pushNull();
        code.store(boxed);
        if (type == JvmType.LONG && real != null) {
            code.pushDouble(Double.NaN);
            code.store(real);
        } else if (type == JvmType.DOUBLE && integer != null) {
            code.pushLong(Long.MIN_VALUE);
            code.store(integer);
        }
    }
}
