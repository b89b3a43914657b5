package dev.pyjc.stdlib.etree;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.ops.IndexIterator;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.ops.ReprGuard;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;

/** An XML element: a tag, attributes, text, the text that follows it, and a sequence of child elements. */
@Members({ElementSearch.class, ElementCopies.class})
final class PyElement extends PyObject {
    static final PyType TYPE = PyType.builtin("xml.etree.ElementTree.Element", PyElement.class)
            .subclassable()
            .weakReferable();

    Object tag = Py.NONE;
    Object text = Py.NONE;
    Object tail = Py.NONE;

    /** Null while there are none and nobody has asked for the dict. */
    PyDict attributes;

    /** Holds only elements. */
    final PyList children = new PyList();

    private PyElement(PyType type) {
        super(type);
    }

    /** Takes over the dict. */
    PyElement(Object tag, PyDict attributes) {
        super(TYPE);
        this.tag = tag;
        this.attributes = attributes;
    }

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PyElement(cls);
    }

    @Method("tag, attrib=?, /, **extra")
    void __init__(Object name, Object given, PyDict extra) {
        attributes = merge(given, extra);
        tag = name;
        text = Py.NONE;
        tail = Py.NONE;
    }

    /** The attributes from an optional positional dict, or else the keyword {@code attrib}, and other keywords. */
    static PyDict merge(Object positional, PyDict keywords) {
        Object given =
                positional != null || keywords.size() == 0 ? positional : keywords.remove(PyStr.intern("attrib"));
        if (given == null) {
            return keywords;
        }
        if (!(given instanceof PyDict dict)) {
            throw Errors.typeError("attrib must be dict, not " + Types.name(given));
        }
        PyDict merged = new PyDict();
        Calls.method(merged, "update", dict);
        merged.putAll(keywords);
        return merged;
    }

    static PyElement checked(Object value) {
        if (!(value instanceof PyElement element)) {
            throw Errors.typeError("expected an Element, not " + Types.name(value));
        }
        return element;
    }

    private static PyList checkedAll(Object iterable) {
        PyList elements = Iteration.toList(iterable);
        for (Object element : elements.toArray()) {
            checked(element);
        }
        return elements;
    }

    /** The child at an index, or null beyond the end. */
    PyElement child(int index) {
        return (PyElement) children.find(index);
    }

    private static Object present(Object value) {
        if (value == null) {
            throw Errors.attributeError("can't delete element attribute");
        }
        return value;
    }

    /** A string identifying what kind of data this element represents. */
    @Getter
    Object tag() {
        return tag;
    }

    @Setter(deletable = true)
    void tag(Object value) {
        tag = present(value);
    }

    /** A string of text directly after the start tag, or None. */
    @Getter
    Object text() {
        return text;
    }

    @Setter(deletable = true)
    void text(Object value) {
        text = present(value);
    }

    /** A string of text directly after the end tag, or None. */
    @Getter
    Object tail() {
        return tail;
    }

    @Setter(deletable = true)
    void tail(Object value) {
        tail = present(value);
    }

    /** A dictionary containing the element's attributes. */
    @Getter
    PyDict attrib() {
        if (attributes == null) {
            synchronized (this) {
                attributes = attributes == null ? new PyDict() : attributes;
            }
        }
        return attributes;
    }

    @Setter(deletable = true)
    void attrib(Object value) {
        if (!(present(value) instanceof PyDict dict)) {
            throw Errors.typeError("attrib must be dict, not " + Types.name(value));
        }
        attributes = dict;
    }

    /** Return the value of an attribute, or the default. */
    @Method("key, default=None")
    Object get(Object key, Object fallback) {
        PyDict dict = attributes;
        Object value = dict == null ? null : dict.get(key);
        return value == null ? fallback : value;
    }

    /** Set an attribute. */
    @Method("key, value, /")
    void set(Object key, Object value) {
        attrib().put(key, value);
    }

    /** Return a list of the attributes' names. */
    @Method
    Object keys() {
        return PyList.wrap(attrib().keyArray());
    }

    /** Return a list of the attributes as pairs of name and value. */
    @Method
    Object items() {
        PyList pairs = new PyList();
        PyDict dict = attributes;
        for (DictCursor entry = dict == null ? null : dict.cursor(); entry != null && entry.advance(); ) {
            pairs.append(PyTuple.of(entry.key, entry.value));
        }
        return pairs;
    }

    /** Add an element after the last child. */
    @Method("subelement, /")
    void append(PyElement child) {
        children.append(child);
    }

    /** Add elements after the last child. */
    @Method("elements, /")
    void extend(Object elements) {
        children.extend(checkedAll(elements));
    }

    /** Insert a child at a position. */
    @Method("index, subelement, /")
    void insert(long index, PyElement child) {
        children.insert(index, child);
    }

    /** Remove the first child that equals an element. */
    @Method("subelement, /")
    void remove(PyElement unwanted) {
        for (int i = 0; i < children.size(); i++) {
            if (Comparisons.equal(children.get(i), unwanted)) {
                children.replace(i, i + 1, Py.NO_ARGS);
                return;
            }
        }
        throw Errors.valueError("Element.remove(x): element not found");
    }

    /** Remove the children, the attributes, the text and the tail. */
    @Method
    void clear() {
        children.clear();
        attributes = null;
        text = Py.NONE;
        tail = Py.NONE;
    }

    /** Create a new element. */
    @Method("tag, attrib, /")
    Object makeelement(Object name, PyDict given) {
        return new PyElement(name, given.copy());
    }

    @Method
    int __len__() {
        return children.size();
    }

    @Method
    boolean __bool__() {
        Warnings.warn(
                Exc.DeprecationWarning,
                "Testing an element's truth value will always return True in future versions.  Use specific"
                        + " 'len(elem)' or 'elem is not None' test instead.",
                1);
        return children.size() > 0;
    }

    private int position(Object key, String complaint) {
        if (!Convert.hasIndex(key)) {
            throw Errors.typeError("element indices must be integers");
        }
        int index = Convert.toClampedInt(key);
        int position = index < 0 ? index + children.size() : index;
        if (position < 0 || position >= children.size()) {
            throw Errors.indexError(complaint);
        }
        return position;
    }

    @Method
    Object __getitem__(Object key) {
        return key instanceof PySlice
                ? Items.get(children, key)
                : children.get(position(key, "child index out of range"));
    }

    @Method
    void __setitem__(Object key, Object value) {
        if (key instanceof PySlice) {
            Items.set(children, key, checkedAll(value));
        } else {
            children.set(position(key, "child assignment index out of range"), checked(value));
        }
    }

    @Method
    void __delitem__(Object key) {
        Items.delete(
                children,
                key instanceof PySlice ? key : (Object) (long) position(key, "child assignment index out of range"));
    }

    /** Iterate over the children. */
    @Method
    Object __iter__() {
        // Iterating by index ends with an exception, which is slow, but a subclass may define what the items are.
        boolean plain = type().slot(Slot.GETITEM) == TYPE.slot(Slot.GETITEM);
        return plain ? Iteration.iter(children) : new IndexIterator(this);
    }

    @Method
    String __repr__() {
        if (!ReprGuard.enter(this)) {
            throw Errors.runtimeError("reentrant call inside " + type().fullName() + ".__repr__");
        }
        try {
            return "<Element " + Convert.repr(tag) + " at " + Identity.address(this) + ">";
        } finally {
            ReprGuard.leave(this);
        }
    }
}
