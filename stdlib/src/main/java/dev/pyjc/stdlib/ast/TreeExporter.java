package dev.pyjc.stdlib.ast;

import dev.pyjc.parser.ast.Node;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;
import java.util.function.Function;

/** Makes {@code ast} objects from the parser's tree. */
final class TreeExporter {
    private final RecordForms forms = Interpreter.current().state(RecordForms.class);
    private final Function<Object, Object> rewriter;
    private int depth;

    /** The rewriter sees each record first, and returns what to export in its place. */
    TreeExporter(Function<Object, Object> rewriter) {
        this.rewriter = rewriter;
    }

    Object export(Object original) {
        if (++depth > SyntaxTrees.MAX_DEPTH) {
            throw Errors.of(Exc.RecursionError, "maximum recursion depth exceeded during ast construction");
        }
        Object record = rewriter.apply(original);
        RecordForm form = forms.ofRecord(record);
        PyObject node = new PyObject(form.kind.type);
        for (int i = 0; i < form.kind.fields.size(); i++) {
            NodeField field = form.kind.fields.get(i);
            Attributes.set(node, field.name(), valueOf(form.field(record, i), field.type()));
        }
        if (record instanceof Node placed) {
            Span span = placed.span();
            long[] position = {span.line(), span.column(), span.endLine(), span.endColumn()};
            for (int i = 0; i < position.length; i++) {
                Attributes.set(node, NodeTypes.POSITION[i], position[i]);
            }
        }
        depth--;
        return node;
    }

    private Object valueOf(Object value, String type) {
        if (value instanceof List<?> items) {
            PyList list = new PyList();
            for (Object item : items) {
                list.append(valueOf(item, type));
            }
            return list;
        }
        if (value == null) {
            return Py.NONE;
        }
        return switch (type) {
            case "identifier" -> PyStr.intern((String) value);
            case "string", "constant" -> ConstantValues.toPython(value);
            case "int" -> value instanceof Integer number ? number.longValue() : value.equals(true) ? 1L : 0L;
            default ->
                value instanceof Record
                        ? export(value)
                        : forms.types
                                .kinds
                                .get(type)
                                .cases
                                .get(RecordForm.symbolsOf(type).indexOf(value))
                                .singleton();
        };
    }
}
