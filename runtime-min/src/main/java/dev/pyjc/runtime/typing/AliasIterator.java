package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.IteratorPickling;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;

/** Yields the starred form of an alias once, which is how *tuple[int] is evaluated. */
final class AliasIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("generic_alias_iterator", AliasIterator.class);

    private GenericAlias alias;

    AliasIterator(GenericAlias alias) {
        super(TYPE);
        this.alias = alias;
    }

    @Override
    public Object next() {
        GenericAlias pending = alias;
        alias = null;
        return pending == null ? null : pending.withStar(true);
    }

    @Method
    Object __reduce__() {
        Object iter = IteratorPickling.builtin("iter");
        Object pending = alias;
        return PyTuple.of(iter, PyTuple.of(pending == null ? PyTuple.EMPTY : pending));
    }
}
