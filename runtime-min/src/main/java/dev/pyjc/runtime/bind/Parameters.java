package dev.pyjc.runtime.bind;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Arrays;

/**
 * The parameter list of a built-in, which binds a call's arguments and words the errors as Argument Clinic does. It is
 * read from words such as {@code iterable / start? * key? **options}, where {@code ?} marks an optional parameter.
 */
final class Parameters {
    private final PyStr[] names;
    private final boolean[] optional;
    private final int positionalOnly;
    private final int positional;
    private final int required;
    private final int rest;
    private final int keywords;

    Parameters(String layout) {
        ArrayList<String> words = new ArrayList<>();
        int slash = 0;
        int star = -1;
        for (String word : layout.split(" ", -1)) {
            if (word.equals("/")) {
                slash = words.size();
            } else if (!word.isEmpty()) {
                if (star < 0 && word.charAt(0) == '*') {
                    star = words.size();
                }
                if (!word.equals("*")) {
                    words.add(word);
                }
            }
        }
        names = new PyStr[words.size()];
        optional = new boolean[names.length];
        positionalOnly = slash;
        positional = star < 0 ? names.length : star;
        int restAt = -1;
        int keywordsAt = -1;
        int needed = 0;
        for (int i = 0; i < names.length; i++) {
            String word = words.get(i);
            optional[i] = word.endsWith("?");
            if (word.startsWith("**")) {
                keywordsAt = i;
            } else if (word.startsWith("*")) {
                restAt = i;
            } else {
                names[i] = PyStr.intern(optional[i] ? word.substring(0, word.length() - 1) : word);
                needed += i < positional && !optional[i] ? 1 : 0;
            }
        }
        rest = restAt;
        keywords = keywordsAt;
        required = needed;
    }

    /** A bit for each count of positional arguments that can be passed on without binding. */
    int directCounts() {
        if (rest >= 0 || keywords >= 0 || names.length > Binding.DIRECT_PARAMETERS) {
            return 0;
        }
        for (int i = positional; i < names.length; i++) {
            if (!optional[i]) {
                return 0;
            }
        }
        return (2 << positional) - (1 << required);
    }

    int size() {
        return names.length;
    }

    /** Gives one value per parameter, null for an absent one, from {@code args} starting at {@code from}. */
    @OutOfLine
    Object[] bind(NativeFunction function, Object[] args, int from, PyStr[] labels) {
        int labelled = labels == null ? 0 : labels.length;
        int given = args.length - from - labelled;
        Object[] bound = new Object[Math.max(names.length, Binding.DIRECT_PARAMETERS)];
        if (labelled > 0 && !takesKeywords()) {
            throw Errors.typeError(
                    function.isSlot()
                            ? "wrapper " + function.name() + "() takes no keyword arguments"
                            : function.qualifiedName() + "() takes no keyword arguments");
        }
        if (given > positional && rest < 0) {
            throw tooMany(function, given, labelled);
        }
        int taken = Math.min(given, positional);
        System.arraycopy(args, from, bound, 0, taken);
        if (rest >= 0) {
            bound[rest] = Calls.slice(args, from + taken, from + given);
        }
        if (keywords >= 0) {
            bound[keywords] = new PyDict();
        }
        PyStr unknown = labelled == 0 ? null : bindKeywords(function, bound, args, labels);
        for (int i = taken; i < names.length; i++) {
            if (bound[i] == null && !optional[i]) {
                throw missing(function, i, given);
            }
        }
        if (unknown != null) {
            throw unexpected(function, unknown, given + labelled);
        }
        return bound;
    }

    /** Returns the first keyword that no parameter takes, since a missing argument is reported before it. */
    @OutOfLine
    private PyStr bindKeywords(NativeFunction function, Object[] bound, Object[] args, PyStr[] labels) {
        PyStr unknown = null;
        int first = args.length - labels.length;
        for (int i = 0; i < labels.length; i++) {
            int index = indexOf(labels[i]);
            if (index >= 0 && bound[index] != null) {
                throw Errors.typeError("argument for " + function.shortName() + "() given by name ('" + labels[i]
                        + "') and position (" + (index + 1) + ")");
            } else if (index >= 0) {
                bound[index] = args[first + i];
            } else if (keywords >= 0) {
                ((PyDict) bound[keywords]).put(labels[i], args[first + i]);
            } else if (unknown == null) {
                unknown = labels[i];
            }
        }
        return unknown;
    }

    private int indexOf(PyStr label) {
        for (int i = positionalOnly; i < names.length; i++) {
            if (label.equals(names[i])) {
                return i;
            }
        }
        return -1;
    }

    boolean takesKeywords() {
        return names.length - (rest >= 0 ? 1 : 0) > positionalOnly;
    }

    @OutOfLine
    private PyError unexpected(NativeFunction function, PyStr label, int given) {
        if (given > names.length && rest < 0) {
            return tooMany(function, 0, given);
        }
        String message = function.shortName() + "() got an unexpected keyword argument '" + label + "'";
        PyStr near = Spelling.closest(label, Arrays.copyOfRange(names, positionalOnly, names.length));
        return Errors.typeError(near == null ? message : message + ". Did you mean '" + near + "'?");
    }

    @OutOfLine
    private PyError tooMany(NativeFunction function, int given, int labelled) {
        if (!takesKeywords() || (keywords >= 0 && positional == 1 && positionalOnly == 1)) {
            return wrongCount(function, given);
        }
        String name = function.shortName();
        if (given + labelled > names.length && keywords < 0) {
            return Errors.typeError(name + "() takes at most " + count(names.length, given == 0 ? "keyword " : "")
                    + " (" + (given + labelled) + " given)");
        }
        if (positional == 0) {
            return Errors.typeError(name + "() takes no positional arguments");
        }
        return Errors.typeError(name + "() takes " + (required < positional ? "at most " : "exactly ")
                + count(positional, "positional ") + " (" + given + " given)");
    }

    @OutOfLine
    private PyError missing(NativeFunction function, int index, int given) {
        if (!takesKeywords()) {
            return wrongCount(function, given);
        }
        if (index < positionalOnly) {
            int least = Math.min(required, positionalOnly);
            return Errors.typeError(function.shortName() + "() takes "
                    + (least < positional || rest >= 0 ? "at least " : "exactly ") + count(least, "positional ") + " ("
                    + given + " given)");
        }
        return Errors.typeError(
                function.shortName() + "() missing required argument '" + names[index] + "' (pos " + (index + 1) + ")");
    }

    private PyError wrongCount(NativeFunction function, int given) {
        boolean exact = required == positional && rest < 0;
        boolean plain = !function.isSlot() && !function.isConstructor();
        if (exact && plain && positional <= 1) {
            return Errors.typeError(function.qualifiedName() + "() takes "
                    + (positional == 0 ? "no arguments" : "exactly one argument") + " (" + given + " given)");
        }
        if (function.isSlot()
                && required == 1
                && positional == 2
                && function.name().toString().endsWith("pow__")) {
            return Errors.typeError("expected 1 or 2 arguments, got " + given);
        }
        String subject = function.isSlot() && exact && positional <= 1 ? "" : function.shortName() + " ";
        String bound = exact ? "" : given < required ? "at least " : "at most ";
        return Errors.typeError(
                subject + "expected " + bound + count(given < required ? required : positional, "") + ", got " + given);
    }

    private static String count(int number, String kind) {
        return number + " " + kind + (number == 1 ? "argument" : "arguments");
    }
}
