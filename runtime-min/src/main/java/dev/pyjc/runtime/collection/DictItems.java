package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Comparisons;

/** A set-like view of the (key, value) pairs of a dictionary. */
@Members({DictViewMethods.class, DictSetMethods.class})
public class DictItems extends DictView {
    public static final PyType TYPE =
            PyType.builtin("dict_items", DictItems.class).unhashable();

    DictItems(PyDict dict) {
        this(TYPE, dict);
    }

    protected DictItems(PyType type, PyDict dict) {
        super(type, dict, DictIterator.ITEMS);
    }

    @Method
    boolean __contains__(Object item) {
        if (!(item instanceof PyTuple pair) || pair.size() != 2) {
            return false;
        }
        Object value = dict.get(pair.get(0));
        return value != null && Comparisons.equal(value, pair.get(1));
    }
}
