package dev.pyjc.stdlib.etree;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrSplit;
import java.util.ArrayDeque;

/** Builds a tree of elements from calls of start(), data() and end(). */
final class TreeBuilder extends PyObject {
    static final PyType TYPE = PyType.builtin("xml.etree.ElementTree.TreeBuilder", TreeBuilder.class)
            .subclassable();

    private final ArrayDeque<Object> open = new ArrayDeque<>();

    /** The pieces of text since the last tag. */
    private final PyList pieces = new PyList();

    private Object root;

    /** The element that the pieces belong to, and whether it has ended. */
    private Object last;

    private boolean inTail;

    private Object elementFactory = Py.NONE;
    private Object commentFactory = ElementTreeModule.Factories.current().comment;
    private Object instructionFactory = ElementTreeModule.Factories.current().instruction;
    private boolean insertsComments;
    private boolean insertsInstructions;

    TreeBuilder(PyType type) {
        super(type);
    }

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new TreeBuilder(cls);
    }

    @Method("element_factory=None, *, comment_factory=None, pi_factory=None, insert_comments=False, insert_pis=False")
    void __init__(
            Object elements, Object comments, Object instructions, boolean withComments, boolean withInstructions) {
        ElementTreeModule.Factories defaults = ElementTreeModule.Factories.current();
        elementFactory = elements;
        commentFactory = comments == Py.NONE ? defaults.comment : comments;
        instructionFactory = instructions == Py.NONE ? defaults.instruction : instructions;
        insertsComments = withComments && commentFactory != Py.NONE;
        insertsInstructions = withInstructions && instructionFactory != Py.NONE;
    }

    private static boolean isPlain(Object element) {
        return Types.of(element) == PyElement.TYPE;
    }

    private void flush() {
        if (pieces.size() == 0) {
            return;
        }
        Object text = pieces.size() == 1 ? pieces.get(0) : StrSplit.join(PyStr.EMPTY, pieces);
        pieces.replace(0, Integer.MAX_VALUE, Py.NO_ARGS);
        if (!isPlain(last)) {
            Attributes.set(last, inTail ? "tail" : "text", text);
        } else if (inTail) {
            ((PyElement) last).tail = text;
        } else {
            ((PyElement) last).text = text;
        }
    }

    private static void append(Object parent, Object child) {
        if (isPlain(parent)) {
            ((PyElement) parent).append(PyElement.checked(child));
        } else {
            Calls.method(parent, "append", child);
        }
    }

    /** Open a new element and return it. */
    @Method("tag, attrs, /")
    Object start(Object tag, PyDict attributes) {
        flush();
        Object element = elementFactory == Py.NONE
                ? new PyElement(tag, attributes.size() == 0 ? null : attributes)
                : Calls.call(elementFactory, tag, attributes);
        if (!open.isEmpty()) {
            append(open.peek(), element);
        } else if (root != null) {
            throw Errors.of(ElementTreeModule.PARSE_ERROR, "multiple elements on top level");
        } else {
            root = element;
        }
        open.push(element);
        last = element;
        inTail = false;
        return element;
    }

    /** Add text to the current element. */
    @Method("data, /")
    void data(Object text) {
        if (last != null) {
            pieces.append(text);
        }
    }

    /** Close the current element and return it. */
    @Method("tag, /")
    Object end(Object tag) {
        flush();
        if (open.isEmpty()) {
            throw Errors.indexError("pop from empty stack");
        }
        last = open.pop();
        inTail = true;
        return last;
    }

    /** Create a comment and return it. */
    @Method("comment, /")
    Object comment(Object text) {
        return single(commentFactory == Py.NONE ? text : Calls.call(commentFactory, text), insertsComments);
    }

    /** Create a processing instruction and return it. */
    @Method("target, text=None, /")
    Object pi(Object target, Object text) {
        return single(
                instructionFactory == Py.NONE ? PyTuple.of(target, text) : Calls.call(instructionFactory, target, text),
                insertsInstructions);
    }

    private Object single(Object node, boolean inserted) {
        if (inserted && !open.isEmpty()) {
            flush();
            append(open.peek(), node);
            last = node;
            inTail = true;
        }
        return node;
    }

    /** Return the top-level element. */
    @Method
    Object close() {
        return root;
    }
}
