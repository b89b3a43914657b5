package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyType;

/** A set-like view of the keys of a dictionary. */
@Members({DictViewMethods.class, DictSetMethods.class})
public final class DictKeys extends DictView {
    public static final PyType TYPE = PyType.builtin("dict_keys", DictKeys.class).unhashable();

    DictKeys(PyDict dict) {
        super(TYPE, dict, DictIterator.KEYS);
    }

    @Method
    boolean __contains__(Object key) {
        return dict.containsKey(key);
    }
}
