package dev.pyjc.stdlib.etree;

import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** Goes through a tree in document order, giving either its elements or its text. */
final class ElementWalk extends PyIterator {
    static final PyType TYPE = PyType.builtin("_elementtree._element_iterator", ElementWalk.class);

    /** An element whose children are being visited. */
    private static final class Level {
        final Level parent;
        final PyElement element;
        int next;

        Level(Level parent, PyElement element) {
            this.parent = parent;
            this.element = element;
        }
    }

    /** The tag to select, or null for all. */
    private final Object tag;

    private final boolean givesText;
    private PyElement root;
    private Level level;

    ElementWalk(PyElement root, Object tag, boolean givesText) {
        super(TYPE);
        this.root = root;
        this.tag = tag;
        this.givesText = givesText;
    }

    @Override
    public Object next() {
        while (true) {
            Level current = level;
            if (current == null && root == null) {
                return null;
            }
            PyElement entered = current == null ? root : current.element.child(current.next++);
            Object text;
            if (entered == null) {
                level = current.parent;
                text = level == null ? Py.NONE : current.element.tail;
            } else {
                root = null;
                level = new Level(current, entered);
                if (!givesText && (tag == null || Comparisons.equal(entered.tag, tag))) {
                    return entered;
                }
                // Comments and processing instructions have a function for a tag.
                text = entered.tag instanceof PyStr || entered.tag == Py.NONE ? entered.text : Py.NONE;
            }
            if (givesText && Convert.truth(text)) {
                return text;
            }
        }
    }
}
