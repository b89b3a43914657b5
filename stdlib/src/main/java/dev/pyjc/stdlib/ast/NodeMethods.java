package dev.pyjc.stdlib.ast;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.ops.ReprGuard;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.typing.GenericAlias;
import dev.pyjc.runtime.typing.UnionType;
import java.util.Arrays;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** The methods of {@code ast.AST}. They go by a class's {@code _fields}, so they serve user-defined nodes too. */
final class NodeMethods {
    private static final String FUTURE_ERROR = ". This will become an error in Python 3.15.";
    private static final int REPR_DEPTH = 3;

    private NodeMethods() {}

    private static Object[] fieldsOf(PyObject node) {
        return Iteration.toArray(Attributes.get(node.type(), NodeTypes.FIELDS));
    }

    @Method("*args, **kwargs")
    static void __init__(PyObject self, Object[] args, PyDict kwargs) {
        Object[] fields = fieldsOf(self);
        if (args.length > fields.length) {
            throw Errors.typeError(Types.name(self) + " constructor takes " + (fields.length == 0 ? "" : "at most ")
                    + fields.length + " positional argument" + (fields.length == 1 ? "" : "s"));
        }
        for (int i = 0; i < args.length; i++) {
            Attributes.set(self, Attributes.name(fields[i]), args[i]);
        }
        for (DictCursor entry = kwargs.cursor(); entry.advance(); ) {
            checkKeyword(self, fields, args.length, entry.key);
            Attributes.set(self, Attributes.name(entry.key), entry.value);
        }
        for (int i = args.length; i < fields.length; i++) {
            if (!kwargs.containsKey(fields[i])) {
                fillDefault(self, fields[i]);
            }
        }
    }

    private static void checkKeyword(PyObject node, Object[] fields, int positional, Object key) {
        int index = Arrays.asList(fields).indexOf(key);
        if (index >= 0 && index < positional) {
            throw Errors.typeError(Types.name(node) + " got multiple values for argument " + Convert.repr(key));
        }
        if (index < 0 && !Items.contains(Attributes.get(node.type(), NodeTypes.ATTRIBUTES), key)) {
            deprecate(Types.name(node) + ".__init__ got an unexpected keyword argument " + Convert.repr(key)
                    + ". Support for arbitrary keyword arguments is deprecated and will be removed in Python 3.15.");
        }
    }

    private static void fillDefault(PyObject node, Object field) {
        if (!(Attributes.find(node.type(), NodeTypes.FIELD_TYPES) instanceof PyDict types)) {
            return;
        }
        Object type = types.get(field);
        NodeKind load = NodeTypes.current().kinds.get("Load");
        if (type == null) {
            deprecate("Field " + Convert.repr(field) + " is missing from " + Types.name(node) + "._field_types"
                    + FUTURE_ERROR);
        } else if (type instanceof GenericAlias) {
            Attributes.set(node, Attributes.name(field), new PyList());
        } else if (type == load.family.type) {
            Attributes.set(node, Attributes.name(field), load.singleton());
        } else if (!(type instanceof UnionType)) {
            deprecate(Types.name(node) + ".__init__ missing 1 required positional argument: '" + field + "'"
                    + FUTURE_ERROR);
        }
    }

    private static void deprecate(String message) {
        Warnings.warn(Exc.DeprecationWarning, message, 1);
    }

    @Method
    static Object __reduce__(PyObject self) {
        // The constructor gets a None for each field, to keep it from warning; the state then replaces them.
        PyDict state = Attributes.dict(self);
        PyList placeholders = new PyList();
        for (Object field : fieldsOf(self)) {
            if (!state.containsKey(field)) {
                break;
            }
            placeholders.append(Py.NONE);
        }
        return PyTuple.of(self.type(), PyTuple.of(placeholders.toArray()), state);
    }

    /** Returns a copy of the node with some fields changed. */
    @Method("**fields")
    static Object __replace__(PyObject self, PyDict changes) {
        PyList known = PyList.wrap(fieldsOf(self));
        known.extend(Attributes.get(self.type(), NodeTypes.ATTRIBUTES));
        for (Object key : changes.keyArray()) {
            if (!Items.contains(known, key)) {
                throw Errors.typeError(Types.name(self) + ".__replace__ got an unexpected keyword argument "
                        + Convert.repr(key) + ".");
            }
        }
        PyDict arguments = new PyDict();
        for (Object name : known.toArray()) {
            Object value = changes.containsKey(name)
                    ? changes.get(name)
                    : Attributes.dict(self).get(name);
            if (value != null) {
                arguments.put(name, value);
            }
        }
        requireFields(self, arguments);
        return Calls.applyDict(self.type(), Py.NO_ARGS, arguments);
    }

    private static void requireFields(PyObject node, PyDict arguments) {
        PyDict types = Attributes.find(node.type(), NodeTypes.FIELD_TYPES) instanceof PyDict own ? own : new PyDict();
        Set<String> missing = new TreeSet<>();
        for (Object field : fieldsOf(node)) {
            if (!arguments.containsKey(field) && !(types.get(field) instanceof UnionType)) {
                missing.add(Convert.repr(field).toString());
            }
        }
        if (!missing.isEmpty()) {
            throw Errors.typeError(Types.name(node) + ".__replace__ missing " + missing.size() + " keyword argument"
                    + (missing.size() == 1 ? "" : "s") + ": " + String.join(", ", missing) + ".");
        }
    }

    @Method
    static String __repr__(PyObject self) {
        return describe(self, REPR_DEPTH);
    }

    private static String describe(Object value, int depth) {
        if (!(value instanceof PyObject node && node.type().isSubtype(NodeTypes.current().root))) {
            return Convert.repr(value).toString();
        }
        if (depth == 0 || !ReprGuard.enter(node)) {
            return Types.name(node) + "(...)";
        }
        try {
            StringJoiner text = new StringJoiner(", ", Types.name(node) + "(", ")");
            for (Object field : fieldsOf(node)) {
                text.add(field + "=" + describeField(Attributes.get(node, Attributes.name(field)), depth - 1));
            }
            return text.toString();
        } finally {
            ReprGuard.leave(node);
        }
    }

    /** Shows only the first and last items of a sequence. */
    private static String describeField(Object value, int depth) {
        Object[] items = value instanceof PyList || value instanceof PyTuple ? Iteration.toArray(value) : Py.NO_ARGS;
        if (items.length == 0) {
            return describe(value, depth);
        }
        String text = describe(items[0], depth)
                + (items.length > 2 ? ", ..." : "")
                + (items.length > 1 ? ", " + describe(items[items.length - 1], depth) : "");
        return value instanceof PyList ? "[" + text + "]" : "(" + text + ")";
    }
}
