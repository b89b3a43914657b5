package dev.pyjc.stdlib.ast;

import dev.pyjc.parser.ast.Span;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.List;

/** Makes the parser's tree from {@code ast} objects, and checks that each field holds the right kind of value. */
final class TreeImporter {
    private final RecordForms forms = Interpreter.current().state(RecordForms.class);
    private int depth;

    /** Converts a value of a type of the schema. None gives null where a node or a name is expected. */
    Object convert(Object value, String type) {
        return switch (type) {
            case "constant" -> ConstantValues.fromPython(value);
            case "int" -> integer(value);
            case "identifier", "string" -> text(value, type);
            default -> node(value, forms.types.kinds.get(type));
        };
    }

    private static int integer(Object value) {
        if (Ints.unwrap(value) == null) {
            throw Errors.valueError("invalid integer value: " + Convert.repr(value));
        }
        return Convert.toInt(value);
    }

    private static String text(Object value, String type) {
        if (Types.of(value) == PyStr.TYPE) {
            return value.toString();
        }
        if (value == Py.NONE && type.equals("identifier")) {
            return null;
        }
        throw Errors.typeError("AST " + type + " must be of type str");
    }

    private Object node(Object value, NodeKind family) {
        if (family.cases.isEmpty()) {
            return record(value, family);
        }
        if (value == Py.NONE && !family.isSymbol()) {
            return null;
        }
        for (int i = 0; i < family.cases.size(); i++) {
            NodeKind kind = family.cases.get(i);
            if (Types.isInstance(value, kind.type)) {
                return family.isSymbol() ? RecordForm.symbolsOf(family.name).get(i) : record(value, kind);
            }
        }
        throw Errors.typeError("expected some sort of " + family.name + ", but got " + Convert.repr(value));
    }

    private Object record(Object node, NodeKind kind) {
        if (++depth > SyntaxTrees.MAX_DEPTH) {
            throw Errors.of(
                    Exc.RecursionError, "maximum recursion depth exceeded while traversing '" + kind.name + "' node");
        }
        Span span = kind.hasPosition && kind.family != kind ? spanOf(node, kind) : null;
        Object[] values = new Object[kind.fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = field(node, kind, kind.fields.get(i));
        }
        span = kind.hasPosition && span == null ? spanOf(node, kind) : span;
        for (int i = 0; i < values.length; i++) {
            NodeField field = kind.fields.get(i);
            if (values[i] == null && !field.isOptional()) {
                throw Errors.valueError("field '" + field.name() + "' is required for " + kind.name);
            }
        }
        if (span != null) {
            checkOrder(span);
        }
        depth--;
        return forms.of(kind).construct(span, values);
    }

    private Object field(Object node, NodeKind kind, NodeField field) {
        Object value = Attributes.find(node, field.name());
        if (field.isList()) {
            return value == null ? List.of() : list(value, kind, field);
        }
        if (field.isOptional() && (value == null || value == Py.NONE)) {
            return field.type().equals("int") ? (Object) 0 : null;
        }
        return convert(required(value, field.name(), kind.name), field.type());
    }

    private static Object required(Object value, PyStr field, String owner) {
        if (value == null) {
            throw Errors.typeError("required field \"" + field + "\" missing from " + owner);
        }
        return value;
    }

    private List<Object> list(Object value, NodeKind kind, NodeField field) {
        if (!(value instanceof PyList list)) {
            throw Errors.typeError(
                    kind.name + " field \"" + field.name() + "\" must be a list, not a " + Types.name(value));
        }
        List<Object> items = new ArrayList<>();
        for (Object item : list.toArray()) {
            Object converted = convert(item, field.type());
            if (converted == null && !field.isOptional()) {
                String what = field.type().equals("stmt")
                        ? "statement"
                        : field.type().equals("expr") ? "expression" : field.type();
                throw Errors.valueError("None disallowed in " + what + " list");
            }
            items.add(converted);
        }
        return items;
    }

    private static Span spanOf(Object node, NodeKind kind) {
        int[] position = new int[NodeTypes.POSITION.length];
        for (int i = 0; i < position.length; i++) {
            Object value = Attributes.find(node, NodeTypes.POSITION[i]);
            position[i] = i >= 2 && !kind.requiresEnd && (value == null || value == Py.NONE)
                    ? position[i - 2]
                    : integer(required(value, NodeTypes.POSITION[i], kind.family.name));
        }
        return new Span(position[0], position[1], position[2], position[3]);
    }

    private static void checkOrder(Span span) {
        if (span.line() > span.endLine()) {
            throw Errors.valueError("AST node line range (" + span.line() + ", " + span.endLine() + ") is not valid");
        }
        String columns = "(" + span.column() + ", " + span.endColumn() + ")";
        if ((span.line() < 0 && span.endLine() != span.line())
                || (span.column() < 0 && span.column() != span.endColumn())) {
            throw Errors.valueError("AST node column range " + columns + " for line range (" + span.line() + ", "
                    + span.endLine() + ") is not valid");
        }
        if (span.line() == span.endLine() && span.column() > span.endColumn()) {
            throw Errors.valueError("line " + span.line() + ", column " + span.column() + "-" + span.endColumn()
                    + " is not a valid range");
        }
    }
}
