package dev.pyjc.runtime.code;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;

/** The globals and built-ins under which some code of one module, and all code nested in it, runs. */
public final class GlobalScope {
    private static final PyStr BUILTINS = PyStr.intern("__builtins__");

    private static final PyStr NAME = PyStr.intern("__name__");

    public final PyDict globals;
    /** A dict, or any other mapping that {@code __builtins__} held. */
    public final Object builtins;

    private final CodeTable table;
    private final GlobalSite[] sites;

    GlobalScope(PyDict globals, Object builtins, CodeTable table) {
        this.globals = globals;
        this.builtins = builtins;
        this.table = table;
        sites = new GlobalSite[table.size()];
    }

    static Object builtinsOf(PyDict globals) {
        Object given = globals.get(BUILTINS);
        if (given != null) {
            return given instanceof PyModule module ? module.dict() : given;
        }
        Frame caller = Frame.top(ThreadState.current());
        return caller != null
                ? caller.linked().scope.builtins
                : Interpreter.current().builtins.dict();
    }

    /** Returns the one site of the global that a table entry names. */
    @OutOfLine
    GlobalSite site(int entry) {
        GlobalSite site = sites[entry];
        if (site == null) {
            site = new GlobalSite(table.name(entry), this, false);
            sites[entry] = site;
        }
        return site;
    }

    /** Returns the global {@code __name__}, or null. */
    Object moduleName() {
        return globals.get(NAME);
    }
}
