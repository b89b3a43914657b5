package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.JavaBridge;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.ModuleMethods;

/** A namespace that an import statement gives. */
@Members(ModuleMethods.class)
public class PyModule extends PyObject {
    public static final PyType TYPE =
            PyType.builtin("module", PyModule.class).subclassable().withDict().weakReferable();

    private static final PyStr GETATTR = Slot.GETATTR.methodName;

    private final PyDict dict = new PyDict();

    /** A module with an empty dict, as {@code __new__} makes it. */
    @SuppressWarnings("this-escape") // Only the storage of PyObject is touched.
    public PyModule(PyType type) {
        super(type);
        InstanceStorage.setDict(this, dict);
    }

    @SuppressWarnings("this-escape") // Only the dict is filled.
    public PyModule(String name) {
        this(TYPE);
        initialize(PyStr.of(name), Py.NONE);
    }

    /** Sets the attributes that every module starts with. */
    public final void initialize(PyStr name, Object doc) {
        add("__name__", name);
        add("__doc__", doc);
        add("__package__", Py.NONE);
        add("__loader__", Py.NONE);
        add("__spec__", Py.NONE);
    }

    /** The module's globals, without those that {@link #supply} has not yet made. */
    public final PyDict dict() {
        return dict;
    }

    /** The module's globals, all of them. */
    public final PyDict completeDict() {
        complete();
        return dict;
    }

    public final void add(String name, Object value) {
        dict.putString(name, value);
    }

    /** Lets a native module make an attribute on first use; null if it has none of this name. */
    protected Object supply(PyStr name) {
        return null;
    }

    /** Makes every attribute that {@link #supply} can make. */
    protected void complete() {}

    /** Names that {@link #supply} knows, for a module that has too many to complete. */
    protected Object[] suppliedNames() {
        return Py.NO_ARGS;
    }

    /** The result of {@code dir()}, given the module's globals. */
    public final PyList names(PyDict globals) {
        PyDict names = globals.copy();
        for (Object name : suppliedNames()) {
            names.put(name, Py.NONE);
        }
        return PyList.wrap(names.keyArray());
    }

    /** A Python package also offers the classes and packages of the Java package of its name. */
    private Object javaMember(PyStr name) {
        JavaBridge java = dict.getString("__path__") == null
                ? null
                : Interpreter.current().importer.importlib.java();
        return java != null && dict.getString("__name__") instanceof PyStr own ? java.member(own + "." + name) : null;
    }

    /** Asks the module's hooks for a name that is not in its dict. Unless it is required, absence gives null. */
    public final Object missingAttribute(PyStr name, boolean required) {
        Object supplied = supply(name);
        if (supplied != null) {
            return supplied;
        }
        Object hook = dict.get(GETATTR);
        if (hook != null) {
            return Calls.call(hook, name);
        }
        if (required) {
            Object java = javaMember(name);
            if (java != null) {
                return java;
            }
            throw AttributeErrors.withContext(Errors.attributeError(ModuleMethods.missing(dict, name)), this, name);
        }
        return null;
    }
}
