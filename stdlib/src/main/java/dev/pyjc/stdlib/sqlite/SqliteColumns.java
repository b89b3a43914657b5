package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.StandardCharsets;

/** The columns of a result: their description, and how their values become Python objects. */
final class SqliteColumns {
    final PyTuple description;

    private final Object[] converters;

    SqliteColumns(SqliteStatement statement, int detectTypes) {
        converters = new Object[statement.columnCount()];
        Object[] entries = new Object[converters.length];
        for (int i = 0; i < converters.length; i++) {
            String name = statement.columnName(i);
            int opening = (detectTypes & SqliteModule.PARSE_COLNAMES) == 0 ? -1 : name.indexOf('[');
            if (opening >= 0) {
                int closing = name.indexOf(']', opening);
                converters[i] =
                        closing < 0 ? null : converter(name.substring(name.lastIndexOf('[', closing) + 1, closing));
                name = name.substring(0, opening > 0 && name.charAt(opening - 1) == ' ' ? opening - 1 : opening);
            }
            String declared = (detectTypes & SqliteModule.PARSE_DECLTYPES) == 0 ? null : statement.declaredType(i);
            if (converters[i] == null && declared != null) {
                converters[i] = converter(declared.split("[ (]", 2)[0]);
            }
            entries[i] = PyTuple.of(PyStr.of(name), Py.NONE, Py.NONE, Py.NONE, Py.NONE, Py.NONE, Py.NONE);
        }
        description = PyTuple.of(entries);
    }

    private static Object converter(String typeName) {
        return SqliteModule.State.current().converters.get(Calls.method(PyStr.of(typeName), "upper"));
    }

    PyTuple read(SqliteStatement statement, Object textFactory) {
        Object[] values = new Object[converters.length];
        for (int i = 0; i < values.length; i++) {
            int type = statement.type(i);
            if (converters[i] != null) {
                byte[] raw = statement.bytes(i, type);
                values[i] = raw.length == 0 ? Py.NONE : Calls.call(converters[i], PyBytes.of(raw));
            } else if (type != SqliteCodes.TEXT) {
                values[i] = statement.value(i, type);
            } else if (textFactory == PyStr.TYPE) {
                values[i] = decode(statement, i);
            } else {
                values[i] = Calls.call(Py.noneIfNull(textFactory), statement.value(i, type));
            }
        }
        return PyTuple.of(values);
    }

    private static PyStr decode(SqliteStatement statement, int column) {
        byte[] bytes = statement.bytes(column, SqliteCodes.TEXT);
        try {
            return Utf8.decode(bytes, "strict");
        } catch (PyError e) {
            throw Errors.of(
                    SqliteErrors.OPERATIONAL,
                    "Could not decode to UTF-8 column '" + statement.columnName(column) + "' with text '"
                            + new String(bytes, StandardCharsets.US_ASCII) + "'");
        }
    }
}
