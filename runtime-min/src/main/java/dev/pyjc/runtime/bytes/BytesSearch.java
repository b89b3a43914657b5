package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.Extents;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrSearch;

/** The methods of {@code bytes} and {@code bytearray} that look for a subsequence. */
final class BytesSearch {
    private BytesSearch() {}

    @Method
    static boolean __contains__(ByteString self, Object item) {
        if (!Convert.hasIndex(item) && !Buffers.supports(item)) {
            throw Buffers.unsupported(item);
        }
        return find(self, item, null, null) >= 0;
    }

    /** The lowest index at which sub lies within self[start:end], or -1. */
    @Method("sub, start=None, end=None, /")
    static int find(ByteString self, Object sub, Object start, Object end) {
        Buffer needle = needle(self, sub);
        Buffer text = self.buffer();
        return text.find(needle, Extents.start(start, text.length), Extents.end(end, text.length));
    }

    /** The highest index at which sub lies within self[start:end], or -1. */
    @Method("sub, start=None, end=None, /")
    static int rfind(ByteString self, Object sub, Object start, Object end) {
        Buffer needle = needle(self, sub);
        Buffer text = self.buffer();
        return text.findLast(needle, Extents.start(start, text.length), Extents.end(end, text.length));
    }

    /** Like find, but raises ValueError if sub is absent. */
    @Method("sub, start=None, end=None, /")
    static int index(ByteString self, Object sub, Object start, Object end) {
        return required(find(self, sub, start, end));
    }

    /** Like rfind, but raises ValueError if sub is absent. */
    @Method("sub, start=None, end=None, /")
    static int rindex(ByteString self, Object sub, Object start, Object end) {
        return required(rfind(self, sub, start, end));
    }

    /** How often sub occurs in self[start:end], without overlap. */
    @Method("sub, start=None, end=None, /")
    static int count(ByteString self, Object sub, Object start, Object end) {
        Buffer needle = needle(self, sub);
        Buffer text = self.buffer();
        int position = text.find(needle, Extents.start(start, text.length), Extents.end(end, text.length));
        int limit = Extents.end(end, text.length);
        int count = 0;
        for (; position >= 0; position = text.find(needle, position + Math.max(needle.length, 1), limit)) {
            count++;
        }
        return count;
    }

    /** Whether self[start:end] starts with the prefix, or with any of a tuple of prefixes. */
    @Method("prefix, start=None, end=None, /")
    static boolean startswith(ByteString self, Object prefix, Object start, Object end) {
        Buffer text = self.buffer();
        return hasAffix(text, prefix, Extents.start(start, text.length), Extents.end(end, text.length), false);
    }

    /** Whether self[start:end] ends with the suffix, or with any of a tuple of suffixes. */
    @Method("suffix, start=None, end=None, /")
    static boolean endswith(ByteString self, Object suffix, Object start, Object end) {
        Buffer text = self.buffer();
        return hasAffix(text, suffix, Extents.start(start, text.length), Extents.end(end, text.length), true);
    }

    /** The bytes without the prefix, if they start with it. */
    @Method
    static Object removeprefix(ByteString self, Buffer prefix) {
        Buffer text = self.buffer();
        return self.part(text, isAffix(text, prefix, 0, text.length, false) ? prefix.length : 0, text.length);
    }

    /** The bytes without the suffix, if they end with it. */
    @Method
    static Object removesuffix(ByteString self, Buffer suffix) {
        Buffer text = self.buffer();
        return self.part(text, 0, text.length - (isAffix(text, suffix, 0, text.length, true) ? suffix.length : 0));
    }

    /** A copy in which the first count occurrences of old, or all of them, are replaced by new. */
    @Method("old, new, count=-1, /")
    static Object replace(ByteString self, Buffer old, Buffer replacement, long count) {
        Buffer text = self.buffer();
        if (count == 0 || text.find(old, 0, text.length) < 0) {
            return self.part(text, 0, text.length);
        }
        PyStr result = StrSearch.replace(text.toLatin1(), old.toLatin1(), replacement.toLatin1(), count);
        return self.create(Buffer.fromLatin1(result));
    }

    /** The buffer of an argument, during whose retrieval {@code self} cannot be resized. */
    static Buffer argument(ByteString self, Object argument) {
        self.pin(argument, 1);
        try {
            return Buffers.read(argument);
        } finally {
            self.pin(argument, -1);
        }
    }

    private static Buffer needle(ByteString self, Object sub) {
        if (Buffers.supports(sub)) {
            return argument(self, sub);
        }
        if (!Convert.hasIndex(sub)) {
            throw Errors.typeError("argument should be integer or bytes-like object, not '" + Types.name(sub) + "'");
        }
        return PyBytes.ofByte(ByteSources.byteValue(sub)).buffer();
    }

    private static int required(int position) {
        if (position < 0) {
            throw Errors.valueError("subsection not found");
        }
        return position;
    }

    private static boolean hasAffix(Buffer text, Object affix, int start, int end, boolean atEnd) {
        if (affix instanceof PyTuple choices) {
            for (Object choice : choices.items()) {
                if (isAffix(text, Buffers.read(choice), start, end, atEnd)) {
                    return true;
                }
            }
            return false;
        }
        if (!Buffers.supports(affix)) {
            throw Errors.typeError((atEnd ? "endswith" : "startswith")
                    + " first arg must be bytes or a tuple of bytes, not " + Types.name(affix));
        }
        return isAffix(text, Buffers.read(affix), start, end, atEnd);
    }

    private static boolean isAffix(Buffer text, Buffer affix, int start, int end, boolean atEnd) {
        return end - start >= affix.length && text.matchesAt(affix, atEnd ? end - affix.length : start);
    }
}
