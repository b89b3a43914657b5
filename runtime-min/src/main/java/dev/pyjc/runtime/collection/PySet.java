package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** A mutable, unordered collection of distinct hashable objects. */
@Members({SetMethods.class})
public final class PySet extends AnySet {
    public static final PyType TYPE = PyType.builtin("set", PySet.class)
            .subclassable()
            .weakReferable()
            .unhashable()
            .generic()
            .matchesSelf();

    public PySet() {
        super(TYPE);
    }

    private PySet(PyType type) {
        super(type);
    }

    public static PySet of(Object... elements) {
        PySet set = new PySet();
        for (Object element : elements) {
            set.add(element);
        }
        return set;
    }

    public static PySet from(Object iterable) {
        PySet set = new PySet();
        set.addAll(iterable);
        return set;
    }

    @Override
    AnySet newEmpty() {
        return new PySet();
    }

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PySet(cls);
    }

    @Method("iterable=?, /")
    void __init__(Object iterable) {
        if (size() > 0 || capacity() > MIN_CAPACITY) {
            removeAll();
        }
        if (iterable != null) {
            addAll(iterable);
        }
    }

    /** Add an element, unless it is already present. */
    @Method("object, /")
    public void add(Object element) {
        addHashed(element, hashOf(element));
    }

    /** Adds the elements of an iterable. */
    public void update(Object iterable) {
        addAll(iterable);
    }

    /** Removes an element, and returns whether it was present. */
    public boolean discard(Object element) {
        return discardHashed(element, SetMethods.lookupHash(element));
    }

    /** Remove an element if it is present. */
    @Method(value = "object, /", name = "discard")
    void discardQuietly(Object element) {
        discard(element);
    }

    /** Remove an element; raise KeyError if it is not present. */
    @Method("object, /")
    void remove(Object element) {
        if (!discard(element)) {
            throw Errors.keyError(element);
        }
    }

    /** Remove and return some element; raise KeyError if the set is empty. */
    @Method
    public Object pop() {
        Object element = removeAny();
        if (element == null) {
            throw Errors.keyError(PyStr.of("pop from an empty set"));
        }
        return element;
    }

    /** Remove all elements. */
    @Method
    public void clear() {
        removeAll();
    }

    /** Add the elements of all the others. */
    @Method(value = "*others", name = "update")
    void updateFromAll(Object[] others) {
        for (Object other : others) {
            addAll(other);
        }
    }

    /** Keep only the elements that are in all the others. */
    @Method("*others")
    void intersection_update(Object[] others) {
        replaceWith(SetMethods.intersection(this, others));
    }

    /** Remove the elements of all the others. */
    @Method("*others")
    void difference_update(Object[] others) {
        for (Object other : others) {
            SetAlgebra.subtract(this, other);
        }
    }

    /** Keep the elements that are in exactly one of the two. */
    @Method
    void symmetric_difference_update(Object other) {
        SetAlgebra.toggle(this, other);
    }

    @Method
    Object __ior__(Object other) {
        if (!(other instanceof AnySet)) {
            return Py.NOT_IMPLEMENTED;
        }
        addAll(other);
        return this;
    }

    @Method
    Object __iand__(Object other) {
        if (!(other instanceof AnySet)) {
            return Py.NOT_IMPLEMENTED;
        }
        replaceWith(SetAlgebra.intersection(this, other));
        return this;
    }

    @Method
    Object __isub__(Object other) {
        if (!(other instanceof AnySet)) {
            return Py.NOT_IMPLEMENTED;
        }
        SetAlgebra.subtract(this, other);
        return this;
    }

    @Method
    Object __ixor__(Object other) {
        if (!(other instanceof AnySet)) {
            return Py.NOT_IMPLEMENTED;
        }
        SetAlgebra.toggle(this, other);
        return this;
    }
}
