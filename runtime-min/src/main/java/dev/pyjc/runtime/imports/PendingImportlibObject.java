package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;

/** A module's spec or loader. It gets its real class from importlib, which starts when that class is needed. */
final class PendingImportlibObject {
    static final PyType TYPE =
            PyType.builtin("_imp._Pending", PendingImportlibObject.class).withDict();

    private PendingImportlibObject() {}

    private static PyObject resolved(PyObject self) {
        Interpreter.current().importer.importlib.start();
        if (self.type() == TYPE) {
            throw Errors.of(Exc.ImportError, "importlib could not be started");
        }
        return self;
    }

    /** Answers what relative imports and error messages ask, without starting importlib. */
    @Method
    static Object __getattribute__(PyObject self, PyStr name) {
        Object value = InstanceStorage.get(self, name);
        Object locations = InstanceStorage.get(self, PyStr.intern("submodule_search_locations"));
        if (value == null && locations != null && name.toString().equals("parent")) {
            Object own = InstanceStorage.get(self, PyStr.intern("name"));
            value = locations == Py.NONE ? PyStr.of(RelativeNames.parentOf(own.toString())) : own;
        } else if (value == null && name.toString().equals("has_location")) {
            value = InstanceStorage.get(self, PyStr.intern("_set_fileattr"));
        }
        return value != null ? value : Attributes.get(resolved(self), name);
    }

    @Method
    static void __setattr__(PyObject self, PyStr name, Object value) {
        Attributes.set(resolved(self), name, value);
    }

    @Method
    static Object __repr__(PyObject self) {
        return Convert.repr(resolved(self));
    }

    @Method
    static boolean __eq__(PyObject self, Object other) {
        return Comparisons.equal(resolved(self), other);
    }

    @Method
    static long __hash__(PyObject self) {
        return Hashing.hash(resolved(self));
    }
}
