package dev.pyjc.runtime.code;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.text.PyStr;

/** Matches the arguments of a call to the parameters of a function, as CPython's {@code initialize_locals} does. */
final class ArgumentBinder {
    private ArgumentBinder() {}

    /** Returns a value for each parameter: positional, keyword-only, then the starred ones. */
    static Object[] bind(PyFunction function, PyCode code, Object[] args, PyStr[] names) {
        CodeInfo info = code.info;
        Object[] parameters = new Object[info.parameterCount];
        int given = names == null ? args.length : args.length - names.length;
        int placed = Math.min(given, info.positionalCount);
        for (int i = 0; i < placed; i++) {
            parameters[i] = args[i];
        }
        int named = info.positionalCount + info.keywordOnlyCount;
        boolean takesMore = (info.flags & CodeFlags.VARARGS) != 0;
        if (takesMore) {
            parameters[named] = rest(args, placed, given);
        }
        PyDict others = null;
        if ((info.flags & CodeFlags.VAR_KEYWORDS) != 0) {
            others = new PyDict();
            parameters[parameters.length - 1] = others;
        }
        if (names != null) {
            bindKeywords(function, code, parameters, others, args, names);
        }
        if (given > placed && !takesMore) {
            throw ArgumentErrors.tooMany(function, parameters, given);
        }
        if (placed < info.positionalCount) {
            fillDefaults(function, parameters, placed, info.positionalCount);
        }
        if (info.keywordOnlyCount > 0) {
            fillKeywordDefaults(function, code, parameters, named);
        }
        return parameters;
    }

    private static PyTuple rest(Object[] args, int from, int to) {
        if (from == to) {
            return PyTuple.EMPTY;
        }
        Object[] items = new Object[to - from];
        for (int i = 0; i < items.length; i++) {
            items[i] = args[from + i];
        }
        return PyTuple.of(items);
    }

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
