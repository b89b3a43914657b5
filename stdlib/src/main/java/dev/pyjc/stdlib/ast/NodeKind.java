package dev.pyjc.stdlib.ast;

import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import java.util.ArrayList;
import java.util.List;

/** One class of the {@code ast} module. */
final class NodeKind {
    final String name;

    /** The line of the schema without its position mark, which is also the docstring of a concrete class. */
    final String signature;

    /** The abstract class that this is a case of, or this kind itself. */
    final NodeKind family;

    final List<NodeField> fields = new ArrayList<>();
    final List<NodeKind> cases = new ArrayList<>();
    final boolean hasPosition;
    final boolean requiresEnd;
    PyType type;

    /** The shared instance of an operator or context, made on first use. */
    private Object singleton;

    NodeKind(String line, NodeKind base) {
        int mark = line.indexOf('@');
        signature = (mark < 0 ? line : line.substring(0, mark)).trim();
        family = base == null ? this : base;
        hasPosition = base == null ? mark >= 0 : base.hasPosition;
        requiresEnd = base == null ? line.endsWith("!") : base.requiresEnd;
        int open = signature.indexOf('(');
        name = open < 0 ? signature : signature.substring(0, open);
        if (open >= 0) {
            for (String declaration :
                    signature.substring(open + 1, signature.length() - 1).split(",", -1)) {
                fields.add(NodeField.parse(declaration));
            }
        }
    }

    /** Tells whether this is an operator or a context, or the family of such. */
    boolean isSymbol() {
        return !family.hasPosition
                && !family.cases.isEmpty()
                && family.cases.get(0).fields.isEmpty();
    }

    synchronized Object singleton() {
        if (singleton == null) {
            singleton = new PyObject(type);
        }
        return singleton;
    }
}
