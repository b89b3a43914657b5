package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** This takes a binary file for reading a pickle data stream. */
final class PyUnpickler extends PyObject {
    static final PyType TYPE = PyType.builtin("_pickle.Unpickler", PyUnpickler.class)
            .subclassable()
            .withDict();

    PickleInput input;
    String encoding;
    String errors;
    /** An iterator of the out-of-band buffers, or null. */
    Object buffers;

    int protocol;
    PyDict memo = new PyDict();
    private boolean fixImports;
    private boolean running;

    PyUnpickler(PyType cls) {
        super(cls);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyUnpickler(cls);
    }

    @Method("file, " + PickleModule.LOAD_OPTIONS)
    void __init__(Object file, boolean fix, String textEncoding, String textErrors, Object outOfBand) {
        requireIdle();
        Object read = Attributes.find(file, "read");
        Object readLine = Attributes.find(file, "readline");
        if (read == null || readLine == null) {
            throw Errors.typeError("file must have 'read' and 'readline' attributes");
        }
        configure(new PickleInput(read, readLine), fix, textEncoding, textErrors, outOfBand);
    }

    void configure(PickleInput source, boolean fix, String textEncoding, String textErrors, Object outOfBand) {
        input = source;
        fixImports = fix;
        encoding = textEncoding;
        errors = textErrors;
        buffers = outOfBand == Py.NONE ? null : Iteration.iter(outOfBand);
        protocol = 0;
        memo = new PyDict();
    }

    private void requireIdle() {
        if (running) {
            throw Errors.runtimeError("Unpickler object is already used");
        }
    }

    /** Read a pickled object representation from the open file, and return the reconstituted object hierarchy. */
    @Method
    Object load() {
        if (input == null) {
            throw PickleModule.unpicklingError(
                    "Unpickler.__init__() was not called by " + Types.name(this) + ".__init__()");
        }
        synchronized (this) {
            requireIdle();
            running = true;
        }
        try {
            protocol = 0;
            return new PickleLoader(this).load();
        } finally {
            running = false;
        }
    }

    /** Return the object that a persistent ID stands for. */
    @Method
    Object persistent_load(Object pid) {
        throw PickleModule.unpicklingError(
                "A load persistent id instruction was encountered, but no persistent_load function was specified.");
    }

    /** Return an object from a specified module, which is imported if necessary. */
    @Method("module_name, global_name, /")
    Object find_class(Object moduleName, Object globalName) {
        PyTuple names = protocol < 3 && fixImports
                ? GlobalNames.translate(moduleName, globalName, "")
                : PyTuple.of(moduleName, globalName);
        Object module = GlobalNames.importModule(names.get(0));
        PyStr name = Attributes.name(names.get(1));
        if (protocol < 4 || name.toString().indexOf('.') < 0) {
            return Attributes.get(module, name);
        }
        try {
            return GlobalNames.resolve(module, GlobalNames.path(name));
        } catch (PyError e) {
            if (!e.matches(Exc.AttributeError)) {
                throw e;
            }
            throw Errors.attributeError(
                            "Can't resolve path " + Convert.repr(name) + " on module " + Convert.repr(names.get(0)))
                    .during(e);
        }
    }

    @Getter
    Object memo() {
        return new MemoProxy(() -> memo.copy(), () -> memo.clear());
    }

    @Setter
    void memo(Object value) {
        PyDict replacement = MemoProxy.contents(value, "an UnpicklerMemoProxy").copy();
        for (Object key : replacement.keyArray()) {
            if (Ints.unwrap(key) == null) {
                throw Errors.typeError("memo key must be integers");
            }
            if (Convert.toLong(key) < 0) {
                throw Errors.valueError("memo key must be positive integers.");
            }
        }
        memo = replacement;
    }
}
