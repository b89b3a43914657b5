package dev.pyjc.stdlib.etree;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** Copying and pickling elements. */
final class ElementCopies {
    private ElementCopies() {}

    @Method
    static Object __copy__(PyElement self) {
        PyElement copy = new PyElement(self.tag, self.attrib());
        copy.text = self.text;
        copy.tail = self.tail;
        copy.children.extend(self.children);
        return copy;
    }

    @Method("memo, /")
    static Object __deepcopy__(PyElement self, PyDict memo) {
        PyElement copy = new PyElement(deepCopy(self.tag, memo), null);
        memo.put(Identity.id(self), copy);
        if (self.attributes != null) {
            copy.attrib(deepCopy(self.attributes, memo));
        }
        copy.text = deepCopy(self.text, memo);
        copy.tail = deepCopy(self.tail, memo);
        PyElement child;
        for (int i = 0; (child = self.child(i)) != null; i++) {
            copy.append(PyElement.checked(deepCopy(child, memo)));
        }
        return copy;
    }

    private static Object deepCopy(Object value, PyDict memo) {
        return value == Py.NONE || Types.of(value) == PyStr.TYPE
                ? value
                : Calls.method(Imports.module("copy"), "deepcopy", value, memo);
    }

    /** Return the state in the form of the Python implementation's dict, so that either loads the other's pickles. */
    @Method
    static Object __getstate__(PyElement self) {
        PyDict state = new PyDict();
        state.putString("tag", self.tag);
        state.putString("_children", Iteration.toList(self.children));
        state.putString("attrib", self.attrib());
        state.putString("text", self.text);
        state.putString("tail", self.tail);
        return state;
    }

    @Method("state, /")
    static void __setstate__(PyElement self, Object given) {
        if (!(given instanceof PyDict state)) {
            throw Errors.typeError("Don't know how to unpickle \"" + Convert.repr(given) + "\" as an Element");
        }
        if (state.getString("tag") == null) {
            throw Errors.typeError("tag may not be NULL");
        }
        self.tag = state.getString("tag");
        self.text = Py.noneIfNull(state.getString("text"));
        self.tail = Py.noneIfNull(state.getString("tail"));
        if (state.getString("attrib") != null) {
            self.attrib(state.getString("attrib"));
        }
        Object children = state.getString("_children");
        if (children != null && !(children instanceof PyList)) {
            throw Errors.typeError("'_children' is not a list");
        }
        if (children != null) {
            self.__setitem__(new PySlice(Py.NONE, Py.NONE, Py.NONE), children);
        }
    }
}
