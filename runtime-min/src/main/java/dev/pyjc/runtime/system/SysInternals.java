package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Subclasses;
import dev.pyjc.runtime.text.PyStr;

/** The functions of {@code sys} that ask about the insides of CPython, answered for the JVM. */
final class SysInternals {
    private SysInternals() {}

    /** Return False: no other process can inject code. */
    @Export
    static boolean is_remote_debug_enabled() {
        return false;
    }

    /** Raise RuntimeError: code cannot be injected into another process. */
    @Export("pid, script")
    static void remote_exec(int pid, Object script) {
        throw Errors.runtimeError("pyjc cannot run code in another process; attach a Java debugger to it");
    }

    /** Return False: there is no trampoline for the perf profiler. */
    @Export
    static boolean is_stack_trampoline_active() {
        return false;
    }

    /** Raise ValueError: there is no trampoline for the perf profiler. */
    @Export
    static void activate_stack_trampoline(PyStr backend) {
        throw Errors.valueError("perf trampoline not available; a Java profiler shows Python functions by name");
    }

    /** Leave the trampoline inactive, as it always is. */
    @Export
    static void deactivate_stack_trampoline() {}

    /** Return 0, which stands for unknown: the JVM does not count its objects. */
    @Export
    static int getallocatedblocks() {
        return 0;
    }

    /** Drop what classes have cached about their attributes. */
    @Export
    static void _clear_internal_caches() {
        for (PyType type : Subclasses.of(PyType.OBJECT).list()) {
            type.modified(null);
        }
        Frame.releaseIdle(ThreadState.current());
    }

    /** Do as _clear_internal_caches() does, which replaces this function. */
    @Export
    static void _clear_type_cache() {
        Warnings.warn(
                Exc.DeprecationWarning,
                "sys._clear_type_cache() is deprecated and scheduled for removal in a future"
                        + " version. Use sys._clear_internal_caches() instead.",
                1);
        _clear_internal_caches();
    }
}
