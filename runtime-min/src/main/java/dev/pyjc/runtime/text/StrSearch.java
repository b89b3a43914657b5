package dev.pyjc.runtime.text;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;

/** The methods of {@code str} that look for a substring. */
public final class StrSearch {
    private StrSearch() {}

    @Method
    public static boolean __contains__(PyStr self, Object item) {
        if (item instanceof PyStr needle) {
            return Substrings.find(self, needle, 0, self.length()) >= 0;
        }
        throw Errors.typeError("'in <string>' requires string as left operand, not " + Types.name(item));
    }

    /** The lowest index at which sub lies within self[start:end], or -1. */
    @Method("sub, start=None, end=None, /")
    static int find(PyStr self, PyStr sub, Object start, Object end) {
        return Substrings.find(self, sub, Extents.start(start, self.length()), Extents.end(end, self.length()));
    }

    /** The highest index at which sub lies within self[start:end], or -1. */
    @Method("sub, start=None, end=None, /")
    static int rfind(PyStr self, PyStr sub, Object start, Object end) {
        return Substrings.findLast(self, sub, Extents.start(start, self.length()), Extents.end(end, self.length()));
    }

    /** Like find, but raises ValueError if sub is absent. */
    @Method("sub, start=None, end=None, /")
    static int index(PyStr self, PyStr sub, Object start, Object end) {
        return required(find(self, sub, start, end));
    }

    /** Like rfind, but raises ValueError if sub is absent. */
    @Method("sub, start=None, end=None, /")
    static int rindex(PyStr self, PyStr sub, Object start, Object end) {
        return required(rfind(self, sub, start, end));
    }

    /** How often sub occurs in self[start:end], without overlap. */
    @Method("sub, start=None, end=None, /")
    static long count(PyStr self, PyStr sub, Object start, Object end) {
        return Substrings.count(self, sub, Extents.start(start, self.length()), Extents.end(end, self.length()));
    }

    /** Whether self[start:end] starts with the prefix, or with any of a tuple of prefixes. */
    @Method("prefix, start=None, end=None, /")
    static boolean startswith(PyStr self, Object prefix, Object start, Object end) {
        return hasAffix(self, prefix, Extents.start(start, self.length()), Extents.end(end, self.length()), false);
    }

    /** Whether self[start:end] ends with the suffix, or with any of a tuple of suffixes. */
    @Method("suffix, start=None, end=None, /")
    static boolean endswith(PyStr self, Object suffix, Object start, Object end) {
        return hasAffix(self, suffix, Extents.start(start, self.length()), Extents.end(end, self.length()), true);
    }

    /** The string without the prefix, if it starts with it. */
    @Method
    static PyStr removeprefix(PyStr self, PyStr prefix) {
        int length = self.length();
        return self.substring(isAffix(self, prefix, 0, length, false) ? prefix.length() : 0, length);
    }

    /** The string without the suffix, if it ends with it. */
    @Method
    static PyStr removesuffix(PyStr self, PyStr suffix) {
        int length = self.length();
        return self.substring(0, isAffix(self, suffix, 0, length, true) ? length - suffix.length() : length);
    }

    /** A copy in which the first count occurrences of old, or all of them, are replaced by new. */
    @Method("old, new, /, count=-1")
    public static PyStr replace(PyStr self, PyStr old, PyStr replacement, long count) {
        int length = self.length();
        int found = count == 0 ? -1 : Substrings.find(self, old, 0, length);
        if (found < 0 || old == replacement) {
            return self.exact();
        }
        int size = old.length();
        if (count < 0 && size == 1 && replacement.length() == 1 && self.isNarrow() && replacement.isNarrow()) {
            return PyStr.ofNarrow(self.narrow().replace((char) old.codePointAt(0), (char) replacement.codePointAt(0)));
        }
        long limit = count < 0 ? Long.MAX_VALUE : count;
        if ((long) length * replacement.length() > Extents.MAX_LENGTH) {
            long times = Math.min(limit, Substrings.count(self, old, 0, length));
            Extents.allocatable(length + times * (replacement.length() - size));
        }
        StrBuilder out = new StrBuilder((int) Math.min(length + 2L * replacement.length(), Extents.MAX_LENGTH));
        int copied = 0;
        for (long done = 0; found >= 0 && done < limit; done++) {
            out.append(self, copied, found).append(replacement);
            copied = found + size;
            found = Substrings.find(self, old, found + Math.max(size, 1), length);
        }
        return out.append(self, copied, length).build();
    }

    private static int required(int position) {
        if (position < 0) {
            throw Errors.valueError("substring not found");
        }
        return position;
    }

    private static boolean hasAffix(PyStr self, Object affix, int start, int end, boolean atEnd) {
        if (affix instanceof PyStr single) {
            return isAffix(self, single, start, end, atEnd);
        }
        String method = atEnd ? "endswith" : "startswith";
        if (!(affix instanceof PyTuple choices)) {
            throw Errors.typeError(method + " first arg must be str or a tuple of str, not " + Types.name(affix));
        }
        for (Object choice : choices.items()) {
            if (!(choice instanceof PyStr candidate)) {
                throw Errors.typeError("tuple for " + method + " must only contain str, not " + Types.name(choice));
            }
            if (isAffix(self, candidate, start, end, atEnd)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAffix(PyStr self, PyStr affix, int start, int end, boolean atEnd) {
        int size = affix.length();
        return end - start >= size && Substrings.matchesAt(self, affix, atEnd ? end - size : start);
    }
}
