package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.DictItems;
import dev.pyjc.runtime.collection.DictKeys;
import dev.pyjc.runtime.collection.DictValues;
import dev.pyjc.runtime.object.PyType;

/** The views of an ordered dictionary, which differ from those of a dict only in how they iterate. */
final class OrderedDictViews {
    private OrderedDictViews() {}

    /** A view of the keys of an ordered dictionary. */
    static final class Keys extends DictKeys {
        static final PyType TYPE = PyType.builtin("odict_keys", Keys.class).base(DictKeys.TYPE);

        private final PyOrderedDict ordered;

        Keys(PyOrderedDict ordered) {
            super(TYPE, ordered);
            this.ordered = ordered;
        }

        @Method
        Object __iter__() {
            return new OrderedDictIterator(ordered, OrderedDictIterator.Kind.KEYS, false);
        }

        @Method
        Object __reversed__() {
            return new OrderedDictIterator(ordered, OrderedDictIterator.Kind.KEYS, true);
        }
    }

    /** A view of the values of an ordered dictionary. */
    static final class Values extends DictValues {
        static final PyType TYPE = PyType.builtin("odict_values", Values.class).base(DictValues.TYPE);

        private final PyOrderedDict ordered;

        Values(PyOrderedDict ordered) {
            super(TYPE, ordered);
            this.ordered = ordered;
        }

        @Method
        Object __iter__() {
            return new OrderedDictIterator(ordered, OrderedDictIterator.Kind.VALUES, false);
        }

        @Method
        Object __reversed__() {
            return new OrderedDictIterator(ordered, OrderedDictIterator.Kind.VALUES, true);
        }
    }

    /** A view of the items of an ordered dictionary. */
    static final class Pairs extends DictItems {
        static final PyType TYPE = PyType.builtin("odict_items", Pairs.class).base(DictItems.TYPE);

        private final PyOrderedDict ordered;

        Pairs(PyOrderedDict ordered) {
            super(TYPE, ordered);
            this.ordered = ordered;
        }

        @Method
        Object __iter__() {
            return new OrderedDictIterator(ordered, OrderedDictIterator.Kind.ITEMS, false);
        }

        @Method
        Object __reversed__() {
            return new OrderedDictIterator(ordered, OrderedDictIterator.Kind.ITEMS, true);
        }
    }
}
