package dev.pyjc.stdlib.abc;

import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** The registry and caches of one abstract base class. */
final class AbcData extends PyObject {
    static final PyType TYPE = PyType.builtin("_abc._abc_data", AbcData.class);

    final WeakClassSet registry = new WeakClassSet();
    final WeakClassSet accepted = new WeakClassSet();
    final WeakClassSet rejected = new WeakClassSet();

    /** The count of registrations, of any class, that {@link #rejected} is valid for. */
    volatile long rejectedAt;

    AbcData() {
        super(TYPE);
    }
}
