package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.ObjectDir;

/** The built-in functions that look into namespaces, and {@code __import__}. */
public final class NamespaceBuiltins {
    private NamespaceBuiltins() {}

    static PyFrame caller() {
        PyFrame frame = Frames.current();
        if (frame == null) {
            throw Errors.of(Exc.SystemError, "frame does not exist");
        }
        return frame;
    }

    /** Return the dict of the current module's global variables. */
    @Export
    public static Object globals() {
        PyDict globals = Frames.currentGlobals();
        return globals != null ? globals : caller().globals();
    }

    /** Return the current scope's variables. In a function, this is a snapshot. */
    @Export
    public static Object locals() {
        return caller().locals();
    }

    /** Return the object's __dict__, or, without an argument, locals(). */
    @Export("object=?, /")
    public static Object vars(Object object) {
        Object dict = object == null ? locals() : Attributes.find(object, "__dict__");
        if (dict == null) {
            throw Errors.typeError("vars() argument must have __dict__ attribute");
        }
        return dict;
    }

    /** Return the sorted names of the object's attributes, or, without an argument, of the current scope. */
    @Export("object=?, /")
    public static Object dir(Object object) {
        if (object != null) {
            return ObjectDir.of(object);
        }
        PyList names = new PyList();
        names.extend(Calls.method(locals(), "keys"));
        Calls.method(names, "sort");
        return names;
    }

    /** Import a module, as the import statement does. Programs should use importlib.import_module() instead. */
    @Export("name, globals=?, locals=None, fromlist=(), level=0")
    public static Object __import__(Object name, Object globals, Object locals, Object fromlist, int level) {
        if (!(name instanceof PyStr text)) {
            throw Errors.typeError("module name must be a string");
        }
        return Interpreter.current().importer.importModule(text, globals, fromlist, level);
    }
}
