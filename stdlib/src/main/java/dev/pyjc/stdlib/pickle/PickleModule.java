package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Items;

/** Optimized implementation of the pickle module. */
@NativeModule("_pickle")
final class PickleModule {
    static final PyType ERROR = Exc.define("_pickle.PickleError", Exc.Exception);
    static final PyType PICKLING_ERROR = Exc.define("_pickle.PicklingError", ERROR);
    static final PyType UNPICKLING_ERROR = Exc.define("_pickle.UnpicklingError", ERROR);

    static final String DUMP_OPTIONS = "protocol=None, *, fix_imports=True, buffer_callback=None";
    static final String LOAD_OPTIONS = "*, fix_imports=True, encoding='ASCII', errors='strict', buffers=()";

    private PickleModule() {}

    @Init
    static void init(PyModule module) {
        module.add("PickleError", ERROR);
        module.add("PicklingError", PICKLING_ERROR);
        module.add("UnpicklingError", UNPICKLING_ERROR);
        module.add("Pickler", PyPickler.TYPE);
        module.add("Unpickler", PyUnpickler.TYPE);
        module.add("PickleBuffer", PickleBuffer.TYPE);
    }

    static PyError picklingError(String message) {
        return Errors.of(PICKLING_ERROR, message);
    }

    static PyError unpicklingError(String message) {
        return Errors.of(UNPICKLING_ERROR, message);
    }

    /** Returns one of the tables of {@code copyreg}. */
    static Object registry(String name) {
        return Attributes.get(Imports.module("copyreg"), name);
    }

    /** Looks a key up in any mapping, and returns null if it is missing. */
    static Object lookup(Object mapping, Object key) {
        if (Types.of(mapping) == PyDict.TYPE) {
            return ((PyDict) mapping).get(key);
        }
        try {
            return Items.get(mapping, key);
        } catch (PyError e) {
            if (e.matches(Exc.KeyError)) {
                return null;
            }
            throw e;
        }
    }

    /** Write a pickled representation of obj to the open file object file. */
    @Export("obj, file, " + DUMP_OPTIONS)
    static void dump(Object object, Object file, Object protocol, boolean fixImports, Object bufferCallback) {
        PyPickler pickler = new PyPickler(PyPickler.TYPE);
        pickler.__init__(file, protocol, fixImports, bufferCallback);
        pickler.dump(object);
    }

    /** Return the pickled representation of the object as a bytes object. */
    @Export("obj, " + DUMP_OPTIONS)
    static byte[] dumps(Object object, Object protocol, boolean fixImports, Object bufferCallback) {
        PyPickler pickler = new PyPickler(PyPickler.TYPE);
        pickler.configure(protocol, fixImports, bufferCallback);
        PickleOutput output = new PickleOutput(null);
        new PickleSaver(pickler, output).dump(object);
        return output.toBytes();
    }

    /** Read and return an object from the pickle data stored in a file. */
    @Export("file, " + LOAD_OPTIONS)
    static Object load(Object file, boolean fixImports, String encoding, String errors, Object buffers) {
        PyUnpickler unpickler = new PyUnpickler(PyUnpickler.TYPE);
        unpickler.__init__(file, fixImports, encoding, errors, buffers);
        return unpickler.load();
    }

    /** Read and return an object from the given pickle data. */
    @Export("data, /, " + LOAD_OPTIONS)
    static Object loads(Buffer data, boolean fixImports, String encoding, String errors, Object buffers) {
        PyUnpickler unpickler = new PyUnpickler(PyUnpickler.TYPE);
        unpickler.configure(new PickleInput(data), fixImports, encoding, errors, buffers);
        return unpickler.load();
    }
}
