package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.sqlite.core.NativeDB;

/** A prepared statement. One that holds only comments has no handle and does nothing. */
final class SqliteStatement {
    final SqlText text;
    /** The key under which it is cached. */
    final String source;
    /** The cursor that is reading its rows, if any. */
    WeakReference<Object> reader;

    private final SqliteDatabase database;
    private final NativeDB db;
    private final Object[] bound;
    private long handle;

    SqliteStatement(SqliteDatabase database, String source, SqlText text) {
        this.database = database;
        this.db = database.db;
        this.source = source;
        this.text = text;
        this.handle = SqliteNative.prepare(db, text.text().getBytes(StandardCharsets.UTF_8));
        this.bound = new Object[text.parameters.size()];
        Arrays.fill(bound, Py.NONE);
    }

    private long handle() {
        if (database.isClosed()) {
            throw SqliteDatabase.closed();
        }
        return handle;
    }

    /** Binds a sequence or a dict of Python values. */
    void bindAll(Object parameters) {
        boolean named = parameters instanceof PyDict;
        if (!named && !Items.isSequence(parameters)) {
            throw SqliteErrors.programming("parameters are of unsupported type");
        }
        int supplied = named ? bound.length : Items.length(parameters);
        if (supplied != bound.length) {
            throw SqliteErrors.programming("Incorrect number of bindings supplied. The current statement uses "
                    + bound.length + ", and there are " + supplied + " supplied.");
        }
        boolean adaptAll = SqliteModule.State.current().basicTypeAdapted;
        for (int i = 0; i < bound.length; i++) {
            Object value = named ? byName(parameters, i) : byPosition(parameters, i);
            if (adaptAll || !SqliteModule.isBasic(Types.of(value))) {
                value = SqliteValues.adapt(value, SqliteModule.PrepareProtocol.TYPE, value);
            }
            Object storable = SqliteValues.storable(value);
            if (storable == null) {
                throw SqliteErrors.programming(
                        "Error binding parameter " + (i + 1) + ": type '" + Types.name(value) + "' is not supported");
            }
            bind(i, storable);
        }
    }

    private Object byPosition(Object parameters, int index) {
        String name = text.parameters.get(index);
        if (name != null) {
            throw SqliteErrors.programming("Binding " + (index + 1) + " ('" + name + "') is a named parameter, but you"
                    + " supplied a sequence which requires nameless (qmark) placeholders.");
        }
        return Items.get(parameters, (long) index);
    }

    private Object byName(Object parameters, int index) {
        String name = text.parameters.get(index);
        if (name == null) {
            throw SqliteErrors.programming(
                    "Binding " + (index + 1) + " has no name, but you supplied a dictionary (which has only names).");
        }
        try {
            return Items.get(parameters, PyStr.of(name.substring(1)));
        } catch (PyError e) {
            throw e.matches(Exc.LookupError)
                    ? SqliteErrors.programming(
                            "You did not supply a value for binding parameter :" + name.substring(1) + ".")
                    : e;
        }
    }

    void bind(int index, Object storable) {
        SqliteNative.bind(db, handle(), index + 1, storable);
        bound[index] = storable;
    }

    String expandedText() {
        return text.expand(index -> SqliteValues.literal(bound[index]));
    }

    /** Returns SQLite's result. */
    int step() {
        return handle() == 0 ? SqliteCodes.DONE : db.step(handle);
    }

    void reset() {
        if (handle != 0) {
            db.reset(handle);
        }
    }

    void release() {
        if (handle != 0) {
            SqliteNative.release(db, handle);
            handle = 0;
        }
    }

    int columnCount() {
        return handle() == 0 ? 0 : db.column_count(handle);
    }

    String columnName(int column) {
        return db.column_name(handle(), column);
    }

    String declaredType(int column) {
        return db.column_decltype(handle(), column);
    }

    int type(int column) {
        return db.column_type(handle(), column);
    }

    byte[] bytes(int column, int type) {
        byte[] bytes = type == SqliteCodes.BLOB
                ? db.column_blob(handle(), column)
                : SqliteNative.columnText(db, handle(), column);
        return bytes == null ? new byte[0] : bytes;
    }

    /** Returns a column of the current row, with text as bytes. */
    Object value(int column, int type) {
        return switch (type) {
            case SqliteCodes.INTEGER -> db.column_long(handle, column);
            case SqliteCodes.FLOAT -> db.column_double(handle, column);
            case SqliteCodes.NULL -> Py.NONE;
            default -> PyBytes.of(bytes(column, type));
        };
    }
}
