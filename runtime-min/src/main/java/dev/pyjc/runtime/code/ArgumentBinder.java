package dev.pyjc.runtime.code;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.text.PyStr;

/** Matches the arguments of a call to the parameters of a function, as CPython's {@code initialize_locals} does. */
final class ArgumentBinder {
    private ArgumentBinder() {}

    /**
     * Returns an array for {@link LinkedCode#invoke}, with a value for each parameter: positional, keyword-only, then the
     * starred ones. Unless {@code self} is null, it comes before the other arguments.
     */
    @OutOfLine
    static Object[] bind(PyFunction function, LinkedCode linked, Object self, Object[] args, PyStr[] names) {
        CodeInfo info = linked.info;
        if (self != null && info.positionalCount == 0) {
            return bind(function, linked, null, Calls.prepend(self, args), names);
        }
        Object[] parameters = new Object[linked.slotCount];
        int shift = 0;
        if (self != null) {
            parameters[shift++] = self;
        }
        int given = shift + (names == null ? args.length : args.length - names.length);
        int placed = Math.min(given, info.positionalCount);
        for (int i = shift; i < placed; i++) {
            parameters[i] = args[i - shift];
        }
        boolean takesMore = (info.flags & CodeFlags.VARARGS) != 0;
        if (takesMore) {
            parameters[info.positionalCount + info.keywordOnlyCount] =
                    PyTuple.of(Calls.slice(args, placed - shift, given - shift));
        }
        PyDict others = addOtherKeywords(info, parameters);
        if (names != null) {
            bindKeywords(function, linked.code, parameters, others, args, names);
        }
        if (given > placed && !takesMore) {
            throw ArgumentErrors.tooMany(function, parameters, given);
        }
        fillGaps(function, linked, parameters, placed);
        return parameters;
    }

    /** Supplies the other parameters, where all arguments of a call are in place as the first {@code placed}. */
    @OutOfLine
    static void complete(PyFunction function, LinkedCode linked, Object[] parameters, int placed) {
        CodeInfo info = linked.info;
        if ((info.flags & CodeFlags.VARARGS) != 0) {
            parameters[info.positionalCount + info.keywordOnlyCount] = PyTuple.EMPTY;
        }
        addOtherKeywords(info, parameters);
        fillGaps(function, linked, parameters, placed);
    }

    private static PyDict addOtherKeywords(CodeInfo info, Object[] parameters) {
        if ((info.flags & CodeFlags.VAR_KEYWORDS) == 0) {
            return null;
        }
        PyDict others = new PyDict();
        parameters[info.parameterCount - 1] = others;
        return others;
    }

    private static void fillGaps(PyFunction function, LinkedCode linked, Object[] parameters, int placed) {
        CodeInfo info = linked.info;
        if (placed < info.positionalCount) {
            fillDefaults(function, parameters, placed, info.positionalCount);
        }
        if (info.keywordOnlyCount > 0) {
            fillKeywordDefaults(function, linked.code, parameters, info.positionalCount + info.keywordOnlyCount);
        }
    }

    @OutOfLine
    private static void bindKeywords(
            PyFunction function, PyCode code, Object[] parameters, PyDict others, Object[] args, PyStr[] names) {
        PyStr[] declared = code.variableNames();
        int from = code.info.positionalOnlyCount;
        int to = code.info.positionalCount + code.info.keywordOnlyCount;
        for (int i = 0; i < names.length; i++) {
            Object value = args[args.length - names.length + i];
            int slot = indexOf(declared, from, to, names[i]);
            if (slot >= 0 && parameters[slot] == null) {
                parameters[slot] = value;
            } else if (slot < 0 && others != null) {
                others.put(names[i], value);
            } else {
                throw ArgumentErrors.badKeyword(function, names, names[i], slot >= 0);
            }
        }
    }

    private static int indexOf(PyStr[] declared, int from, int to, PyStr name) {
        for (int slot = from; slot < to; slot++) {
            if (declared[slot] == name) {
                return slot;
            }
        }
        for (int slot = from; slot < to; slot++) {
            if (Comparisons.equal(name, declared[slot])) {
                return slot;
            }
        }
        return -1;
    }

    @OutOfLine
    private static void fillDefaults(PyFunction function, Object[] parameters, int from, int count) {
        PyTuple defaults = function.defaults;
        int required = defaults == null ? count : count - defaults.size();
        for (int slot = from; slot < count; slot++) {
            if (parameters[slot] == null) {
                if (slot < required) {
                    throw ArgumentErrors.missing(function, parameters, 0, required, "positional");
                }
                parameters[slot] = defaults.get(slot - required);
            }
        }
    }

    @OutOfLine
    private static void fillKeywordDefaults(PyFunction function, PyCode code, Object[] parameters, int to) {
        PyDict defaults = function.keywordDefaults;
        boolean complete = true;
        for (int slot = code.info.positionalCount; slot < to; slot++) {
            if (parameters[slot] == null) {
                parameters[slot] = defaults == null ? null : defaults.get(code.variableNames()[slot]);
                complete &= parameters[slot] != null;
            }
        }
        if (!complete) {
            throw ArgumentErrors.missing(function, parameters, code.info.positionalCount, to, "keyword-only");
        }
    }
}
