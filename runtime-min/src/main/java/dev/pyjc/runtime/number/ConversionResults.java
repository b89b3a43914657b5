package dev.pyjc.runtime.number;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;

/** Checks what the conversion methods {@code __int__}, {@code __float__} and {@code __complex__} return. */
final class ConversionResults {
    private ConversionResults() {}

    /** Warns when {@code result} belongs to a subclass of {@code expected}, and raises when it is anything else. */
    static void rejectInexact(String method, PyType expected, Object result) {
        if (!Types.isInstance(result, expected)) {
            throw Errors.typeError(method + " returned non-" + expected.name() + " (type " + Types.name(result) + ")");
        }
        Convert.warnOfSubclass(method, expected.name(), result);
    }
}
