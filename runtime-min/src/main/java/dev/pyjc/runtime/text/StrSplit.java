package dev.pyjc.runtime.text;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PackedLists;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.unicode.UnicodeData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The methods of {@code str} that take a string apart or join parts together. */
public final class StrSplit {
    private StrSplit() {}

    /** The parts between occurrences of sep, or between runs of white space, splitting at most maxsplit times. */
    @Method("sep=None, maxsplit=-1")
    static PyList split(PyStr self, Object sep, long maxsplit) {
        long splits = maxsplit < 0 ? Long.MAX_VALUE : maxsplit;
        if (sep == Py.NONE) {
            return splitWords(self, splits);
        }
        PyStr separator = separator(sep);
        PyList parts = new PyList();
        int length = self.length();
        int start = 0;
        for (; splits > 0; splits--) {
            int found = Substrings.find(self, separator, start, length);
            if (found < 0) {
                break;
            }
            parts.append(self.substring(start, found));
            start = found + separator.length();
        }
        parts.append(self.substring(start, length));
        return parts;
    }

    /** Like split, but counts the splits from the end. */
    @Method("sep=None, maxsplit=-1")
    static PyList rsplit(PyStr self, Object sep, long maxsplit) {
        long splits = maxsplit < 0 ? Long.MAX_VALUE : maxsplit;
        List<Object> parts = sep == Py.NONE ? lastWords(self, splits) : lastParts(self, separator(sep), splits);
        Collections.reverse(parts);
        return PyList.wrap(parts.toArray());
    }

    /** The lines of the string, with their line breaks only if keepends is true. */
    @Method("keepends=False")
    static PyList splitlines(PyStr self, boolean keepends) {
        PyList lines = new PyList();
        int length = self.length();
        int next = 0;
        while (next < length) {
            int start = next;
            int end = start;
            while (end < length && !UnicodeData.isLineBreak(self.codePointAt(end))) {
                end++;
            }
            boolean pair = end + 1 < length && self.codePointAt(end) == '\r' && self.codePointAt(end + 1) == '\n';
            next = Math.min(length, end + (pair ? 2 : 1));
            lines.append(self.substring(start, keepends ? next : end));
        }
        return lines;
    }

    /** The part before the first sep, sep itself, and the part after it. */
    @Method
    static PyTuple partition(PyStr self, Object sep) {
        PyStr separator = partitionSeparator(sep);
        int found = Substrings.find(self, separator, 0, self.length());
        return found < 0 ? PyTuple.of(self.exact(), PyStr.EMPTY, PyStr.EMPTY) : around(self, separator, found);
    }

    /** The part before the last sep, sep itself, and the part after it. */
    @Method
    static PyTuple rpartition(PyStr self, Object sep) {
        PyStr separator = partitionSeparator(sep);
        int found = Substrings.findLast(self, separator, 0, self.length());
        return found < 0 ? PyTuple.of(PyStr.EMPTY, PyStr.EMPTY, self.exact()) : around(self, separator, found);
    }

    /** The strings of an iterable, with this string between each two. */
    @Method
    public static PyStr join(PyStr self, Object iterable) {
        if (iterable instanceof PyList list
                && list.shape.builtin
                && !Concurrency.active
                && !PackedLists.isPacked(list)) {
            return join(self, list.objects(), list.size());
        }
        Object[] items =
                iterable instanceof PyTuple tuple && tuple.shape.builtin ? tuple.items() : itemsToJoin(iterable);
        return join(self, items, items.length);
    }

    private static PyStr join(PyStr self, Object[] items, int count) {
        long length = (long) self.length() * (count - 1);
        for (int i = 0; i < count; i++) {
            if (!(items[i] instanceof PyStr item)) {
                throw Errors.typeError(
                        "sequence item " + i + ": expected str instance, " + Types.name(items[i]) + " found");
            }
            length += item.length();
        }
        if (count <= 1) {
            return count == 0 ? PyStr.EMPTY : ((PyStr) items[0]).exact();
        }
        StrBuilder out = new StrBuilder(Extents.allocatable(length)).append((PyStr) items[0]);
        boolean separated = self.length() > 0;
        for (int i = 1; i < count; i++) {
            if (separated) {
                out.append(self);
            }
            out.append((PyStr) items[i]);
        }
        return out.build();
    }

    /** The items of the argument of any {@code join} method. */
    public static Object[] itemsToJoin(Object iterable) {
        if (!Iteration.isIterable(iterable)) {
            throw Errors.typeError("can only join an iterable");
        }
        return Iteration.toArray(iterable);
    }

    private static PyList splitWords(PyStr self, long maxSplits) {
        PyList words = new PyList();
        int length = self.length();
        int position = 0;
        for (long splits = 0; ; splits++) {
            while (position < length && UnicodeData.isSpace(self.codePointAt(position))) {
                position++;
            }
            if (position == length) {
                return words;
            }
            int start = position;
            position = splits < maxSplits ? start + 1 : length;
            while (position < length && !UnicodeData.isSpace(self.codePointAt(position))) {
                position++;
            }
            words.append(self.substring(start, position));
        }
    }

    private static List<Object> lastWords(PyStr self, long maxSplits) {
        List<Object> words = new ArrayList<>();
        int position = self.length();
        while (true) {
            while (position > 0 && UnicodeData.isSpace(self.codePointAt(position - 1))) {
                position--;
            }
            if (position == 0) {
                return words;
            }
            int end = position;
            position = words.size() < maxSplits ? end - 1 : 0;
            while (position > 0 && !UnicodeData.isSpace(self.codePointAt(position - 1))) {
                position--;
            }
            words.add(self.substring(position, end));
        }
    }

    private static List<Object> lastParts(PyStr self, PyStr separator, long maxSplits) {
        List<Object> parts = new ArrayList<>();
        int end = self.length();
        while (parts.size() < maxSplits) {
            int found = Substrings.findLast(self, separator, 0, end);
            if (found < 0) {
                break;
            }
            parts.add(self.substring(found + separator.length(), end));
            end = found;
        }
        parts.add(self.substring(0, end));
        return parts;
    }

    private static PyTuple around(PyStr self, PyStr separator, int position) {
        return PyTuple.of(
                self.substring(0, position), separator, self.substring(position + separator.length(), self.length()));
    }

    private static PyStr partitionSeparator(Object sep) {
        if (!(sep instanceof PyStr)) {
            throw Errors.typeError("must be str, not " + Types.name(sep));
        }
        return separator(sep);
    }

    private static PyStr separator(Object sep) {
        if (!(sep instanceof PyStr separator)) {
            throw Errors.typeError("must be str or None, not " + Types.name(sep));
        }
        if (separator.length() == 0) {
            throw Errors.valueError("empty separator");
        }
        return separator;
    }
}
