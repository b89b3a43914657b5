package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.stdlib.support.Unpicklable;
import java.util.Arrays;

/** Reads and writes one value of a table like a file of fixed size. */
@Members({Unpicklable.class})
final class SqliteBlob extends PyObject {
    static final PyType TYPE = PyType.builtin("sqlite3.Blob", SqliteBlob.class).weakReferable();

    private final SqliteConnection connection;
    private final String select;
    private final String update;
    private final long row;
    private final boolean readOnly;
    /** The whole value, or null once closed. */
    private byte[] contents;
    /** The connection's count of changes when the value was last known to be current. */
    private long changes;

    private int position;

    SqliteBlob(SqliteConnection connection, String schema, String table, String column, long row, boolean readOnly) {
        super(TYPE);
        this.connection = connection;
        this.row = row;
        this.readOnly = readOnly;
        String target = SqliteValues.identifier(schema) + "." + SqliteValues.identifier(table);
        String field = SqliteValues.identifier(column);
        select = "SELECT " + field + ", typeof(" + field + ") FROM " + target + " WHERE _rowid_ = ?";
        update = "UPDATE " + target + " SET " + field + " = iif(typeof(" + field + ") = 'text', CAST(?1 AS TEXT), ?1)"
                + " WHERE _rowid_ = ?2";
        Object[] found = connection.database().query(select, row);
        if (found == null) {
            throw SqliteErrors.of(SqliteCodes.ERROR, "no such rowid: " + row);
        }
        if (!(found[0] instanceof PyBytes bytes)) {
            throw SqliteErrors.of(
                    SqliteCodes.ERROR, "cannot open value of type " + Utf8.decode(Buffers.read(found[1]), "strict"));
        }
        contents = bytes.bytes();
        changes = connection.total_changes();
    }

    @Method
    int __len__() {
        connection.database();
        if (contents == null) {
            throw SqliteErrors.programming("Cannot operate on a closed blob.");
        }
        return contents.length;
    }

    /** Returns the value, unless a statement has changed it since. */
    private byte[] current() {
        if (changes != connection.total_changes()) {
            Object[] found = connection.database().query(select, row);
            if (found == null || !(found[0] instanceof PyBytes bytes) || !Arrays.equals(bytes.bytes(), contents)) {
                throw SqliteErrors.of(SqliteCodes.ABORT, "query aborted");
            }
            changes = connection.total_changes();
        }
        return contents;
    }

    private void store(int start, int step, Buffer data) {
        if (readOnly) {
            throw SqliteErrors.of(SqliteCodes.READ_ONLY, "attempt to write a readonly database");
        }
        byte[] changed = current().clone();
        for (int i = 0; i < data.length; i++) {
            changed[start + i * step] = data.array[data.offset + i];
        }
        connection.database().query(update, PyBytes.of(changed), row);
        contents = changed;
        changes = connection.total_changes();
    }

    /** Close the blob. */
    @Method
    void close() {
        connection.database();
        contents = null;
    }

    /** Read data at the current offset position; up to the end if length is negative. */
    @Method("length=-1, /")
    byte[] read(int length) {
        int rest = __len__() - position;
        int count = length < 0 ? rest : Math.min(length, rest);
        byte[] data = Arrays.copyOfRange(current(), position, position + count);
        position += count;
        return data;
    }

    /** Write data at the current offset. This cannot change the blob length. */
    @Method
    void write(Buffer data) {
        if (data.length > __len__() - position) {
            throw Errors.valueError("data longer than blob length");
        }
        store(position, 1, data);
        position += data.length;
    }

    /** Set the current access position to offset, counted from where origin says. */
    @Method("offset, origin=0, /")
    void seek(int offset, int origin) {
        int length = __len__();
        if (origin < 0 || origin > 2) {
            throw Errors.valueError("'origin' should be os.SEEK_SET, os.SEEK_CUR, or os.SEEK_END");
        }
        long target = (long) offset + (origin == 0 ? 0 : origin == 1 ? position : length);
        if (target > Integer.MAX_VALUE) {
            throw Errors.overflowError("seek offset results in overflow");
        }
        if (target < 0 || target > length) {
            throw Errors.valueError("offset out of blob range");
        }
        position = (int) target;
    }

    /** Return the current access position for the blob. */
    @Method
    int tell() {
        __len__();
        return position;
    }

    /** Blob context manager enter. */
    @Method
    Object __enter__() {
        __len__();
        return this;
    }

    /** Blob context manager exit. */
    @Method
    boolean __exit__(Object type, Object value, Object traceback) {
        __len__();
        close();
        return false;
    }

    private int index(Object key) {
        int length = __len__();
        if (!Convert.hasIndex(key)) {
            throw Errors.typeError("Blob indices must be integers");
        }
        if (!(Convert.index(key) instanceof Long index)) {
            throw Errors.indexError("cannot fit '" + Types.name(key) + "' into an index-sized integer");
        }
        if (index < -length || index >= length) {
            throw Errors.indexError("Blob index out of range");
        }
        return (int) (index < 0 ? index + length : index);
    }

    @Method
    Object __getitem__(Object key) {
        __len__();
        return Items.get(PyBytes.of(current()), key instanceof PySlice ? key : (Object) (long) index(key));
    }

    @Method
    void __setitem__(Object key, Object value) {
        if (key instanceof PySlice slice) {
            SliceRange range = slice.range(__len__());
            Buffer data = Buffers.read(value);
            if (data.length != range.count) {
                throw Errors.indexError("Blob slice assignment is wrong size");
            }
            store(range.start, range.step, data);
            return;
        }
        int index = index(key);
        if (Ints.unwrap(value) == null) {
            throw Errors.typeError("'" + Types.name(value) + "' object cannot be interpreted as an integer");
        }
        if (!(Ints.unwrap(value) instanceof Long number) || number < 0 || number > 255) {
            throw Errors.valueError("byte must be in range(0, 256)");
        }
        store(index, 1, Buffer.of(new byte[] {number.byteValue()}));
    }

    @Method
    void __delitem__(Object key) {
        __len__();
        throw Errors.typeError("Blob doesn't support " + (key instanceof PySlice ? "slice" : "item") + " deletion");
    }
}
