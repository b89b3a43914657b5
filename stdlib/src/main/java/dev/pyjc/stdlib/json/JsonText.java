package dev.pyjc.stdlib.json;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.util.HexFormat;

/** A position in a JSON document, from which single tokens are read. */
class JsonText {
    static final int END = -1;

    final PyStr source;
    int index;
    private final String narrow;
    private final int length;

    JsonText(PyStr source, int index) {
        this.source = source;
        this.narrow = source.isNarrow() ? source.narrow() : null;
        this.length = source.length();
        this.index = index;
    }

    final int at(int position) {
        if (position >= length) {
            return END;
        }
        return narrow != null ? narrow.charAt(position) : source.codePointAt(position);
    }

    /** Skips white space, and returns the character after it. */
    final int skipSpace() {
        int c = at(index);
        while (c == ' ' || c == '\n' || c == '\t' || c == '\r') {
            c = at(++index);
        }
        return c;
    }

    final boolean accept(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (at(index + i) != word.charAt(i)) {
                return false;
            }
        }
        index += word.length();
        return true;
    }

    final PyError error(String message, int position) {
        Object type = Attributes.get(Imports.module("json.decoder"), "JSONDecodeError");
        return Errors.raise(Calls.call(type, PyStr.of(message), source, (long) position));
    }

    /** Reads a string, from just after its opening quote. */
    final PyStr string(boolean strict) {
        int opening = index - 1;
        StrBuilder unescaped = null;
        while (true) {
            int start = index;
            int stop = start;
            int c;
            while ((c = at(stop)) != '"' && c != '\\') {
                if (c == END) {
                    throw error("Unterminated string starting at", opening);
                }
                if (c < ' ' && strict) {
                    throw error("Invalid control character at", stop);
                }
                stop++;
            }
            index = stop + 1;
            PyStr run = source.substring(start, stop);
            if (c == '"') {
                return unescaped == null ? run : unescaped.append(run).build();
            }
            if (unescaped == null) {
                unescaped = new StrBuilder();
            }
            unescaped.append(run).appendCodePoint(escape(opening));
        }
    }

    private int escape(int opening) {
        int letter = at(index++);
        if (letter == END) {
            throw error("Unterminated string starting at", opening);
        }
        if (letter != 'u') {
            int known = JsonStrings.ESCAPE_LETTERS.indexOf(letter);
            if (known < 0) {
                throw error("Invalid \\escape", index - 2);
            }
            return JsonStrings.ESCAPED.charAt(known);
        }
        char unit = hexUnit(index);
        index += 4;
        if (Character.isHighSurrogate(unit) && index + 6 < length && at(index) == '\\' && at(index + 1) == 'u') {
            char low = hexUnit(index + 2);
            if (Character.isLowSurrogate(low)) {
                index += 6;
                return Character.toCodePoint(unit, low);
            }
        }
        return unit;
    }

    private char hexUnit(int from) {
        int unit = 0;
        for (int i = from; i < from + 4; i++) {
            if (from + 4 >= length || !HexFormat.isHexDigit(at(i))) {
                throw error("Invalid \\uXXXX escape", from - 1);
            }
            unit = unit << 4 | HexFormat.fromHexDigit(at(i));
        }
        return (char) unit;
    }
}
