package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.text.PyStr;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.sqlite.SQLiteConfig;
import org.sqlite.core.NativeDB;

/** An open database: it runs and caches statements, and follows whether a transaction is open. */
final class SqliteDatabase {
    private static final int OPEN_READ_WRITE_CREATE = 6;
    private static final int OPEN_URI = 0x40;

    final NativeDB db;
    /** Called with the text of each statement that the program runs, or null. */
    Consumer<String> tracer;
    /** Set while a statement runs that the program did not ask for. */
    boolean internal;
    /** The result that a failed function would have given SQLite if the library let it, or 0. */
    int callbackFailure;

    private final SqliteModule.State state = SqliteModule.State.current();
    private final int timeout;
    private final int cacheSize;
    /** The statements not in use, least recently used first. */
    private final Map<String, SqliteStatement> idle = new LinkedHashMap<>();

    private final Set<SqliteStatement> inUse = new HashSet<>();
    private volatile boolean closed;
    private boolean inTransaction;
    private boolean transactionKnown = true;

    SqliteDatabase(String file, boolean uri, int timeout, int cacheSize) {
        this.timeout = timeout;
        this.cacheSize = cacheSize;
        try {
            NativeDB.load();
        } catch (Exception | LinkageError e) {
            throw Errors.of(
                    Exc.ImportError,
                    "sqlite3 cannot load its native library (" + e.getMessage()
                            + "); set -Dorg.sqlite.tmpdir to a writable folder from which programs may run");
        }
        db = SqliteNative.attempt(() -> new NativeDB("jdbc:sqlite:", "", new SQLiteConfig()));
        try {
            db.open(file, OPEN_READ_WRITE_CREATE | (uri ? OPEN_URI : 0));
        } catch (SQLException e) {
            throw SqliteNative.translate(e);
        }
        db.busy_timeout(timeout);
        state.databases.add(this);
    }

    static PyError closed() {
        return SqliteErrors.programming("Cannot operate on a closed database.");
    }

    boolean isClosed() {
        return closed;
    }

    synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        state.databases.remove(this);
        idle.values().forEach(SqliteStatement::release);
        inUse.forEach(SqliteStatement::release);
        try {
            db.close();
        } catch (SQLException e) {
            throw SqliteNative.translate(e);
        }
    }

    int limit(int category, int value) {
        return SqliteNative.attempt(() -> db.limit(category, value));
    }

    void checkLength(String sql) {
        if (Utf8.encode(PyStr.of(sql)).length > limit(SqliteCodes.LIMIT_SQL_LENGTH, -1)) {
            throw Errors.of(SqliteErrors.DATA, "query string is too large");
        }
    }

    /** Returns a statement for the caller's sole use until {@link #giveBack}. */
    synchronized SqliteStatement take(String sql) {
        if (closed) {
            throw closed();
        }
        SqliteStatement statement = idle.remove(sql);
        if (statement == null) {
            statement = prepareSingle(sql);
        }
        inUse.add(statement);
        return statement;
    }

    private SqliteStatement prepareSingle(String sql) {
        if (!internal) {
            checkLength(sql);
        }
        if (sql.indexOf(0) >= 0) {
            throw SqliteErrors.programming("the query contains a null character");
        }
        SqlText text = new SqlText(sql, 0);
        while (text.keyword.isEmpty() && text.terminated) {
            text = new SqlText(sql, text.end);
        }
        SqliteStatement statement = new SqliteStatement(this, sql, text);
        SqlText rest = new SqlText(sql, text.end);
        if (rest.terminated || !rest.keyword.isEmpty()) {
            statement.release();
            throw SqliteErrors.programming("You can only execute one statement at a time.");
        }
        return statement;
    }

    synchronized void giveBack(SqliteStatement statement) {
        if (closed || !inUse.remove(statement)) {
            return;
        }
        statement.reset();
        statement.reader = null;
        if (statement.source == null || idle.putIfAbsent(statement.source, statement) != null) {
            statement.release();
        } else if (idle.size() > cacheSize) {
            idle.remove(idle.keySet().iterator().next()).release();
        }
    }

    /** Takes the first step of a statement, and tells whether there is a row. */
    boolean start(SqliteStatement statement) {
        if (tracer != null && !internal && !statement.text.keyword.isEmpty()) {
            tracer.accept(statement.expandedText());
        }
        // CPython drops the locks of a half-read cursor with its last reference. Here that takes a collection.
        boolean suspect = !internal && state.databases.stream().anyMatch(SqliteDatabase::hasReaders);
        if (suspect) {
            db.busy_timeout(0);
        }
        int code = statement.step();
        if (suspect && !closed) {
            db.busy_timeout(timeout);
            if ((code & 0xFF) == SqliteCodes.BUSY || (code & 0xFF) == SqliteCodes.LOCKED) {
                statement.reset();
                System.gc();
                state.databases.forEach(SqliteDatabase::resetAbandoned);
                code = statement.step();
            }
        }
        boolean row = hasRow(code);
        follow(statement.text.keyword);
        return row;
    }

    boolean advance(SqliteStatement statement) {
        return hasRow(statement.step());
    }

    private boolean hasRow(int code) {
        int failure = callbackFailure;
        callbackFailure = 0;
        if (code != SqliteCodes.ROW && code != SqliteCodes.DONE) {
            transactionKnown &= !inTransaction;
            throw SqliteNative.lastError(db, failure != 0 ? failure : code);
        }
        return code == SqliteCodes.ROW;
    }

    private synchronized boolean hasReaders() {
        return inUse.stream().anyMatch(statement -> statement.reader != null);
    }

    private synchronized void resetAbandoned() {
        for (SqliteStatement statement : List.copyOf(inUse)) {
            if (statement.reader != null && statement.reader.get() == null) {
                giveBack(statement);
            }
        }
    }

    private void follow(String keyword) {
        switch (keyword) {
            case "BEGIN", "SAVEPOINT", "COMMIT", "END" -> {
                inTransaction = keyword.equals("BEGIN") || keyword.equals("SAVEPOINT");
                transactionKnown = true;
            }
            case "ROLLBACK", "RELEASE" -> transactionKnown = false;
            default -> {
                // Nothing else opens or ends a transaction when it succeeds.
            }
        }
    }

    /** Where a statement may have ended the transaction, this finds out by trying to begin one. */
    boolean inTransaction() {
        if (!transactionKnown) {
            try {
                query("BEGIN");
                query("COMMIT");
            } catch (PyError e) {
                inTransaction = true;
            }
            transactionKnown = true;
        }
        return inTransaction;
    }

    /** Runs a statement of the program's that has no parameters and no rows. */
    void run(String sql) {
        finish(take(sql));
    }

    private void finish(SqliteStatement statement) {
        try {
            for (boolean row = start(statement); row; ) {
                row = advance(statement);
            }
        } finally {
            giveBack(statement);
        }
    }

    void runScript(String script) {
        for (int at = 0; at < script.length(); ) {
            SqlText text = new SqlText(script, at);
            SqliteStatement statement = new SqliteStatement(this, null, text);
            synchronized (this) {
                inUse.add(statement);
            }
            finish(statement);
            at = text.end;
        }
    }

    /** Runs a statement unseen by callbacks, and returns its first row, with text as bytes; or null. */
    Object[] query(String sql, Object... storables) {
        boolean outer = internal;
        internal = true;
        SqliteStatement statement = null;
        try {
            statement = take(sql);
            for (int i = 0; i < storables.length; i++) {
                statement.bind(i, storables[i]);
            }
            if (!start(statement)) {
                return null;
            }
            Object[] row = new Object[statement.columnCount()];
            for (int i = 0; i < row.length; i++) {
                row[i] = statement.value(i, statement.type(i));
            }
            return row;
        } finally {
            internal = outer;
            giveBack(statement);
        }
    }
}
