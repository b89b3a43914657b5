package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.MemberTable;
import dev.pyjc.runtime.object.PyModule;

/** {@code sys._jit}, which is about CPython's own experimental compiler and not about the JVM's. */
final class JitQueries {
    private JitQueries() {}

    static PyModule create() {
        PyModule module = new PyModule("sys._jit");
        MemberTable.fill(module, "sys._jit", new JitQueries_Binding());
        return module;
    }

    /** Return False: this is not CPython. */
    @Export
    static boolean is_available() {
        return false;
    }

    /** Return False: this is not CPython. */
    @Export
    static boolean is_enabled() {
        return false;
    }

    /** Return False: this is not CPython. */
    @Export
    static boolean is_active() {
        return false;
    }
}
