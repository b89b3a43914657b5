package dev.pyjc.stdlib.asyncio;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** What futures and tasks use of the asyncio package, which is still being imported when this module is. */
final class Library {
    private static final PyStr[] CONTEXT_KEYWORD = {PyStr.intern("context")};

    private final PyStr callSoon = PyStr.intern("call_soon");
    private final PyStr getDebug = PyStr.intern("get_debug");
    private PyType cancelledError;

    static Library current() {
        return Interpreter.current().state(Library.class);
    }

    static Object call(String module, String function, Object... args) {
        return Calls.method(Imports.module("asyncio." + module), function, args);
    }

    PyType cancelledError() {
        if (cancelledError == null) {
            cancelledError = (PyType) Attributes.get(Imports.module("asyncio.exceptions"), "CancelledError");
        }
        return cancelledError;
    }

    static PyError invalidState(String message) {
        return Errors.raise(call("exceptions", "InvalidStateError", PyStr.of(message)));
    }

    boolean isDebugging(Object loop) {
        PyRoutine method = Attributes.access(loop, getDebug).method(loop);
        return Convert.truth(method != null ? method.call1(loop) : Calls.call(Attributes.get(loop, getDebug)));
    }

    /** {@code loop.call_soon(callback, argument, context=context)}; the argument is null if there is none. */
    void callSoon(Object loop, Object callback, Object argument, Object context) {
        Object[] args = argument == null
                ? new Object[] {loop, callback, context}
                : new Object[] {loop, callback, argument, context};
        PyRoutine method = Attributes.access(loop, callSoon).method(loop);
        if (method != null) {
            method.call(args, CONTEXT_KEYWORD);
        } else {
            Calls.apply(Attributes.get(loop, callSoon), Arrays.copyOfRange(args, 1, args.length), CONTEXT_KEYWORD);
        }
    }
}
