package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.Extents;
import dev.pyjc.runtime.text.StrSplit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The methods of {@code bytes} and {@code bytearray} that take them apart or join parts together. */
final class BytesSplit {
    private BytesSplit() {}

    /** The parts between occurrences of sep, or between runs of white space, splitting at most maxsplit times. */
    @Method("sep=None, maxsplit=-1")
    static PyList split(ByteString self, Object sep, long maxsplit) {
        long splits = maxsplit < 0 ? Long.MAX_VALUE : maxsplit;
        if (sep == Py.NONE) {
            return splitWords(self, splits);
        }
        Buffer separator = separator(self, sep);
        Buffer text = self.buffer();
        PyList parts = new PyList();
        int start = 0;
        for (; splits > 0; splits--) {
            int found = text.find(separator, start, text.length);
            if (found < 0) {
                break;
            }
            parts.append(self.part(text, start, found));
            start = found + separator.length;
        }
        parts.append(self.part(text, start, text.length));
        return parts;
    }

    /** Like split, but counts the splits from the end. */
    @Method("sep=None, maxsplit=-1")
    static PyList rsplit(ByteString self, Object sep, long maxsplit) {
        long splits = maxsplit < 0 ? Long.MAX_VALUE : maxsplit;
        List<Object> parts = sep == Py.NONE ? lastWords(self, splits) : lastParts(self, separator(self, sep), splits);
        Collections.reverse(parts);
        return PyList.wrap(parts.toArray());
    }

    /** The lines, with their line breaks only if keepends is true. */
    @Method("keepends=False")
    static PyList splitlines(ByteString self, boolean keepends) {
        Buffer text = self.buffer();
        PyList lines = new PyList();
        int next = 0;
        while (next < text.length) {
            int start = next;
            int end = start;
            while (end < text.length && text.at(end) != '\n' && text.at(end) != '\r') {
                end++;
            }
            boolean pair = end + 1 < text.length && text.at(end) == '\r' && text.at(end + 1) == '\n';
            next = Math.min(text.length, end + (pair ? 2 : 1));
            lines.append(self.part(text, start, keepends ? next : end));
        }
        return lines;
    }

    /** The part before the first sep, sep itself, and the part after it. */
    @Method
    static PyTuple partition(ByteString self, Object sep) {
        Buffer separator = separator(self, sep);
        Buffer text = self.buffer();
        int found = text.find(separator, 0, text.length);
        return found < 0 ? around(self, text, text.length, 0) : around(self, text, found, separator.length);
    }

    /** The part before the last sep, sep itself, and the part after it. */
    @Method
    static PyTuple rpartition(ByteString self, Object sep) {
        Buffer separator = separator(self, sep);
        Buffer text = self.buffer();
        int found = text.findLast(separator, 0, text.length);
        return found < 0 ? around(self, text, 0, 0) : around(self, text, found, separator.length);
    }

    /** The bytes-like objects of an iterable, with these bytes between each two. */
    @Method
    static Object join(ByteString self, Object iterable) {
        Object[] items = itemsToJoin(self, iterable);
        if (items.length == 1 && self instanceof PyBytes && Types.of(items[0]) == PyBytes.TYPE) {
            return items[0];
        }
        Buffer separator = self.buffer();
        Buffer[] parts = new Buffer[items.length];
        long length = 0;
        for (int i = 0; i < items.length; i++) {
            if (!Buffers.supports(items[i])) {
                throw Errors.typeError(
                        "sequence item " + i + ": expected a bytes-like object, " + Types.name(items[i]) + " found");
            }
            parts[i] = Buffers.read(items[i]);
            length += parts[i].length + (i > 0 ? (long) separator.length : 0);
        }
        ByteBuilder out = new ByteBuilder(Extents.allocatable(length));
        for (int i = 0; i < parts.length; i++) {
            out.append(i > 0 ? separator : Buffer.EMPTY).append(parts[i]);
        }
        return self.create(out.toArray());
    }

    /** The separator keeps its size while an iterator runs. */
    private static Object[] itemsToJoin(ByteString separator, Object iterable) {
        if (!(separator instanceof PyByteArray resizable)) {
            return StrSplit.itemsToJoin(iterable);
        }
        resizable.exports().pin(1);
        try {
            return StrSplit.itemsToJoin(iterable);
        } finally {
            resizable.exports().pin(-1);
        }
    }

    private static PyList splitWords(ByteString self, long maxSplits) {
        Buffer text = self.buffer();
        PyList words = new PyList();
        int start = skip(text, 0, 1, true);
        while (start < text.length) {
            int end = words.size() < maxSplits ? skip(text, start, 1, false) : text.length;
            words.append(self.part(text, start, end));
            start = skip(text, end, 1, true);
        }
        return words;
    }

    private static List<Object> lastWords(ByteString self, long maxSplits) {
        Buffer text = self.buffer();
        List<Object> words = new ArrayList<>();
        int last = skip(text, text.length - 1, -1, true);
        while (last >= 0) {
            int before = words.size() < maxSplits ? skip(text, last, -1, false) : -1;
            words.add(self.part(text, before + 1, last + 1));
            last = skip(text, before, -1, true);
        }
        return words;
    }

    /** The first position in a direction that is past the white space, or past the word. */
    private static int skip(Buffer text, int from, int direction, boolean space) {
        int position = from;
        while (position >= 0 && position < text.length && BytesCase.isSpace(text.at(position)) == space) {
            position += direction;
        }
        return position;
    }

    private static List<Object> lastParts(ByteString self, Buffer separator, long maxSplits) {
        Buffer text = self.buffer();
        List<Object> parts = new ArrayList<>();
        int end = text.length;
        while (parts.size() < maxSplits) {
            int found = text.findLast(separator, 0, end);
            if (found < 0) {
                break;
            }
            parts.add(self.part(text, found + separator.length, end));
            end = found;
        }
        parts.add(self.part(text, 0, end));
        return parts;
    }

    private static PyTuple around(ByteString self, Buffer text, int position, int size) {
        int end = position + size;
        return PyTuple.of(
                self.part(text, 0, position), self.part(text, position, end), self.part(text, end, text.length));
    }

    private static Buffer separator(ByteString self, Object sep) {
        Buffer separator = BytesSearch.argument(self, sep);
        if (separator.length == 0) {
            throw Errors.valueError("empty separator");
        }
        return separator;
    }
}
