package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyType;

/** A set-like view of the keys of a dictionary. */
@Members({DictViewMethods.class, DictSetMethods.class})
public class DictKeys extends DictView {
    public static final PyType TYPE =
            PyType.builtin("dict_keys", DictKeys.class).unhashable();

    DictKeys(PyDict dict) {
        this(TYPE, dict);
    }

    protected DictKeys(PyType type, PyDict dict) {
        super(type, dict, DictIterator.KEYS);
    }

    @Method
    boolean __contains__(Object key) {
        return dict.containsKey(key);
    }
}
