package dev.pyjc.stdlib.ast;

import dev.pyjc.runtime.bind.MemberTable;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.typing.GenericAlias;
import dev.pyjc.runtime.typing.UnionType;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The node classes of one interpreter. They are ordinary classes, because programs add attributes to them. */
public final class NodeTypes {
    static final PyStr FIELDS = PyStr.intern("_fields");
    static final PyStr ATTRIBUTES = PyStr.intern("_attributes");
    static final PyStr FIELD_TYPES = PyStr.intern("_field_types");
    static final PyStr[] POSITION = {
        PyStr.intern("lineno"), PyStr.intern("col_offset"), PyStr.intern("end_lineno"), PyStr.intern("end_col_offset")
    };

    final PyType root;
    final Map<String, NodeKind> kinds = new LinkedHashMap<>();

    public NodeTypes() {
        PyDict members = membersOf(PyTuple.EMPTY, Py.NONE);
        members.put(ATTRIBUTES, PyTuple.EMPTY);
        root = define("AST", PyType.OBJECT, members);
        MemberTable.fill(root, root.dict(), new NodeMethods_Binding());
        root.modified(null);
        NodeKind family = null;
        for (String line : NodeSchema.TEXT.stripTrailing().split("\n", -1)) {
            NodeKind kind = new NodeKind(line, line.charAt(0) == ' ' ? family : null);
            if (kind.family != kind) {
                kind.family.cases.add(kind);
            }
            family = kind.family;
            kinds.put(kind.name, kind);
        }
        for (NodeKind kind : kinds.values()) {
            kind.type = define(kind.name, kind.family == kind ? root : kind.family.type, membersOf(kind));
        }
        addFieldTypes();
    }

    static NodeTypes current() {
        return Interpreter.current().state(NodeTypes.class);
    }

    private static PyType define(String name, PyType base, PyDict members) {
        return (PyType) Calls.call(PyType.TYPE, PyStr.intern(name), PyTuple.of(base), members);
    }

    private static PyDict membersOf(PyTuple fields, Object doc) {
        PyDict members = new PyDict();
        members.put(FIELDS, fields);
        members.putString("__match_args__", fields);
        members.putString("__module__", PyStr.intern("ast"));
        members.putString("__doc__", doc);
        return members;
    }

    private static PyDict membersOf(NodeKind kind) {
        Object[] names = new Object[kind.fields.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = kind.fields.get(i).name();
        }
        PyDict members = membersOf(PyTuple.of(names), PyStr.of(docstringOf(kind)));
        for (NodeField field : kind.fields) {
            if (field.isOptional() && !field.isList()) {
                members.put(field.name(), Py.NONE);
            }
        }
        if (kind.family == kind) {
            members.put(ATTRIBUTES, PyTuple.of(Arrays.copyOf(POSITION, kind.hasPosition ? 4 : 0, Object[].class)));
            if (kind.hasPosition && !kind.requiresEnd) {
                members.put(POSITION[2], Py.NONE);
                members.put(POSITION[3], Py.NONE);
            }
        }
        return members;
    }

    private static String docstringOf(NodeKind kind) {
        StringBuilder text = new StringBuilder(kind.signature);
        String separator = kind.isSymbol() ? " | " : "\n" + " ".repeat(kind.name.length()) + " | ";
        for (int i = 0; i < kind.cases.size(); i++) {
            text.append(i == 0 ? " = " : separator).append(kind.cases.get(i).signature);
        }
        return text.toString();
    }

    private void addFieldTypes() {
        for (NodeKind kind : kinds.values()) {
            if (kind.cases.isEmpty()) {
                PyDict annotations = new PyDict();
                for (NodeField field : kind.fields) {
                    annotations.put(field.name(), annotationOf(field));
                }
                kind.type.define(FIELD_TYPES, annotations);
                kind.type.define(PyStr.intern("__annotations_cache__"), annotations);
            }
        }
    }

    private Object annotationOf(NodeField field) {
        PyType type =
                switch (field.type()) {
                    case "identifier", "string" -> PyStr.TYPE;
                    case "int" -> Types.of(0L);
                    case "constant" -> PyType.OBJECT;
                    default -> kinds.get(field.type()).type;
                };
        if (field.isList()) {
            return GenericAlias.of(PyList.TYPE, type);
        }
        return field.isOptional() ? UnionType.of(type, Py.NONE) : type;
    }
}
