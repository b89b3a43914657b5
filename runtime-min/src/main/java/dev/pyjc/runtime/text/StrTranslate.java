package dev.pyjc.runtime.text;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.StaticMethod;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Items;

/** {@code str.translate} and the tables it takes. */
public final class StrTranslate {
    private static final int CACHED = 0x80;

    /** Shorter strings repeat too few characters to pay for a cache. */
    private static final int MIN_LENGTH_TO_CACHE = 24;

    private StrTranslate() {}

    /** Replaces each character by table[ord(character)]: a number, a string, or None to delete it. */
    @Method
    static PyStr translate(PyStr self, Object table) {
        int length = self.length();
        Object[] cache = length < MIN_LENGTH_TO_CACHE ? Py.NO_ARGS : new Object[CACHED];
        StrBuilder out = new StrBuilder(length);
        for (int i = 0; i < length; i++) {
            int c = self.codePointAt(i);
            Object replacement = c < cache.length ? cache[c] : null;
            if (replacement == null) {
                replacement = replacement(table, c);
                if (c < cache.length) {
                    cache[c] = replacement;
                }
            }
            if (replacement instanceof Long codePoint) {
                out.appendCodePoint(codePoint.intValue());
            } else if (replacement instanceof PyStr text) {
                out.append(text);
            }
        }
        return out.build();
    }

    /** A table for translate, from a dict, or from two strings of equal length and a string of characters to delete. */
    @StaticMethod("x, y=?, z=?, /")
    static PyDict maketrans(Object from, PyStr to, PyStr deleted) {
        if (to == null) {
            return tableOf(from);
        }
        if (!(from instanceof PyStr source)) {
            throw Errors.typeError("first maketrans argument must be a string if there is a second argument");
        }
        if (source.length() != to.length()) {
            throw Errors.valueError("the first two maketrans arguments must have equal length");
        }
        PyDict table = new PyDict();
        for (int i = 0; i < source.length(); i++) {
            table.put((long) source.codePointAt(i), (long) to.codePointAt(i));
        }
        for (int i = 0; deleted != null && i < deleted.length(); i++) {
            table.put((long) deleted.codePointAt(i), Py.NONE);
        }
        return table;
    }

    /** {@code table[code]}, or null if that raises {@code LookupError}. */
    public static Object lookup(Object table, long code) {
        if (table instanceof PyDict dict && dict.type() == PyDict.TYPE) {
            return dict.get(code);
        }
        try {
            return Items.get(table, code);
        } catch (PyError error) {
            if (error.matches(Exc.LookupError)) {
                return null;
            }
            throw error;
        }
    }

    private static Object replacement(Object table, int c) {
        Object value = lookup(table, c);
        if (value == null) {
            return (long) c;
        }
        if (value == Py.NONE || value instanceof PyStr) {
            return value;
        }
        Object number = Ints.unwrap(value);
        if (number == null) {
            throw Errors.typeError("character mapping must return integer, None or str");
        }
        if (!(number instanceof Long codePoint) || codePoint < 0 || codePoint > Character.MAX_CODE_POINT) {
            throw Errors.valueError("character mapping must be in range(0x110000)");
        }
        return codePoint;
    }

    private static PyDict tableOf(Object argument) {
        if (!(argument instanceof PyDict entries) || entries.type() != PyDict.TYPE) {
            throw Errors.typeError("if you give only one argument to maketrans it must be a dict");
        }
        PyDict table = new PyDict();
        for (DictCursor entry = entries.cursor(); entry.advance(); ) {
            if (entry.key instanceof PyStr character) {
                if (character.length() != 1) {
                    throw Errors.valueError("string keys in translate table must be of length 1");
                }
                table.put((long) character.codePointAt(0), entry.value);
            } else if (Ints.unwrap(entry.key) != null) {
                table.put(entry.key, entry.value);
            } else {
                throw Errors.typeError("keys in translate table must be strings or integers");
            }
        }
        return table;
    }
}
