package dev.pyjc.stdlib.csv;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** Reader objects are responsible for reading and parsing tabular data in CSV format. */
final class CsvReader extends PyIterator {
    static final PyType TYPE = PyType.builtin("_csv.reader", CsvReader.class);

    /** Follows the last character of each line of input. */
    private static final int LINE_END = -2;

    private enum Phase {
        RECORD_START,
        FIELD_START,
        FIELD,
        ESCAPE,
        AFTER_ESCAPED_BREAK,
        QUOTED,
        ESCAPE_IN_QUOTED,
        QUOTE_IN_QUOTED,
        LINE_BREAK
    }

    @Field
    final CsvDialect dialect;

    private final Object lines;
    private final CsvModule.State settings = CsvModule.State.current();
    private final int quote;
    private long lineNumber;
    private PyList fields;
    private int[] field = new int[64];
    private int fieldLength;
    private boolean quoted;

    CsvReader(Object lines, CsvDialect dialect) {
        super(TYPE);
        this.lines = lines;
        this.dialect = dialect;
        this.quote = dialect.quoting == CsvModule.QUOTE_NONE ? CsvDialect.UNSET : dialect.quote;
    }

    @Getter
    long line_num() {
        return lineNumber;
    }

    @Override
    public synchronized Object next() {
        PyList record = new PyList();
        fields = record;
        fieldLength = 0;
        quoted = false;
        Phase phase = Phase.RECORD_START;
        do {
            Object line = Iteration.next(lines);
            if (line == null) {
                return unfinishedRecord(phase);
            }
            if (!(line instanceof PyStr text)) {
                throw CsvModule.error("iterator should return strings, not " + Types.name(line)
                        + " (the file should be opened in text mode)");
            }
            if (fields != record) {
                throw CsvModule.error("iterator has already advanced the reader");
            }
            lineNumber++;
            for (int i = 0, length = text.length(); i < length; i++) {
                phase = step(phase, text.codePointAt(i));
            }
            phase = step(phase, LINE_END);
        } while (phase != Phase.RECORD_START);
        return record;
    }

    private Object unfinishedRecord(Phase phase) {
        if (fieldLength == 0 && phase != Phase.QUOTED) {
            return null;
        }
        if (dialect.strict) {
            throw CsvModule.error("unexpected end of data");
        }
        saveField();
        return fields;
    }

    private static boolean isBreak(int c) {
        return c == '\n' || c == '\r';
    }

    private Phase step(Phase phase, int c) {
        return switch (phase) {
            case RECORD_START -> c == LINE_END ? phase : isBreak(c) ? Phase.LINE_BREAK : fieldStart(c);
            case FIELD_START -> fieldStart(c);
            case FIELD -> unquoted(c, phase);
            case ESCAPE -> add(c == LINE_END ? '\n' : c, isBreak(c) ? Phase.AFTER_ESCAPED_BREAK : Phase.FIELD);
            case AFTER_ESCAPED_BREAK -> c == LINE_END ? phase : unquoted(c, phase);
            case QUOTED -> inQuotes(c);
            case ESCAPE_IN_QUOTED -> add(c == LINE_END ? '\n' : c, Phase.QUOTED);
            case QUOTE_IN_QUOTED -> afterQuote(c);
            case LINE_BREAK -> {
                if (c != LINE_END && !isBreak(c)) {
                    throw CsvModule.error(
                            "new-line character seen in unquoted field - do you need to open the file with newline=''?");
                }
                yield c == LINE_END ? Phase.RECORD_START : phase;
            }
        };
    }

    private Phase fieldStart(int c) {
        if (c == quote) {
            quoted = true;
            return Phase.QUOTED;
        }
        return c == ' ' && dialect.skipSpace ? Phase.FIELD_START : unquoted(c, Phase.FIELD);
    }

    private Phase unquoted(int c, Phase within) {
        if (endsField(c)) {
            return endField(c);
        }
        return c == dialect.escape ? Phase.ESCAPE : add(c, within);
    }

    private Phase inQuotes(int c) {
        if (c == dialect.escape) {
            return Phase.ESCAPE_IN_QUOTED;
        }
        if (c == quote) {
            return dialect.doubleQuote ? Phase.QUOTE_IN_QUOTED : Phase.FIELD;
        }
        return c == LINE_END ? Phase.QUOTED : add(c, Phase.QUOTED);
    }

    private Phase afterQuote(int c) {
        if (c == quote) {
            return add(c, Phase.QUOTED);
        }
        if (endsField(c)) {
            return endField(c);
        }
        if (dialect.strict) {
            throw CsvModule.error("'" + dialect.delimiter() + "' expected after '" + dialect.quotechar() + "'");
        }
        return add(c, Phase.FIELD);
    }

    private boolean endsField(int c) {
        return c == dialect.delimiter || c == LINE_END || isBreak(c);
    }

    private Phase endField(int c) {
        saveField();
        return c == LINE_END ? Phase.RECORD_START : isBreak(c) ? Phase.LINE_BREAK : Phase.FIELD_START;
    }

    private Phase add(int c, Phase next) {
        if (fieldLength >= settings.fieldLimit) {
            throw CsvModule.error("field larger than field limit (" + settings.fieldLimit + ")");
        }
        if (fieldLength == field.length) {
            field = Arrays.copyOf(field, fieldLength * 2);
        }
        field[fieldLength++] = c;
        return next;
    }

    private void saveField() {
        int quoting = quoted ? CsvModule.QUOTE_ALL : dialect.quoting;
        Object value = PyStr.ofCodePoints(field, 0, fieldLength);
        if (fieldLength == 0 && (quoting == CsvModule.QUOTE_NOTNULL || quoting == CsvModule.QUOTE_STRINGS)) {
            value = Py.NONE;
        } else if (fieldLength > 0 && (quoting == CsvModule.QUOTE_NONNUMERIC || quoting == CsvModule.QUOTE_STRINGS)) {
            value = Calls.call(PyFloatObject.TYPE, value);
        }
        fieldLength = 0;
        quoted = false;
        fields.append(value);
    }
}
