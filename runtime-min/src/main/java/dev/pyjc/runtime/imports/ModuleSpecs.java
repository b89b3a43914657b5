package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives modules their {@code __spec__} and {@code __loader__}. Before importlib has started, these objects have their
 * attributes but only a stand-in for their class, which is exchanged when it starts.
 */
public final class ModuleSpecs {
    /** The part of a bytecode file's name that tells which Python wrote it. */
    public static final String CACHE_TAG = "pyjc-314";

    private static final PyStr INITIALIZING = PyStr.intern("_initializing");

    private final List<PyObject> waitingSpecs = new ArrayList<>();
    private final List<PyObject> waitingLoaders = new ArrayList<>();
    private PyType specType = PendingImportlibObject.TYPE;
    private PyType loaderType = PendingImportlibObject.TYPE;
    private Object builtinImporter;

    ModuleSpecs() {}

    void describeNative(PyModule module, PyStr name) {
        PyObject spec = newSpec(name, builtinImporter, PyStr.intern("built-in"), Py.NONE, false);
        module.add("__package__", PyStr.EMPTY);
        module.add("__loader__", Py.noneIfNull(builtinImporter));
        module.add("__spec__", spec);
    }

    /** Sets the import-related attributes of the module for a Java package. */
    void describeJava(PyModule module, PyStr name, Object loader) {
        PyList locations = new PyList();
        module.add("__package__", name);
        module.add("__loader__", loader);
        module.add("__spec__", newSpec(name, loader, PyStr.intern("java"), locations, false));
        module.add("__path__", locations);
    }

    /** Sets the import-related attributes of a module that comes from a source file, and returns its spec. */
    Object describeSource(PyModule module, PyStr name, String file) {
        boolean isPackage =
                file.endsWith(SourceFinder.PACKAGE_FILE) && !name.toString().endsWith("__init__");
        int slash = file.lastIndexOf(File.separatorChar);
        Object locations = isPackage ? PyList.wrap(new Object[] {PyStr.of(file.substring(0, slash))}) : Py.NONE;
        PyStr origin = PyStr.of(file);
        Object loader = sourceLoader(name, origin);
        PyObject spec = newSpec(name, loader, origin, locations, true);
        module.add("__package__", isPackage ? name : PyStr.of(RelativeNames.parentOf(name.toString())));
        module.add("__loader__", loader);
        module.add("__spec__", spec);
        if (isPackage) {
            module.add("__path__", locations);
        }
        module.add("__file__", origin);
        String stem = file.substring(slash, file.length() - "py".length());
        module.add("__cached__", PyStr.of(file.substring(0, slash + 1) + "__pycache__" + stem + CACHE_TAG + ".pyc"));
        return spec;
    }

    /** A {@code SourceFileLoader}. */
    public synchronized Object sourceLoader(PyStr name, PyStr path) {
        PyObject loader = new PyObject(loaderType);
        set(loader, "name", name);
        set(loader, "path", path);
        if (loaderType == PendingImportlibObject.TYPE) {
            waitingLoaders.add(loader);
        }
        return loader;
    }

    private synchronized PyObject newSpec(PyStr name, Object loader, PyStr origin, Object locations, boolean located) {
        PyObject spec = new PyObject(specType);
        set(spec, "name", name);
        if (loader != null) {
            set(spec, "loader", loader);
        }
        set(spec, "origin", origin);
        set(spec, "loader_state", Py.NONE);
        set(spec, "submodule_search_locations", locations);
        set(spec, "_uninitialized_submodules", new PyList());
        set(spec, "_set_fileattr", located);
        set(spec, "_cached", Py.NONE);
        setInitializing(spec, false);
        if (specType == PendingImportlibObject.TYPE) {
            waitingSpecs.add(spec);
        }
        return spec;
    }

    private static void set(PyObject object, String name, Object value) {
        InstanceStorage.set(object, PyStr.intern(name), value);
    }

    synchronized void adoptSpecs(PyType type, Object nativeLoader) {
        specType = type;
        builtinImporter = nativeLoader;
        for (PyObject spec : waitingSpecs) {
            InstanceStorage.changeType(spec, type);
            if (InstanceStorage.get(spec, PyStr.intern("loader")) == null) {
                set(spec, "loader", nativeLoader);
            }
        }
        waitingSpecs.clear();
    }

    synchronized void adoptLoaders(PyType type) {
        loaderType = type;
        for (PyObject loader : waitingLoaders) {
            InstanceStorage.changeType(loader, type);
        }
        waitingLoaders.clear();
    }

    static void setInitializing(Object spec, boolean value) {
        InstanceStorage.set((PyObject) spec, INITIALIZING, value);
    }

    /** Whether the body of the module with this spec, which may be null, is still running. */
    public static boolean isInitializing(Object spec) {
        Object value = spec == null ? null : Attributes.find(spec, INITIALIZING);
        return value != null && Convert.truth(value);
    }
}
