package dev.pyjc.stdlib.etree;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Interpreter;

/** The elements and the parser of xml.etree.ElementTree. */
@NativeModule("_elementtree")
final class ElementTreeModule {
    static final PyType PARSE_ERROR = Exc.define("xml.etree.ElementTree.ParseError", Exc.SyntaxError);

    /** What makes comments and processing instructions by default in one interpreter. */
    public static final class Factories {
        Object comment = Py.NONE;
        Object instruction = Py.NONE;

        static Factories current() {
            return Interpreter.current().state(Factories.class);
        }
    }

    private ElementTreeModule() {}

    @Init
    static void init(PyModule module) {
        module.add("Element", PyElement.TYPE);
        module.add("TreeBuilder", TreeBuilder.TYPE);
        module.add("XMLParser", TreeParser.TYPE);
        module.add("ParseError", PARSE_ERROR);
    }

    /** Create an element and append it to its parent. */
    @Export(name = "SubElement", value = "parent, tag, attrib=?, /, **extra")
    static Object subElement(PyElement parent, Object tag, Object attributes, PyDict extra) {
        PyElement child = new PyElement(tag, PyElement.merge(attributes, extra));
        parent.append(child);
        return child;
    }

    /** Change the factories of comments and processing instructions, and return the old ones. */
    @Export("comment_factory, pi_factory, /")
    static Object _set_factories(Object comment, Object instruction) {
        for (Object factory : new Object[] {comment, instruction}) {
            if (factory != Py.NONE && !Calls.isCallable(factory)) {
                throw Errors.typeError((factory == comment ? "Comment" : "PI") + " factory must be callable, not "
                        + Types.name(factory));
            }
        }
        Factories factories = Factories.current();
        PyTuple old = PyTuple.of(factories.comment, factories.instruction);
        factories.comment = comment;
        factories.instruction = instruction;
        return old;
    }
}
