package dev.pyjc.stdlib.etree;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.Substrings;

/** One handler of expat, which puts its arguments in ElementTree's form and calls a method of the target. */
final class TargetCall extends PyObject {
    enum Kind {
        START("start", "StartElementHandler", true),
        END("end", "EndElementHandler", true),
        START_NAMESPACE("start_ns", "StartNamespaceDeclHandler", true),
        END_NAMESPACE("end_ns", "EndNamespaceDeclHandler", true),
        COMMENT("comment", "CommentHandler", true),
        INSTRUCTION("pi", "ProcessingInstructionHandler", true),
        DOCTYPE("doctype", "StartDoctypeDeclHandler", false),
        DATA("data", "CharacterDataHandler", false),
        UNHANDLED("data", "DefaultHandlerExpand", false);

        final String method;
        final String handler;
        final boolean isEvent;

        Kind(String method, String handler, boolean isEvent) {
            this.method = method;
            this.handler = handler;
            this.isEvent = isEvent;
        }
    }

    private static final PyType TYPE = PyType.builtin("_elementtree._handler", TargetCall.class);

    final Kind kind;

    private final TreeParser parser;

    /** ElementTree's name for each name that expat has given. */
    private final PyDict names;

    /** The target's method, or null. */
    private final Object method;

    private Object report;
    private Object event;

    TargetCall(TreeParser parser, Kind kind, PyDict names) {
        super(TYPE);
        this.parser = parser;
        this.kind = kind;
        this.names = names;
        this.method = Attributes.find(parser.target, kind.method);
    }

    boolean isWanted() {
        return method != null || kind == Kind.UNHANDLED || kind == Kind.DOCTYPE;
    }

    void reportTo(Object append, Object name) {
        report = append;
        event = name;
    }

    @Method
    Object __call__(Object[] args, PyStr[] keywords) {
        return call(args, keywords);
    }

    @Override
    public Object call(Object[] args, PyStr[] keywords) {
        Object result =
                switch (kind) {
                    case START -> pass(name(args[0]), attributes((PyList) args[1]));
                    case END -> pass(name(args[0]));
                    case DATA, COMMENT -> pass(args[0]);
                    case INSTRUCTION -> pass(args[0], args[1]);
                    case START_NAMESPACE -> pass(orEmpty(args[0]), orEmpty(args[1]));
                    case END_NAMESPACE -> pass(orEmpty(args[0]));
                    case DOCTYPE -> doctype(args[0], args[2], args[1]);
                    case UNHANDLED -> entity((PyStr) args[0]);
                };
        if (report != null) {
            Calls.call(report, PyTuple.of(event, result));
        }
        return Py.NONE;
    }

    private Object pass(Object only) {
        return method == null ? Py.NONE : Calls.call(method, only);
    }

    private Object pass(Object first, Object second) {
        if (method != null) {
            return Calls.call(method, first, second);
        }
        return kind == Kind.START_NAMESPACE ? PyTuple.of(first, second) : Py.NONE;
    }

    private static Object orEmpty(Object text) {
        return text == Py.NONE ? PyStr.EMPTY : text;
    }

    private Object name(Object expanded) {
        Object name = names.get(expanded);
        if (name == null) {
            PyStr text = (PyStr) expanded;
            name = Substrings.contains(text, '}') ? PyStr.ofCodePoint('{').concat(text) : text;
            names.put(expanded, name);
        }
        return name;
    }

    private PyDict attributes(PyList flat) {
        PyDict attributes = new PyDict();
        for (int i = 0; i < flat.size(); i += 2) {
            attributes.put(name(flat.get(i)), flat.get(i + 1));
        }
        return attributes;
    }

    private Object doctype(Object name, Object publicId, Object systemId) {
        if (method != null) {
            return Calls.call(method, name, publicId, systemId);
        }
        if (Attributes.find(parser, "doctype") != null) {
            Warnings.warn(
                    Exc.RuntimeWarning,
                    "The doctype() method of XMLParser is ignored.  Define doctype() method on the TreeBuilder target.",
                    1);
        }
        return Py.NONE;
    }

    /** Of the text that no other handler takes, only a reference to an undeclared entity matters. */
    private Object entity(PyStr text) {
        if (text.length() < 2 || text.codePointAt(0) != '&') {
            return Py.NONE;
        }
        Object replacement = parser.entity.get(text.substring(1, text.length() - 1));
        if (replacement == null) {
            throw parser.undefinedEntity(text);
        }
        return pass(replacement);
    }
}
