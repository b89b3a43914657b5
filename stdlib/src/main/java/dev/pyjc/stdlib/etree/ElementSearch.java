package dev.pyjc.stdlib.etree;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.text.PyStr;

/** The methods that find elements. A plain tag is looked for here, and a path by {@code ElementPath}. */
final class ElementSearch {
    private static final PyStr ANY = PyStr.intern("*");

    private ElementSearch() {}

    private static boolean isPlainTag(Object path, Object namespaces) {
        if (namespaces != Py.NONE || !(path instanceof PyStr text)) {
            return false;
        }
        boolean inNamespace = false;
        for (int i = 0; i < text.length(); i++) {
            int c = text.codePointAt(i);
            if (i == 1 && inNamespace && (c == '}' || c == '*')) {
                return false;
            }
            inNamespace = c == '{' || (inNamespace && c != '}');
            if (!inNamespace && (c == '/' || c == '*' || c == '[' || c == '@' || c == '.')) {
                return false;
            }
        }
        return true;
    }

    private static Object followPath(String function, Object... args) {
        return Calls.method(Imports.module("xml.etree.ElementPath"), function, args);
    }

    private static PyElement firstChild(PyElement self, Object tag) {
        PyElement child;
        for (int i = 0; (child = self.child(i)) != null; i++) {
            if (Comparisons.equal(child.tag, tag)) {
                break;
            }
        }
        return child;
    }

    /** Return the first element that matches a tag or path, or None. */
    @Method("path, namespaces=None")
    static Object find(PyElement self, Object path, Object namespaces) {
        return isPlainTag(path, namespaces) ? firstChild(self, path) : followPath("find", self, path, namespaces);
    }

    /** Return the text of the first element that matches a tag or path, or the default. */
    @Method("path, default=None, namespaces=None")
    static Object findtext(PyElement self, Object path, Object fallback, Object namespaces) {
        if (!isPlainTag(path, namespaces)) {
            return followPath("findtext", self, path, fallback, namespaces);
        }
        PyElement child = firstChild(self, path);
        return child == null ? fallback : child.text == Py.NONE ? PyStr.EMPTY : child.text;
    }

    /** Return a list of the elements that match a tag or path. */
    @Method("path, namespaces=None")
    static Object findall(PyElement self, Object path, Object namespaces) {
        if (!isPlainTag(path, namespaces)) {
            return followPath("findall", self, path, namespaces);
        }
        PyList found = new PyList();
        PyElement child;
        for (int i = 0; (child = self.child(i)) != null; i++) {
            if (Comparisons.equal(child.tag, path)) {
                found.append(child);
            }
        }
        return found;
    }

    /** Return an iterator over the elements that match a tag or path. */
    @Method("path, namespaces=None")
    static Object iterfind(PyElement self, Object path, Object namespaces) {
        return followPath("iterfind", self, path, namespaces);
    }

    /** Return an iterator over this element and all below it, in document order; with a tag, over those that have it. */
    @Method("tag=None")
    static Object iter(PyElement self, Object tag) {
        return new ElementWalk(self, ANY.equals(tag) ? null : Py.nullIfNone(tag), false);
    }

    /** Return an iterator over the text in this element and all below it, in document order. */
    @Method
    static Object itertext(PyElement self) {
        return new ElementWalk(self, null, true);
    }
}
