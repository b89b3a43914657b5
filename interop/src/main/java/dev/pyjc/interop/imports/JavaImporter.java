package dev.pyjc.interop.imports;

import dev.pyjc.interop.members.JavaMembers;
import dev.pyjc.interop.process.JavaThreads;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.interop.types.JavaTypes;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.imports.JavaBridge;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Finds Java packages and classes. It comes last on sys.meta_path, so a Python module of the same name wins. */
final class JavaImporter extends PyObject implements JavaBridge {
    static final PyType TYPE = PyType.builtin("jvm.JavaImporter", JavaImporter.class);

    JavaImporter() {
        super(TYPE);
    }

    /** A class or a new package for a dotted name, in which a keyword may carry a trailing underscore; or null. */
    static Object find(String dottedName) {
        String name = dottedName.contains("_")
                ? Arrays.stream(dottedName.split("\\.", -1))
                        .map(JavaImporter::unescape)
                        .collect(Collectors.joining("."))
                : dottedName;
        JavaPackages packages = JavaPackages.current();
        if (packages.isPackage(name)) {
            return new JavaPackage(dottedName);
        }
        int dot = name.lastIndexOf('.');
        if (dot < 0 ? packages.isInDefaultPackage(name) : packages.isPackage(name.substring(0, dot))) {
            Class<?> found = packages.findClass(name);
            return found == null ? null : JavaTypes.of(found);
        }
        if (dot >= 0 && find(name.substring(0, dot)) instanceof JavaType outer) {
            return Attributes.find(outer, name.substring(dot + 1)) instanceof JavaType nested ? nested : null;
        }
        return null;
    }

    private static String unescape(String part) {
        String bare = part.substring(0, Math.max(part.length() - 1, 0));
        return part.endsWith("_") && JavaMembers.spelling(bare).equals(part) ? bare : part;
    }

    @Override
    public boolean mayProvide(String name) {
        if (name.startsWith("_")) {
            return false;
        }
        int dot = name.indexOf('.');
        String first = unescape(dot < 0 ? name : name.substring(0, dot));
        return JavaPackages.current().isPackage(first) || JavaPackages.current().isInDefaultPackage(first);
    }

    @Override
    public PyModule newPackage(String name) {
        return mayProvide(name) && JavaPackages.current().isPackage(name) ? new JavaPackage(name) : null;
    }

    @Override
    public Object member(String name) {
        Object found = mayProvide(name) ? find(name) : null;
        return found instanceof JavaPackage ? importPackage(name) : found;
    }

    /** Imports a Java package, unless a Python one has its name. */
    static Object importPackage(String name) {
        PyTuple fromList = PyTuple.of(PyStr.intern("__name__"));
        return Interpreter.current().importer.importModule(PyStr.of(name), Py.NONE, fromList, 0);
    }

    @Override
    public boolean graft(String name) {
        PyDict modules = Interpreter.current().modules;
        for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
            int end = name.indexOf('.', dot + 1);
            String child = end < 0 ? name : name.substring(0, end);
            if (modules.getString(child) == null
                    && modules.getString(name.substring(0, dot)) instanceof PyModule parent
                    && parent.dict().getString("__path__") == null
                    && find_spec(PyStr.of(child), Py.NONE, Py.NONE) instanceof PyObject spec
                    && spec != Py.NONE) {
                Object module = Interpreter.current().importer.importlib.call("_load_unlocked", spec);
                parent.dict().setDefault(PyStr.intern(child.substring(dot + 1)), module);
                return true;
            }
        }
        return false;
    }

    @Override
    public void interruptWait(ThreadState thread) {
        JavaThreads.interruptWait(thread);
    }

    @Override
    public void awaitThreads() {
        if (Interpreter.current().existingState(JavaTypes.class) != null) {
            JavaThreads.await();
        }
    }

    /** The spec of a Java package or class, or None. */
    @Method("fullname, path=None, target=None")
    Object find_spec(PyStr fullname, Object path, Object target) {
        Object found = mayProvide(fullname.toString()) ? find(fullname.toString()) : null;
        if (found == null) {
            return Py.NONE;
        }
        Object specType = Attributes.get(Imports.unbundled("_frozen_importlib"), "ModuleSpec");
        Object[] args = {fullname, this, PyStr.of("java"), found, found instanceof JavaPackage};
        return Calls.apply(specType, args, new PyStr[] {
            PyStr.intern("origin"), PyStr.intern("loader_state"), PyStr.intern("is_package")
        });
    }

    /** The package, or the class that stands in for a module. */
    @Method
    Object create_module(Object spec) {
        return Attributes.get(spec, "loader_state");
    }

    /** Finishes a class that is imported as a module, so that its members can be imported from it. */
    @Method
    void exec_module(Object module) {
        if (module instanceof JavaType type) {
            PyList names = new PyList();
            for (Object name : JavaMembers.visible(type, PyTuple.of(type.dict().keyArray()), false)
                    .toArray()) {
                if (!name.toString().startsWith("_")
                        && JavaMembers.isStatic(type.dict().get(name))) {
                    names.append(name);
                }
            }
            type.define(PyStr.intern("__all__"), names);
            type.define(PyStr.intern("__path__"), PyTuple.EMPTY);
            type.define(PyStr.intern("__spec__"), Py.NONE);
        }
    }
}
