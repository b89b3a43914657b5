package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Iteration;

/** Walks an ordered dictionary in either direction. */
final class OrderedDictIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("odict_iterator", OrderedDictIterator.class);

    enum Kind {
        KEYS,
        VALUES,
        ITEMS
    }

    private final PyOrderedDict dict;
    private final Kind kind;
    private final boolean backwards;
    private int state;
    private int size;
    private PyOrderedDict.Link upcoming;

    OrderedDictIterator(PyOrderedDict dict, Kind kind, boolean backwards) {
        super(TYPE);
        this.dict = dict;
        this.kind = kind;
        this.backwards = backwards;
        this.state = dict.state;
        this.size = dict.size();
        this.upcoming = backwards ? dict.root.before : dict.root.after;
    }

    static PyError mutated() {
        return Errors.runtimeError("OrderedDict mutated during iteration");
    }

    @Override
    public Object next() {
        PyOrderedDict.Link link = upcoming;
        if (link == dict.root) {
            return null;
        }
        if (dict.state != state) {
            upcoming = dict.root;
            throw mutated();
        }
        if (dict.size() != size) {
            size = -1;
            throw Errors.runtimeError("OrderedDict changed size during iteration");
        }
        upcoming = backwards ? link.before : link.after;
        if (kind == Kind.KEYS) {
            return link.key;
        }
        return kind == Kind.VALUES ? dict.valueOf(link.key) : PyTuple.of(link.key, dict.valueOf(link.key));
    }

    /** Return state information for pickling. */
    @Method
    Object __reduce__() {
        OrderedDictIterator rest = new OrderedDictIterator(dict, kind, backwards);
        rest.state = state;
        rest.size = size;
        rest.upcoming = upcoming;
        return PyTuple.of(Attributes.get(Imports.module("builtins"), "iter"), PyTuple.of(Iteration.toList(rest)));
    }
}
