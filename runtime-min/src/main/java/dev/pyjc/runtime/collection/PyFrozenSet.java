package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;

/** An immutable, unordered collection of distinct hashable objects. */
@Members({SetMethods.class})
public final class PyFrozenSet extends AnySet {
    public static final PyType TYPE = PyType.builtin("frozenset", PyFrozenSet.class)
            .subclassable()
            .weakReferable()
            .generic()
            .matchesSelf();

    private volatile long cachedHash = -1;

    private PyFrozenSet(PyType type) {
        super(type);
    }

    public static PyFrozenSet of(Object... elements) {
        return from(PyTuple.of(elements));
    }

    public static PyFrozenSet from(Object iterable) {
        return Types.of(iterable) == TYPE ? (PyFrozenSet) iterable : filled(TYPE, iterable);
    }

    private static PyFrozenSet filled(PyType type, Object iterable) {
        PyFrozenSet set = new PyFrozenSet(type);
        set.addAll(iterable);
        return set;
    }

    @Override
    AnySet newEmpty() {
        return new PyFrozenSet(TYPE);
    }

    @Constructor("iterable=(), /")
    static Object create(PyType cls, Object iterable) {
        return cls == TYPE ? from(iterable) : filled(cls, iterable);
    }

    @Method
    long __hash__() {
        if (cachedHash == -1) {
            cachedHash = hashOfElements();
        }
        return cachedHash;
    }
}
