package dev.pyjc.stdlib.csv;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import dev.pyjc.stdlib.support.Numerics;

/** Writer objects are responsible for generating tabular data in CSV format from sequence input. */
final class CsvWriter extends PyObject {
    static final PyType TYPE = PyType.builtin("_csv.writer", CsvWriter.class);

    @Field
    final CsvDialect dialect;

    private final Object write;

    CsvWriter(Object write, CsvDialect dialect) {
        super(TYPE);
        this.write = write;
        this.dialect = dialect;
    }

    /** Construct and write a CSV record from an iterable of fields. */
    @Method
    Object writerow(Object row) {
        Object fields;
        try {
            fields = Iteration.iter(row);
        } catch (PyError e) {
            throw e.matches(Exc.TypeError) ? CsvModule.error("iterable expected, not " + Types.name(row)) : e;
        }
        StrBuilder line = new StrBuilder();
        Object last = null;
        for (Object field; (field = Iteration.next(fields)) != null; last = field) {
            if (last != null) {
                line.appendCodePoint(dialect.delimiter);
            }
            append(field, line);
        }
        if (last != null && line.length() == 0) {
            requireQuotable(last, "single empty field record must be quoted");
            appendEscaped(PyStr.EMPTY, true, line);
        }
        return Calls.call(write, line.append(dialect.lineterminator).build());
    }

    /** Construct and write a series of iterables to a csv file. */
    @Method
    void writerows(Object rows) {
        Object items = Iteration.iter(rows);
        for (Object row; (row = Iteration.next(items)) != null; ) {
            writerow(row);
        }
    }

    /** Fails if the dialect has no quotes, or if quotes would turn None into an empty string. */
    private void requireQuotable(Object field, String message) {
        int quoting = dialect.quoting;
        if (quoting == CsvModule.QUOTE_NONE
                || (field == Py.NONE && (quoting == CsvModule.QUOTE_STRINGS || quoting == CsvModule.QUOTE_NOTNULL))) {
            throw CsvModule.error(message);
        }
    }

    private void append(Object field, StrBuilder line) {
        boolean quoted =
                switch (dialect.quoting) {
                    case CsvModule.QUOTE_ALL -> true;
                    case CsvModule.QUOTE_NONNUMERIC -> !Numerics.isNumber(field);
                    case CsvModule.QUOTE_STRINGS -> field instanceof PyStr;
                    case CsvModule.QUOTE_NOTNULL -> field != Py.NONE;
                    default -> false;
                };
        PyStr text = field instanceof PyStr string ? string : field == Py.NONE ? PyStr.EMPTY : Convert.str(field);
        if (text.length() == 0 && dialect.delimiter == ' ' && dialect.skipSpace) {
            requireQuotable(field, "empty field must be quoted if delimiter is a space and skipinitialspace is true");
            quoted = true;
        }
        boolean plain = true;
        for (int i = 0; i < text.length(); i++) {
            int c = text.codePointAt(i);
            if (isSpecial(c)) {
                plain = false;
                quoted |= !needsEscape(c);
            }
        }
        if (plain && !quoted) {
            line.append(text);
        } else {
            appendEscaped(text, quoted, line);
        }
    }

    private boolean isSpecial(int c) {
        return c == dialect.delimiter
                || c == dialect.escape
                || c == dialect.quote
                || c == '\n'
                || c == '\r'
                || dialect.isInTerminator(c);
    }

    /** Tells whether quotes are not enough to protect a special character. */
    private boolean needsEscape(int c) {
        return dialect.quoting == CsvModule.QUOTE_NONE
                || c == dialect.escape
                || (c == dialect.quote && !dialect.doubleQuote);
    }

    private void appendEscaped(PyStr text, boolean quoted, StrBuilder line) {
        if (quoted) {
            line.appendCodePoint(dialect.quote);
        }
        for (int i = 0; i < text.length(); i++) {
            int c = text.codePointAt(i);
            if (isSpecial(c) && needsEscape(c)) {
                if (dialect.escape == CsvDialect.UNSET) {
                    throw CsvModule.error("need to escape, but no escapechar set");
                }
                line.appendCodePoint(dialect.escape);
            } else if (c == dialect.quote) {
                line.appendCodePoint(c);
            }
            line.appendCodePoint(c);
        }
        if (quoted) {
            line.appendCodePoint(dialect.quote);
        }
    }
}
