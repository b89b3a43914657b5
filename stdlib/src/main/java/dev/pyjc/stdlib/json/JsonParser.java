package dev.pyjc.stdlib.json;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Boxes;
import dev.pyjc.runtime.number.FloatText;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;

/** Reads one JSON value, with the hooks of a scanner. Where no value starts, it raises StopIteration with the index. */
final class JsonParser extends JsonText {
    private static final int MAX_LONG_DIGITS = 18;
    private static final int MAX_SHARED_KEYS = 1024;
    private static final int MAX_GUESSED_SIZE = 32;

    private final JsonScanner options;
    private final boolean strict;
    private final ThreadState thread = ThreadState.current();
    /** Equal keys mostly share one string. Each has its place by a hash of its text. */
    private PyStr[] keys;

    /** The size of the last object at each depth, which the next one there is likely to have. */
    private final byte[] sizes = new byte[8];

    private int nesting;

    JsonParser(JsonScanner options, PyStr source, int index) {
        super(source, index);
        this.options = options;
        this.strict = Convert.truth(options.strict);
    }

    Object value() {
        int c = at(index);
        if (c == '"') {
            index++;
            return string(strict);
        }
        if (c == '{' || c == '[') {
            thread.enterRecursive(
                    c == '{'
                            ? " while decoding a JSON object from a unicode string"
                            : " while decoding a JSON array from a unicode string");
            try {
                index++;
                return c == '{' ? object() : array();
            } finally {
                thread.leaveRecursive();
            }
        }
        return isDigit(c) || (c == '-' && isDigit(at(index + 1))) ? number() : constant();
    }

    private Object constant() {
        int start = index;
        if (accept("null")) {
            return Py.NONE;
        }
        if (accept("true")) {
            return Boolean.TRUE;
        }
        if (accept("false")) {
            return Boolean.FALSE;
        }
        if (accept("NaN") || accept("Infinity") || accept("-Infinity")) {
            return Calls.call(options.parse_constant, source.substring(start, index));
        }
        throw Errors.stopIteration((long) start);
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private long digits() {
        long value = 0;
        for (int c; isDigit(c = at(index)); index++) {
            value = value * 10 + c - '0';
        }
        return value;
    }

    private Object number() {
        int start = index;
        boolean negative = accept("-");
        long magnitude = accept("0") ? 0 : digits();
        int integerEnd = index;
        if (at(index) == '.' && isDigit(at(index + 1))) {
            index++;
            digits();
        }
        if (at(index) == 'e' || at(index) == 'E') {
            int firstDigit = at(index + 1) == '+' || at(index + 1) == '-' ? index + 2 : index + 1;
            if (isDigit(at(firstDigit))) {
                index = firstDigit;
                digits();
            }
        }
        if (index == integerEnd && options.parse_int == PyIntObject.TYPE && index - start <= MAX_LONG_DIGITS) {
            return Boxes.of(negative ? -magnitude : magnitude);
        }
        if (index != integerEnd && options.parse_float == PyFloatObject.TYPE) {
            return FloatText.valueOf(source.substring(start, index).narrow());
        }
        return Calls.call(
                index == integerEnd ? options.parse_int : options.parse_float, source.substring(start, index));
    }

    private Object array() {
        PyList items = new PyList();
        if (skipSpace() != ']') {
            do {
                items.append(value());
            } while (hasMore(']', "array"));
        }
        index++;
        return items;
    }

    private Object object() {
        PyList pairs = options.object_pairs_hook == Py.NONE ? null : new PyList();
        int depth = nesting++ & (sizes.length - 1);
        PyDict members = pairs == null ? new PyDict(sizes[depth]) : null;
        if (skipSpace() != '}') {
            do {
                PyStr key = key();
                if (pairs == null) {
                    members.put(key, value());
                } else {
                    pairs.append(PyTuple.of(key, value()));
                }
            } while (hasMore('}', "object"));
        }
        index++;
        nesting--;
        if (pairs != null) {
            return Calls.call(options.object_pairs_hook, pairs);
        }
        sizes[depth] = (byte) Math.min(members.size(), MAX_GUESSED_SIZE);
        return options.object_hook == Py.NONE ? members : Calls.call(options.object_hook, members);
    }

    /** Reads a key, its colon and the space after that. */
    private PyStr key() {
        if (!accept("\"")) {
            throw error("Expecting property name enclosed in double quotes", index);
        }
        PyStr key = sharedString();
        if (skipSpace() != ':') {
            throw error("Expecting ':' delimiter", index);
        }
        index++;
        skipSpace();
        return key;
    }

    /** Reads a string, and makes none if it has been a key lately. */
    private PyStr sharedString() {
        int start = index;
        int stop = start;
        int hash = 0;
        for (int c = at(stop); c != '"'; c = at(++stop)) {
            if (c < ' ' || c == '\\') {
                return string(strict);
            }
            hash = 31 * hash + c;
        }
        if (keys == null) {
            keys = new PyStr[Integer.highestOneBit(Math.max(8, Math.min(source.length() / 16, MAX_SHARED_KEYS)))];
        }
        index = stop + 1;
        int home = PyStr.spread(hash) & (keys.length - 1);
        for (int place = home & ~1; place <= (home | 1); place++) {
            if (keys[place] != null && keys[place].length() == stop - start && startsWith(keys[place], start)) {
                return keys[place];
            }
        }
        keys[home ^ 1] = keys[home] != null ? keys[home] : keys[home ^ 1];
        keys[home] = source.substring(start, stop);
        return keys[home];
    }

    private boolean startsWith(PyStr text, int start) {
        for (int i = 0; i < text.length(); i++) {
            if (text.codePointAt(i) != at(start + i)) {
                return false;
            }
        }
        return true;
    }

    /** Moves to the next item, or else to the closing bracket. */
    private boolean hasMore(char closing, String kind) {
        int c = skipSpace();
        if (c == closing) {
            return false;
        }
        if (c != ',') {
            throw error("Expecting ',' delimiter", index);
        }
        int comma = index++;
        if (skipSpace() == closing) {
            throw error("Illegal trailing comma before end of " + kind, comma);
        }
        return true;
    }
}
