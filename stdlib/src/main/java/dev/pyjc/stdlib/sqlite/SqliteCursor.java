package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.support.Unpicklable;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;

/** SQLite database cursor class. */
@Members({Unpicklable.class})
final class SqliteCursor extends PyIterator {
    static final PyType TYPE =
            PyType.builtin("sqlite3.Cursor", SqliteCursor.class).subclassable().weakReferable();

    @Field
    SqliteConnection connection;

    @Field
    Object description = Py.NONE;

    @Field
    Object lastrowid;

    @Field(writable = true)
    Object row_factory = Py.NONE;

    /** The statement whose next row is ready, or null; and the database that it belongs to. */
    private SqliteStatement statement;

    private SqliteDatabase source;
    private SqliteColumns columns;

    /** The rows of a statement that writes. They are read at once, as SQLite commits nothing until it has ended. */
    private final ArrayDeque<Object> readAhead = new ArrayDeque<>();

    private long rowCount = -1;
    private long arraySize = 1;
    private boolean closed;
    private boolean busy;

    private SqliteCursor(PyType cls) {
        super(cls);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new SqliteCursor(cls);
    }

    @Method
    void __init__(SqliteConnection owner) {
        checkIdle();
        owner.checkThread();
        discardRows();
        connection = owner;
        description = Py.NONE;
        lastrowid = null;
        row_factory = Py.NONE;
        rowCount = -1;
        arraySize = 1;
    }

    private void checkIdle() {
        if (busy) {
            throw SqliteErrors.programming("Recursive use of cursors not allowed.");
        }
    }

    private SqliteDatabase database() {
        if (connection == null) {
            throw SqliteErrors.programming("Base Cursor.__init__ not called.");
        }
        if (closed) {
            throw SqliteErrors.programming("Cannot operate on a closed cursor.");
        }
        checkIdle();
        return connection.database();
    }

    private void discardRows() {
        readAhead.clear();
        dropStatement();
    }

    private void dropStatement() {
        if (statement != null) {
            source.giveBack(statement);
            statement = null;
        }
    }

    /** Executes an SQL statement. */
    @Method("sql, parameters=(), /")
    Object execute(PyStr sql, Object parameters) {
        return run(sql, parameters, false);
    }

    /** Repeatedly executes an SQL statement. */
    @Method("sql, seq_of_parameters, /")
    Object executemany(PyStr sql, Object parameterSets) {
        return run(sql, parameterSets, true);
    }

    private Object run(PyStr sql, Object parameters, boolean many) {
        SqliteDatabase database = database();
        busy = true;
        boolean hasRow = false;
        try {
            Object sets = Iteration.iter(many ? parameters : PyTuple.of(new Object[] {parameters}));
            description = Py.NONE;
            rowCount = -1;
            discardRows();
            Utf8.encode(sql);
            source = database;
            statement = database.take(sql.toString());
            if (many && statement.text.isQuery()) {
                throw SqliteErrors.programming("executemany() can only execute DML statements.");
            }
            if (statement.text.isDataChange()) {
                connection.beginImplicitly();
                rowCount = 0;
            }
            for (Object set; (set = Iteration.next(sets)) != null; ) {
                hasRow = runOnce(set, many);
            }
            if (!many && (lastrowid == null || !statement.text.isQuery())) {
                lastrowid = database.query("SELECT last_insert_rowid()")[0];
            }
            return this;
        } catch (PyError e) {
            rowCount = -1;
            hasRow = false;
            readAhead.clear();
            throw e;
        } finally {
            busy = false;
            if (hasRow) {
                statement.reader = new WeakReference<>(this);
            } else {
                dropStatement();
            }
        }
    }

    private boolean runOnce(Object parameters, boolean many) {
        statement.bindAll(parameters);
        boolean hasRow = source.start(statement);
        if (description == Py.NONE && statement.columnCount() > 0) {
            columns = new SqliteColumns(statement, connection.detectTypes);
            description = columns.description;
        }
        while (hasRow && (many || statement.text.mayWrite())) {
            if (!many) {
                readAhead.add(columns.read(statement, connection.text_factory));
            }
            hasRow = source.advance(statement);
        }
        if (!hasRow) {
            countChanges();
            statement.reset();
        }
        return hasRow;
    }

    private void countChanges() {
        if (statement.text.isDataChange()) {
            rowCount += source.db.changes();
        }
    }

    /** Executes multiple SQL statements at once. */
    @Method
    Object executescript(PyStr sql_script) {
        String script = SqliteValues.checkedText(sql_script);
        SqliteDatabase database = database();
        database.checkLength(script);
        connection.commitImplicitly();
        database.runScript(script);
        return this;
    }

    @Override
    public Object next() {
        if (database() != source || (statement == null && readAhead.isEmpty())) {
            return null;
        }
        Object row = readAhead.poll();
        if (row == null) {
            busy = true;
            try {
                row = columns.read(statement, connection.text_factory);
                advance();
            } finally {
                busy = false;
            }
        }
        return row_factory == null || row_factory == Py.NONE ? row : Calls.call(row_factory, this, row);
    }

    private void advance() {
        try {
            if (!source.advance(statement)) {
                countChanges();
                dropStatement();
            }
        } catch (PyError e) {
            rowCount = -1;
            dropStatement();
            throw e;
        }
    }

    /** Fetches one row from the resultset. */
    @Method
    Object fetchone() {
        return next();
    }

    /** Fetches several rows from the resultset; by default, as many as the arraysize attribute says. */
    @Method("size=?")
    Object fetchmany(Object size) {
        return fetch(size == null ? arraySize : count(size));
    }

    /** Fetches all rows from the resultset. */
    @Method
    Object fetchall() {
        return fetch(Long.MAX_VALUE);
    }

    private PyList fetch(long limit) {
        PyList rows = new PyList();
        for (Object row; rows.size() < limit && (row = next()) != null; ) {
            rows.append(row);
        }
        return rows;
    }

    private static long count(Object value) {
        long count = Convert.toLong(value);
        if (count < 0) {
            throw Errors.valueError("Cannot convert negative int");
        }
        if (count > 0xFFFF_FFFFL) {
            throw Errors.overflowError("Python int too large to convert to C uint32_t");
        }
        return count;
    }

    /** Required by DB-API. Does nothing in sqlite3. */
    @Method
    void setinputsizes(Object sizes) {}

    /** Required by DB-API. Does nothing in sqlite3. */
    @Method("size, column=None, /")
    void setoutputsize(Object size, Object column) {}

    /** Closes the cursor. */
    @Method
    void close() {
        checkIdle();
        if (connection == null) {
            throw SqliteErrors.programming("Base Cursor.__init__ not called.");
        }
        connection.database();
        discardRows();
        closed = true;
    }

    @Getter
    long rowcount() {
        return rowCount;
    }

    @Getter
    long arraysize() {
        return arraySize;
    }

    @Setter
    void arraysize(Object size) {
        arraySize = count(size);
    }
}
