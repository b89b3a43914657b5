package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.MemberTable;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.collection.PyNamespace;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** {@code sys.monitoring}. Debuggers need it in order to be imported, but compiled code raises no events. */
final class Monitoring {
    private static final String EVENTS = "PY_START PY_RESUME PY_RETURN PY_YIELD CALL LINE INSTRUCTION JUMP BRANCH_LEFT"
            + " BRANCH_RIGHT STOP_ITERATION RAISE EXCEPTION_HANDLED PY_UNWIND PY_THROW RERAISE C_RETURN C_RAISE BRANCH";

    @Constant
    static final int DEBUGGER_ID = 0;

    @Constant
    static final int COVERAGE_ID = 1;

    @Constant
    static final int PROFILER_ID = 2;

    @Constant
    static final int OPTIMIZER_ID = 5;

    private Monitoring() {}

    static PyModule create() {
        PyModule module = new PyModule("sys.monitoring");
        MemberTable.fill(module, "sys.monitoring", new Monitoring_Binding());
        PyNamespace events = new PyNamespace().with("NO_EVENTS", 0L);
        long bit = 1;
        for (String event : EVENTS.split(" ", -1)) {
            events.with(event, bit);
            bit <<= 1;
        }
        module.add("events", events);
        module.add("DISABLE", new PyObject(PyType.OBJECT));
        module.add("MISSING", new PyObject(PyType.OBJECT));
        return module;
    }

    static PyError unsupported() {
        return Errors.notImplementedError(
                "pyjc compiles Python to JVM code, which cannot be traced from Python; use a Java debugger or profiler");
    }

    /** Raise NotImplementedError: compiled code raises no events. */
    @Export
    static void use_tool_id(int toolId, Object name) {
        throw unsupported();
    }

    /** Return None: no tool can be registered. */
    @Export
    static Object get_tool(int toolId) {
        return Py.NONE;
    }

    /** Return 0: no tool can ask for events. */
    @Export
    static int get_events(int toolId) {
        return 0;
    }

    /** Return 0: no tool can ask for events. */
    @Export
    static int get_local_events(int toolId, PyCode code) {
        return 0;
    }

    /** Raise NotImplementedError: compiled code raises no events. */
    @Export
    static void set_events(int toolId, int eventSet) {
        throw unsupported();
    }

    /** Raise NotImplementedError: compiled code raises no events. */
    @Export
    static void set_local_events(int toolId, PyCode code, int eventSet) {
        throw unsupported();
    }

    /** Accept None. Compiled code raises no events, so a function raises NotImplementedError. */
    @Export
    static void register_callback(int toolId, int event, Object func) {
        if (func != Py.NONE) {
            throw unsupported();
        }
    }

    /** Leave the identifier free, as every one is. */
    @Export
    static void free_tool_id(int toolId) {}

    /** Leave the identifier without events or callbacks, as every one is. */
    @Export
    static void clear_tool_id(int toolId) {}
}
