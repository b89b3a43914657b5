package dev.pyjc.stdlib.thread;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.ExceptionDisplay;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.system.ThreadState;

/** The default of {@code threading.excepthook}. */
final class ThreadExceptHook {
    static final PyType ARGUMENTS =
            StructSequence.define("_thread._ExceptHookArgs", 4, "exc_type", "exc_value", "exc_traceback", "thread");

    private ThreadExceptHook() {}

    /** Print an exception that Thread.run() did not catch. */
    @Export
    static void _excepthook(Object args) {
        if (Types.of(args) != ARGUMENTS) {
            throw Errors.typeError("_thread.excepthook argument type must be ExceptHookArgs");
        }
        PyTuple fields = (PyTuple) args;
        if (fields.get(0) instanceof PyType type && type.isSubtype(Exc.SystemExit)) {
            return;
        }
        Object thread = fields.get(3);
        Object file = Sys.get("stderr");
        if ((file == null || file == Py.NONE) && thread != Py.NONE) {
            file = Attributes.get(thread, "_stderr");
        }
        if (file == null || file == Py.NONE) {
            return;
        }
        Object name = thread == Py.NONE ? null : Attributes.find(thread, "name");
        Sys.write(
                file, "Exception in thread " + Convert.str(name != null ? name : ThreadState.current().ident) + ":\n");
        Calls.method(file, "flush");
        ExceptionDisplay.print(file, fields.get(1), fields.get(2));
    }
}
