package dev.pyjc.runtime.text;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.unicode.UnicodeData;

/** Reads the name of a replacement field, such as {@code 0.rows[2]}: the argument, then attributes and subscripts. */
public final class FieldPath {
    /** Whether the latest step is an attribute, not a subscript. */
    public boolean attribute;

    private final PyStr name;
    private int position;

    public FieldPath(PyStr name) {
        this.name = name;
    }

    /** The argument: its number as a Long, or else its keyword, which is empty for the next argument in turn. */
    public Object first() {
        return numberOrText(scanWord());
    }

    /** The next attribute name or subscript, or null at the end. */
    public Object next() {
        if (position >= name.length()) {
            return null;
        }
        int opener = name.codePointAt(position++);
        if (opener != '.' && opener != '[') {
            throw Errors.valueError("Only '.' or '[' may follow ']' in format field specifier");
        }
        attribute = opener == '.';
        PyStr step = attribute ? scanWord() : scanSubscript();
        if (step.length() == 0) {
            throw Errors.valueError("Empty attribute in format string");
        }
        return attribute ? step : numberOrText(step);
    }

    private PyStr scanWord() {
        int start = position;
        while (position < name.length() && name.codePointAt(position) != '.' && name.codePointAt(position) != '[') {
            position++;
        }
        return name.substring(start, position);
    }

    private PyStr scanSubscript() {
        int start = position;
        while (position < name.length()) {
            if (name.codePointAt(position++) == ']') {
                return name.substring(start, position - 1);
            }
        }
        throw Errors.valueError("Missing ']' in format string");
    }

    private static Object numberOrText(PyStr word) {
        long number = 0;
        for (int i = 0; i < word.length(); i++) {
            int digit = UnicodeData.decimalValue(word.codePointAt(i));
            if (digit < 0) {
                return word;
            }
            if (number > (Long.MAX_VALUE - digit) / 10) {
                throw Errors.valueError("Too many decimal digits in format string");
            }
            number = number * 10 + digit;
        }
        return word.length() == 0 ? word : (Object) number;
    }
}
