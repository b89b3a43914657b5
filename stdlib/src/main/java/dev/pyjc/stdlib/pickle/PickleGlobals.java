package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** Saves classes, functions and other objects by the name under which a module holds them. */
final class PickleGlobals {
    private final PickleSaver saver;

    PickleGlobals(PickleSaver saver) {
        this.saver = saver;
    }

    void saveDefinition(Object value) {
        for (Object singleton : new Object[] {Py.NONE, Py.ELLIPSIS, Py.NOT_IMPLEMENTED}) {
            if (value == Types.of(singleton)) {
                saver.saveCall(value, PyType.TYPE, singleton);
                return;
            }
        }
        Object name = Attributes.find(value, "__qualname__");
        save(value, Convert.str(name != null ? name : Attributes.get(value, "__name__")));
    }

    void save(Object value, PyStr name) {
        String[] path = GlobalNames.path(name);
        Object module = moduleOf(value, name, path);
        Object code = saver.protocol < 2
                ? null
                : PickleModule.lookup(PickleModule.registry("_extension_registry"), PyTuple.of(module, name));
        if (code != null) {
            saveExtension(Convert.toLong(code));
            return;
        }
        if (saver.protocol >= 4) {
            saver.save(module);
            saver.save(name);
            saver.out.op(PickleOp.STACK_GLOBAL);
        } else {
            saveByAttributes(module, path);
        }
        saver.memoize(value);
    }

    private void saveExtension(long code) {
        if (code <= 0 || code > Integer.MAX_VALUE) {
            throw Errors.runtimeError("extension code " + code + " is out of range");
        }
        int width = code <= 0xFF ? 1 : code <= 0xFFFF ? 2 : 4;
        saver.out.op(PickleOp.EXT1 + width / 2, code, width);
    }

    /** The old protocols name only top-level objects, and reach nested ones by calls of getattr. */
    private void saveByAttributes(Object module, String[] path) {
        PickleOutput out = saver.out;
        for (int i = 1; i < path.length; i++) {
            saver.save(Attributes.get(Imports.module("builtins"), "getattr"));
            if (saver.protocol < 2) {
                out.op(PickleOp.MARK);
            }
        }
        PyStr top = PyStr.of(path[0]);
        PyTuple names =
                saver.options.fixImports ? GlobalNames.translate(module, top, "REVERSE_") : PyTuple.of(module, top);
        out.op(PickleOp.GLOBAL);
        out.line(encode(names.get(0), "module"));
        out.line(encode(names.get(1), "global"));
        for (int i = 1; i < path.length; i++) {
            saver.save(PyStr.of(path[i]));
            out.op(saver.protocol < 2 ? PickleOp.TUPLE : PickleOp.TUPLE2);
            out.op(PickleOp.REDUCE);
        }
    }

    private byte[] encode(Object name, String kind) {
        try {
            return Codecs.encode(Convert.str(name), saver.protocol == 3 ? "utf-8" : "ascii", "strict");
        } catch (PyError e) {
            if (!e.matches(Exc.UnicodeEncodeError)) {
                throw e;
            }
            throw PickleModule.picklingError("can't pickle " + kind + " identifier " + Convert.repr(name)
                            + " using pickle protocol " + saver.protocol)
                    .during(e);
        }
    }

    private static PyError unpicklable(Object value, String reason) {
        return PickleModule.picklingError("Can't pickle " + Convert.repr(value) + ": " + reason);
    }

    /** Returns the name of the module in which the name leads to the value. */
    private static Object moduleOf(Object value, PyStr name, String[] path) {
        if (Arrays.asList(path).contains("<locals>")) {
            throw PickleModule.picklingError("Can't pickle local object " + Convert.repr(value));
        }
        Object moduleName = Attributes.find(value, "__module__");
        if (moduleName == null || moduleName == Py.NONE) {
            moduleName = search(value, path);
        }
        Object module;
        try {
            module = GlobalNames.importModule(moduleName);
        } catch (PyError e) {
            boolean expected = e.matches(Exc.ImportError) || e.matches(Exc.ValueError);
            throw expected ? unpicklable(value, Convert.str(e.value).toString()).during(e) : e;
        }
        Object found;
        try {
            found = GlobalNames.resolve(module, path);
        } catch (PyError e) {
            throw e.matches(Exc.AttributeError)
                    ? unpicklable(value, "it's not found as " + moduleName + "." + name)
                            .during(e)
                    : e;
        }
        if (found != value) {
            throw unpicklable(value, "it's not the same object as " + moduleName + "." + name);
        }
        return moduleName;
    }

    private static Object search(Object value, String[] path) {
        PyStr main = PyStr.intern("__main__");
        PyDict modules = (PyDict) Calls.call(PyDict.TYPE, Sys.get("modules"));
        for (DictCursor entry = modules.cursor(); entry.advance(); ) {
            boolean skipped =
                    main.equals(entry.key) || PyStr.intern("__mp_main__").equals(entry.key);
            Object found = skipped || entry.value == Py.NONE ? null : entry.value;
            for (int i = 0; i < path.length && found != null; i++) {
                found = Attributes.find(found, path[i]);
            }
            if (found == value) {
                return entry.key;
            }
        }
        return main;
    }
}
