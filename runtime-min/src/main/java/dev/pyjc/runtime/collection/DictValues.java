package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.object.PyType;

/** A view of the values of a dictionary. */
@Members({DictViewMethods.class})
public final class DictValues extends DictView {
    public static final PyType TYPE = PyType.builtin("dict_values", DictValues.class);

    DictValues(PyDict dict) {
        super(TYPE, dict, DictIterator.VALUES);
    }
}
