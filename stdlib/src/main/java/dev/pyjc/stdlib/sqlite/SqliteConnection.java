package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.memory.Finalizers;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.support.Unpicklable;
import java.io.File;
import java.util.List;

/** SQLite database connection object. */
@Members({SqliteCallbacks.class, SqliteMaintenance.class, Unpicklable.class})
final class SqliteConnection extends PyObject {
    static final PyType TYPE =
            PyType.builtin("sqlite3.Connection", SqliteConnection.class).subclassable();

    private static final Long LEGACY = (long) SqliteModule.LEGACY_TRANSACTION_CONTROL;

    @Field(writable = true)
    Object row_factory = Py.NONE;

    @Field(writable = true)
    Object text_factory = PyStr.TYPE;

    int detectTypes;

    /** Keeps the object that has {@code __del__} called; subclasses get theirs from the object model. */
    final Object finalizerGuard;

    private SqliteDatabase database;
    /** The word after BEGIN, or null if no transaction is opened implicitly. */
    private String isolation;
    /** True, False or LEGACY. */
    private Object autocommit = LEGACY;
    /** The only thread that may use this, or null for any. */
    private Thread owner;

    private SqliteConnection(PyType cls) {
        super(cls);
        finalizerGuard = cls == TYPE ? Finalizers.track(this) : null;
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new SqliteConnection(cls);
    }

    @Init
    static void init(PyDict members) {
        SqliteErrors.addTo(members);
    }

    @Method
    void __init__(Object[] args, PyStr[] names) {
        SqliteModule.warnOfPositionals("_sqlite3.Connection", Calls.positional(args, names).length);
        Calls.apply(Attributes.get(TYPE, "_open"), Calls.prepend(this, args), names);
    }

    /** Open the database, with the arguments of the constructor. */
    @Method(SqliteModule.CONNECT_PARAMETERS)
    void _open(
            Object file,
            double timeout,
            int detect,
            Object level,
            boolean sameThread,
            Object factory,
            int cacheSize,
            boolean uri,
            Object mode) {
        String name = SqliteValues.checkedText((PyStr) Calls.method(Imports.module("os"), "fsdecode", file));
        SqliteDatabase previous = database;
        database = null;
        if (previous != null) {
            previous.close();
        }
        isolation = isolationLevel(level);
        autocommit = autocommitMode(mode);
        detectTypes = detect;
        owner = sameThread ? Thread.currentThread() : null;
        row_factory = Py.NONE;
        text_factory = PyStr.TYPE;
        database = new SqliteDatabase(absolute(name, uri), uri, (int) (timeout * 1000), cacheSize);
        if (autocommit.equals(false)) {
            database.run("BEGIN");
        }
    }

    /** SQLite knows only the directory in which the JVM started. */
    private static String absolute(String name, boolean uri) {
        boolean isUri = uri && name.startsWith("file:");
        String path = isUri ? name.substring("file:".length()) : name;
        boolean inMemory = isUri ? path.matches("(:memory:)?([?#].*)?|.*[?&]mode=memory.*") : path.equals(":memory:");
        if (path.isEmpty() || inMemory || path.startsWith("/") || new File(path).isAbsolute()) {
            return name;
        }
        String directory = FileSpace.current().directory();
        return isUri
                ? "file:" + directory.replace("%", "%25").replace("?", "%3F").replace("#", "%23") + "/" + path
                : directory + File.separator + path;
    }

    private static String isolationLevel(Object level) {
        if (level == Py.NONE) {
            return null;
        }
        if (!(level instanceof PyStr text)) {
            throw Errors.typeError("isolation_level must be str or None");
        }
        for (String known : List.of("", "DEFERRED", "IMMEDIATE", "EXCLUSIVE")) {
            if (known.equals(SqliteModule.asciiUpper(SqliteValues.checkedText(text)))) {
                return known;
            }
        }
        throw Errors.valueError("isolation_level string must be '', 'DEFERRED', 'IMMEDIATE', or 'EXCLUSIVE'");
    }

    private static Object autocommitMode(Object mode) {
        if (!(mode instanceof Boolean) && !LEGACY.equals(Ints.unwrap(mode))) {
            throw Errors.valueError("autocommit must be True, False, or sqlite3.LEGACY_TRANSACTION_CONTROL");
        }
        return mode instanceof Boolean ? mode : LEGACY;
    }

    void checkThread() {
        if (owner != null && owner != Thread.currentThread()) {
            throw SqliteErrors.programming("SQLite objects created in a thread can only be used in that same thread."
                    + " The object was created in thread id " + owner.getId() + " and this is thread id "
                    + Thread.currentThread().getId() + ".");
        }
    }

    private SqliteDatabase initialized() {
        if (database == null) {
            throw SqliteErrors.programming("Base Connection.__init__ not called.");
        }
        return database;
    }

    /** Returns the database for any thread. */
    SqliteDatabase shared() {
        if (initialized().isClosed()) {
            throw SqliteDatabase.closed();
        }
        return database;
    }

    SqliteDatabase database() {
        checkThread();
        return shared();
    }

    /** Opens the implicit transaction before a statement that changes rows. */
    void beginImplicitly() {
        if (autocommit.equals(LEGACY) && isolation != null && !database.inTransaction()) {
            database.run("BEGIN " + isolation);
        }
    }

    void commitImplicitly() {
        if (autocommit.equals(LEGACY)) {
            commit();
        }
    }

    private void endTransaction(String sql) {
        SqliteDatabase open = database();
        if (autocommit.equals(false)) {
            open.run(sql);
            open.run("BEGIN");
        } else if (autocommit.equals(LEGACY) && open.inTransaction()) {
            open.run(sql);
        }
    }

    /** Commit any pending transaction to the database. If there is none, this method is a no-op. */
    @Method
    void commit() {
        endTransaction("COMMIT");
    }

    /** Roll back to the start of any pending transaction. If there is none, this method is a no-op. */
    @Method
    void rollback() {
        endTransaction("ROLLBACK");
    }

    /** Close the database connection. Any pending transaction is not committed implicitly. */
    @Method
    void close() {
        checkThread();
        try {
            if (!initialized().isClosed() && autocommit.equals(false) && database.inTransaction()) {
                database.run("ROLLBACK");
            }
        } finally {
            if (database != null) {
                database.close();
            }
        }
    }

    @Method
    void __del__() {
        if (database != null && !database.isClosed()) {
            database.close();
            Warnings.warnResource(this, "unclosed database in " + Convert.repr(this));
        }
    }

    /** Return a cursor for the connection. */
    @Method("factory=?")
    SqliteCursor cursor(Object factory) {
        database();
        Object made = Calls.call(factory == null ? SqliteCursor.TYPE : factory, this);
        if (!(made instanceof SqliteCursor cursor)) {
            throw Errors.typeError("factory must return a cursor, not " + Types.name(made));
        }
        if (row_factory != Py.NONE) {
            cursor.row_factory = row_factory;
        }
        return cursor;
    }

    /** Executes an SQL statement. */
    @Method("sql, parameters=(), /")
    Object execute(PyStr sql, Object parameters) {
        return cursor(null).execute(sql, parameters);
    }

    /** Repeatedly executes an SQL statement. */
    @Method
    Object executemany(PyStr sql, Object parameters) {
        return cursor(null).executemany(sql, parameters);
    }

    /** Executes multiple SQL statements at once. */
    @Method
    Object executescript(PyStr sql_script) {
        return cursor(null).executescript(sql_script);
    }

    /** Checks that a statement can be prepared, and keeps it for later. */
    @Method("sql, /")
    void __call__(Object[] args, PyStr[] names) {
        SqliteDatabase open = database();
        if (args.length != 1 || names != null) {
            throw Errors.typeError("Connection() takes exactly one positional argument");
        }
        open.giveBack(open.take(Coerce.str(args[0], "argument 1").toString()));
    }

    @Getter
    String __text_signature__() {
        return "(sql, /)";
    }

    /** Called when the connection is used as a context manager. Returns itself. */
    @Method
    Object __enter__() {
        shared();
        return this;
    }

    /** Commit if the block ended without an exception, and otherwise roll back. */
    @Method
    boolean __exit__(Object type, Object value, Object traceback) {
        if (type != Py.NONE || value != Py.NONE || traceback != Py.NONE) {
            rollback();
            return false;
        }
        try {
            commit();
        } catch (PyError e) {
            rollback();
            throw e;
        }
        return false;
    }

    @Getter
    boolean in_transaction() {
        return shared().inTransaction();
    }

    @Getter
    long total_changes() {
        return shared().db.total_changes();
    }

    @Getter
    String isolation_level() {
        shared();
        return isolation;
    }

    @Setter(deletable = true)
    void isolation_level(Object level) {
        if (level == null) {
            throw Errors.attributeError("cannot delete attribute");
        }
        isolation = isolationLevel(level);
        if (isolation == null) {
            commit();
        }
    }

    @Getter
    Object autocommit() {
        database();
        return autocommit;
    }

    @Setter
    void autocommit(Object mode) {
        autocommit = autocommitMode(mode);
        if (autocommit.equals(database().inTransaction())) {
            database.run(autocommit.equals(true) ? "COMMIT" : "BEGIN");
        }
    }
}
