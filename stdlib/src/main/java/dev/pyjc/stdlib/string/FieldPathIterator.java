package dev.pyjc.stdlib.string;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.FieldPath;

/** An iterator over the attributes and subscripts in the name of a replacement field. */
final class FieldPathIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("fieldnameiterator", FieldPathIterator.class);

    private final FieldPath path;

    FieldPathIterator(FieldPath path) {
        super(TYPE);
        this.path = path;
    }

    @Override
    public synchronized Object next() {
        Object step = path.next();
        return step == null ? null : PyTuple.of(path.attribute, step);
    }
}
