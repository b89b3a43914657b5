package dev.pyjc.runtime.code;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** One class pattern in compiled code. It remembers which attributes its sub-patterns stand for. */
public final class ClassPatternSite {
    public static final PyStr MATCH_ARGS = PyStr.intern("__match_args__");

    /** A Java record's dict from each component, whose name is a method's, to the attribute with its value. */
    private static final PyStr MATCH_ALIASES = PyStr.intern("__match_aliases__");

    private final PyStr[] keywords;
    private Plan plan;

    private static final class Plan {
        final PyType type;
        final int version;
        /** A null name stands for the subject itself. */
        final PyStr[] names;

        Plan(PyType type, PyStr[] names) {
            this.type = type;
            this.version = type.version();
            this.names = names;
        }
    }

    ClassPatternSite(PyStr[] keywords) {
        this.keywords = keywords;
    }

    /** Returns the value for each sub-pattern of an instance of {@code type}, or null if one is missing. */
    public Object[] attributes(Object subject, PyType type, int positional) {
        Plan current = plan;
        if (current == null || current.type != type || current.version != type.version()) {
            current = new Plan(type, names(type, positional));
            plan = current;
        }
        Object[] values = new Object[current.names.length];
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = current.names[i] == null ? subject : Attributes.get(subject, current.names[i]);
            }
        } catch (PyError error) {
            if (error.matches(Exc.AttributeError)) {
                return null;
            }
            throw error;
        }
        return values;
    }

    /** Returns the attribute for each sub-pattern, or null where that stands for the subject itself. */
    public PyStr[] names(PyType type, int positional) {
        PyStr[] names = new PyStr[positional + keywords.length];
        if (positional > 0) {
            fillPositional(type, names, positional);
        }
        PyDict aliases = type.lookup(MATCH_ALIASES) instanceof PyDict given ? given : null;
        for (int i = 0; i < keywords.length; i++) {
            names[positional + i] =
                    aliases != null && aliases.get(keywords[i]) instanceof PyStr alias ? alias : keywords[i];
        }
        for (int i = 0; i < names.length; i++) {
            if (names[i] != null && Arrays.asList(names).indexOf(names[i]) < i) {
                throw Errors.typeError(
                        type.fullName() + "() got multiple sub-patterns for attribute " + Convert.repr(names[i]));
            }
        }
        return names;
    }

    private static void fillPositional(PyType type, PyStr[] names, int count) {
        Object declared = Attributes.find(type, MATCH_ARGS);
        if (declared != null && Types.of(declared) != PyTuple.TYPE) {
            throw Errors.typeError(
                    type.fullName() + ".__match_args__ must be a tuple (got " + Types.name(declared) + ")");
        }
        int allowed = declared != null ? ((PyTuple) declared).size() : type.has(TypeFlags.MATCH_SELF) ? 1 : 0;
        if (allowed < count) {
            throw Errors.typeError(type.fullName() + "() accepts " + allowed + " positional sub-pattern"
                    + (allowed == 1 ? "" : "s") + " (" + count + " given)");
        }
        for (int i = 0; declared != null && i < count; i++) {
            Object name = ((PyTuple) declared).get(i);
            if (Types.of(name) != PyStr.TYPE) {
                throw Errors.typeError("__match_args__ elements must be strings (got " + Types.name(name) + ")");
            }
            names[i] = (PyStr) name;
        }
    }
}
