package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.object.PyType;

/** A view of the values of a dictionary. */
@Members({DictViewMethods.class})
public class DictValues extends DictView {
    public static final PyType TYPE = PyType.builtin("dict_values", DictValues.class);

    DictValues(PyDict dict) {
        this(TYPE, dict);
    }

    protected DictValues(PyType type, PyDict dict) {
        super(type, dict, DictIterator.VALUES);
    }
}
