package dev.pyjc.runtime.text;

import dev.pyjc.runtime.error.Errors;

/** Splits the template of {@code str.format} into steps, each some literal text and at most one replacement field. */
public final class FormatScanner {
    /** The range of the step's literal text. */
    public int literalStart;

    public int literalEnd;

    /** The field's name, or null if the step has no field. */
    public PyStr name;

    /** The character after {@code !}, or 0. */
    public int conversion;

    /** The text after the colon. */
    public PyStr specification;

    /** Whether the specification has fields of its own. */
    public boolean nested;

    private final PyStr template;
    private final int length;
    private int position;

    public FormatScanner(PyStr template) {
        this.template = template;
        this.length = template.length();
    }

    /** Moves to the next step, and tells whether there is one. */
    public boolean advance() {
        if (position >= length) {
            return false;
        }
        name = null;
        literalStart = position;
        while (position < length && template.codePointAt(position) != '{' && template.codePointAt(position) != '}') {
            position++;
        }
        literalEnd = position;
        if (position == length) {
            return true;
        }
        int brace = template.codePointAt(position++);
        if (position < length && template.codePointAt(position) == brace) {
            literalEnd = position++;
        } else if (brace == '}' || position == length) {
            throw Errors.valueError("Single '" + (char) brace + "' encountered in format string");
        } else {
            scanField();
        }
        return true;
    }

    private void scanField() {
        conversion = 0;
        specification = PyStr.EMPTY;
        nested = false;
        int delimiter = scanName();
        if (delimiter == '!') {
            if (position == length) {
                throw Errors.valueError("end of string while looking for conversion specifier");
            }
            conversion = template.codePointAt(position++);
            delimiter = position < length ? template.codePointAt(position++) : ':';
            if (delimiter != ':' && delimiter != '}') {
                throw Errors.valueError("expected ':' after conversion specifier");
            }
        }
        if (delimiter == ':') {
            scanSpecification();
        }
    }

    /** Returns the character that ends the name. */
    private int scanName() {
        int start = position;
        boolean inBrackets = false;
        while (position < length) {
            int c = template.codePointAt(position++);
            if (inBrackets || c == '[') {
                inBrackets = c != ']';
            } else if (c == '{') {
                throw Errors.valueError("unexpected '{' in field name");
            } else if (c == '}' || c == ':' || c == '!') {
                name = template.substring(start, position - 1);
                return c;
            }
        }
        throw Errors.valueError("expected '}' before end of string");
    }

    private void scanSpecification() {
        int start = position;
        int depth = 1;
        while (position < length) {
            int c = template.codePointAt(position++);
            if (c == '{') {
                nested = true;
                depth++;
            } else if (c == '}' && --depth == 0) {
                specification = template.substring(start, position - 1);
                return;
            }
        }
        throw Errors.valueError("unmatched '{' in format spec");
    }
}
