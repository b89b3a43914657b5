package dev.pyjc.stdlib.string;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.FormatScanner;
import dev.pyjc.runtime.text.PyStr;

/** An iterator over the steps of a format template. */
final class TemplateIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("formatteriterator", TemplateIterator.class);

    private final PyStr template;
    private final FormatScanner step;

    TemplateIterator(PyStr template) {
        super(TYPE);
        this.template = template;
        this.step = new FormatScanner(template);
    }

    @Override
    public synchronized Object next() {
        if (!step.advance()) {
            return null;
        }
        PyStr literal = template.substring(step.literalStart, step.literalEnd);
        if (step.name == null) {
            return PyTuple.of(literal, Py.NONE, Py.NONE, Py.NONE);
        }
        Object conversion = step.conversion == 0 ? Py.NONE : PyStr.ofCodePoint(step.conversion);
        return PyTuple.of(literal, step.name, step.specification, conversion);
    }
}
