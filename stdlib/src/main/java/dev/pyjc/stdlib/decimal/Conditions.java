package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.List;

/** The exceptional conditions, as bits, and the exception classes that stand for them. */
final class Conditions {
    static final int CLAMPED = 1;
    static final int CONVERSION_SYNTAX = 1 << 1;
    static final int DIVISION_IMPOSSIBLE = 1 << 2;
    static final int DIVISION_UNDEFINED = 1 << 3;
    static final int INVALID_OPERATION = 1 << 4;
    static final int INVALID_CONTEXT = 1 << 5;
    static final int DIVISION_BY_ZERO = 1 << 6;
    static final int INEXACT = 1 << 7;
    static final int FLOAT_OPERATION = 1 << 8;
    static final int OVERFLOW = 1 << 9;
    static final int ROUNDED = 1 << 10;
    static final int SUBNORMAL = 1 << 11;
    static final int UNDERFLOW = 1 << 12;

    /** All that the signal InvalidOperation covers. */
    static final int INVALID =
            CONVERSION_SYNTAX | DIVISION_IMPOSSIBLE | DIVISION_UNDEFINED | INVALID_OPERATION | INVALID_CONTEXT;

    /** An exception class with its bits. */
    record Signal(PyType type, int bits) {}

    static final PyType BASE = Exc.define("decimal.DecimalException", Exc.ArithmeticError);

    private static final PyType INVALID_TYPE = Exc.define("decimal.InvalidOperation", BASE);
    private static final PyType INEXACT_TYPE = Exc.define("decimal.Inexact", BASE);
    private static final PyType ROUNDED_TYPE = Exc.define("decimal.Rounded", BASE);
    private static final PyType SUBNORMAL_TYPE = Exc.define("decimal.Subnormal", BASE);

    /** The keys of flags and traps. When several are trapped at once, the first is raised. */
    static final List<Signal> SIGNALS = List.of(
            new Signal(INVALID_TYPE, INVALID),
            new Signal(Exc.define("decimal.FloatOperation", BASE, Exc.TypeError), FLOAT_OPERATION),
            new Signal(Exc.define("decimal.DivisionByZero", BASE, Exc.ZeroDivisionError), DIVISION_BY_ZERO),
            new Signal(Exc.define("decimal.Overflow", INEXACT_TYPE, ROUNDED_TYPE), OVERFLOW),
            new Signal(Exc.define("decimal.Underflow", INEXACT_TYPE, ROUNDED_TYPE, SUBNORMAL_TYPE), UNDERFLOW),
            new Signal(SUBNORMAL_TYPE, SUBNORMAL),
            new Signal(INEXACT_TYPE, INEXACT),
            new Signal(ROUNDED_TYPE, ROUNDED),
            new Signal(Exc.define("decimal.Clamped", BASE), CLAMPED));

    /** The kinds of InvalidOperation. */
    static final List<Signal> CAUSES = List.of(
            new Signal(INVALID_TYPE, INVALID_OPERATION),
            new Signal(Exc.define("decimal.ConversionSyntax", INVALID_TYPE), CONVERSION_SYNTAX),
            new Signal(Exc.define("decimal.DivisionImpossible", INVALID_TYPE), DIVISION_IMPOSSIBLE),
            new Signal(
                    Exc.define("decimal.DivisionUndefined", INVALID_TYPE, Exc.ZeroDivisionError), DIVISION_UNDEFINED),
            new Signal(Exc.define("decimal.InvalidContext", INVALID_TYPE), INVALID_CONTEXT));

    private Conditions() {}

    static int bitsOf(Object type) {
        for (Signal signal : SIGNALS) {
            if (signal.type == type) {
                return signal.bits;
            }
        }
        throw unknownSignal();
    }

    static PyError unknownSignal() {
        return Errors.keyError(PyStr.of("valid values for signals are:\n"
                + "  [InvalidOperation, FloatOperation, DivisionByZero,\n"
                + "   Overflow, Underflow, Subnormal, Inexact, Rounded,\n   Clamped]"));
    }

    static PyList typesOf(List<Signal> candidates, int bits) {
        PyList types = new PyList();
        for (Signal signal : candidates) {
            if ((bits & signal.bits) != 0) {
                types.append(signal.type);
            }
        }
        return types;
    }

    /** The exception for some trapped conditions. Its argument lists them all. */
    static PyError error(int trapped) {
        PyList all = typesOf(CAUSES, trapped);
        all.extend(typesOf(SIGNALS, trapped & ~INVALID));
        return Errors.withArgs((PyType) typesOf(SIGNALS, trapped).get(0), all);
    }

    /** The names of signals, as the repr of a context lists them. */
    static String names(int bits) {
        List<String> names = new ArrayList<>();
        for (int mask : new int[] {
            CLAMPED, INVALID, DIVISION_BY_ZERO, INEXACT, FLOAT_OPERATION, OVERFLOW, ROUNDED, SUBNORMAL, UNDERFLOW
        }) {
            if ((bits & mask) != 0) {
                names.add(((PyType) typesOf(SIGNALS, mask).get(0)).name());
            }
        }
        return names.toString();
    }
}
