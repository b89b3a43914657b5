package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** Yields the interpolations of a template and the strings around them that are not empty, in order. */
final class TemplateIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("string.templatelib.TemplateIter", TemplateIterator.class);

    private final PyTemplate template;
    private int position;

    TemplateIterator(PyTemplate template) {
        super(TYPE);
        this.template = template;
    }

    @Override
    public Object next() {
        for (int index = position; index <= 2 * template.interpolations.size(); index++) {
            position = index + 1;
            Object part = (index % 2 == 0 ? template.strings : template.interpolations).get(index / 2);
            if (!(part instanceof PyStr text && text.isEmpty())) {
                return part;
            }
        }
        return null;
    }
}
