package dev.pyjc.stdlib.etree;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.HashMap;
import java.util.Map;

/** Parses XML with expat, and passes what it finds to a target, by default a new TreeBuilder. */
final class TreeParser extends PyObject {
    static final PyType TYPE =
            PyType.builtin("xml.etree.ElementTree.XMLParser", TreeParser.class).subclassable();

    private static final long UNDEFINED_ENTITY = 11;

    /** The entities that the document may use without declaring them. */
    @Field
    final PyDict entity = new PyDict();

    @Field
    Object target;

    private final Map<String, TargetCall> calls = new HashMap<>();
    private Object expat;
    private Object parser;

    private TreeParser(PyType type) {
        super(type);
    }

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new TreeParser(cls);
    }

    @Method("*, target=None, encoding=None")
    void __init__(Object given, Object encoding) {
        expat = Imports.module("pyexpat");
        parser = Calls.method(expat, "ParserCreate", encoding, PyStr.of("}"));
        target = given == Py.NONE ? new TreeBuilder(TreeBuilder.TYPE) : given;
        Attributes.set(parser, "buffer_text", true);
        Attributes.set(parser, "ordered_attributes", true);
        PyDict names = new PyDict();
        for (TargetCall.Kind kind : TargetCall.Kind.values()) {
            TargetCall call = new TargetCall(this, kind, names);
            calls.put(kind.method.replace('_', '-'), call);
            if (call.isWanted()) {
                Attributes.set(parser, kind.handler, call);
            }
        }
    }

    private Object parser() {
        if (parser == null) {
            throw Errors.valueError("XMLParser.__init__() wasn't called");
        }
        return parser;
    }

    /** The version of expat. */
    @Getter
    String version() {
        parser();
        Object[] parts = Iteration.toArray(Attributes.get(expat, "version_info"));
        return "Expat " + parts[0] + "." + parts[1] + "." + parts[2];
    }

    private static PyError parseError(String message, Object code, Object line, Object column) {
        PyError error = Errors.of(ElementTreeModule.PARSE_ERROR, message);
        Attributes.set(error.value, "code", code);
        Attributes.set(error.value, "position", PyTuple.of(line, column));
        return error;
    }

    PyError undefinedEntity(PyStr reference) {
        Object line = Attributes.get(parser, "ErrorLineNumber");
        Object column = Attributes.get(parser, "ErrorColumnNumber");
        return parseError(
                "undefined entity " + reference + ": line " + line + ", column " + column,
                UNDEFINED_ENTITY,
                line,
                column);
    }

    private void parse(Object data, boolean isFinal) {
        try {
            Calls.method(parser(), "Parse", data, isFinal);
        } catch (PyError error) {
            if (parser == null || error.value.type() != Attributes.get(expat, "error")) {
                throw error;
            }
            throw parseError(
                    Convert.str(error.value).toString(),
                    Attributes.get(error.value, "code"),
                    Attributes.get(error.value, "lineno"),
                    Attributes.get(error.value, "offset"));
        }
    }

    /** Parse some more of the document. */
    @Method("data, /")
    void feed(Object data) {
        parse(data, false);
    }

    /** Parse all that has been fed so far, without waiting for more. */
    @Method
    void flush() {
        Object deferring = Calls.method(parser(), "GetReparseDeferralEnabled");
        Calls.method(parser, "SetReparseDeferralEnabled", false);
        try {
            parse(PyBytes.EMPTY, false);
        } finally {
            Calls.method(parser, "SetReparseDeferralEnabled", deferring);
        }
    }

    /** End the document, and return what the target's close() returns. */
    @Method
    Object close() {
        parse(PyBytes.EMPTY, true);
        Object close = Attributes.find(target, "close");
        return close == null ? Py.NONE : Calls.call(close);
    }

    /** Append (event, value) to a queue for each event of the given kinds. */
    @Method("events_queue, events_to_report=None, /")
    void _setevents(Object queue, Object events) {
        parser();
        Object append = Attributes.get(queue, "append");
        for (Object event : events == Py.NONE ? new Object[] {PyStr.of("end")} : Iteration.toArray(events)) {
            TargetCall call = event instanceof PyStr ? calls.get(event.toString()) : null;
            if (call == null || !call.kind.isEvent) {
                throw Errors.valueError("unknown event " + Convert.repr(event));
            }
            call.reportTo(append, event);
            Attributes.set(parser, call.kind.handler, call);
        }
    }
}
