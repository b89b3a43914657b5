package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Unraisable;
import dev.pyjc.runtime.text.PyStr;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.sqlite.Collation;
import org.sqlite.Function;
import org.sqlite.ProgressHandler;

/** The methods of {@code Connection} that register Python code with SQLite. */
final class SqliteCallbacks {
    private static final int LIMIT_FUNCTION_ARGUMENTS = 6;

    private SqliteCallbacks() {}

    /** Shows the exception of a callback, if the program asked for that. */
    static void report(PyError error, Object callable) {
        if (SqliteModule.State.current().callbackTracebacks) {
            Unraisable.report(error, "Exception ignored on sqlite3 callback " + Unraisable.repr(callable), null);
        }
    }

    private static void register(SqliteDatabase database, PyStr name, Function function, int count, int flags) {
        int limit = database.limit(LIMIT_FUNCTION_ARGUMENTS, -1);
        if (count < -1 || count > limit) {
            throw SqliteErrors.programming("'narg' must be between -1 and " + limit + ", not " + count);
        }
        String text = SqliteValues.checkedText(name);
        if (SqliteNative.attempt(() -> database.db.create_function(text, function, count, flags)) != 0) {
            throw Errors.of(SqliteErrors.OPERATIONAL, "Error creating function");
        }
    }

    /** Creates a new function. */
    @Method("name, narg, func, *, deterministic=False")
    static void create_function(SqliteConnection self, PyStr name, int count, Object function, boolean deterministic) {
        SqliteDatabase database = self.database();
        int flags = deterministic ? Function.FLAG_DETERMINISTIC : 0;
        register(database, name, new SqliteFunctions.Scalar(database, function), count, flags);
    }

    /** Creates a new aggregate. */
    @Method("name, n_arg, aggregate_class")
    static void create_aggregate(SqliteConnection self, PyStr name, int count, Object cls) {
        register(self.database(), name, new SqliteFunctions.Total(self.database(), cls), count, 0);
    }

    /** Creates or redefines an aggregate window function, or removes it if the class is None. */
    @Method("name, num_params, aggregate_class, /")
    static void create_window_function(SqliteConnection self, PyStr name, int count, Object cls) {
        register(self.database(), name, new SqliteFunctions.Moving(self.database(), cls), count, 0);
    }

    /** Creates a collation function, or removes it if the callback is None. */
    @Method("name, callback, /")
    static void create_collation(SqliteConnection self, PyStr name, Object callback) {
        SqliteDatabase database = self.database();
        if (callback != Py.NONE && !Calls.isCallable(callback)) {
            throw Errors.typeError("parameter must be callable");
        }
        Collation collation = new Collation() {
            @Override
            protected int xCompare(String left, String right) {
                try {
                    Object order = Ints.unwrap(Calls.call(callback, PyStr.of(left), PyStr.of(right)));
                    return order instanceof Long small ? Long.signum(small) : 0;
                } catch (PyError e) {
                    report(e, callback);
                    return 0;
                }
            }
        };
        String text = SqliteValues.checkedText(name);
        int code = SqliteNative.attempt(() -> callback == Py.NONE
                ? database.db.destroy_collation(text)
                : database.db.create_collation(text, collation));
        if (code != 0) {
            throw SqliteNative.lastError(database.db, code);
        }
    }

    /** Set progress handler callback, which is called every n instructions and aborts the query by returning true. */
    @Method("progress_handler, n")
    static void set_progress_handler(SqliteConnection self, Object callback, int interval) {
        SqliteDatabase database = self.database();
        ProgressHandler handler = new ProgressHandler() {
            @Override
            protected int progress() {
                try {
                    return !database.internal && Convert.truth(Calls.call(callback)) ? 1 : 0;
                } catch (PyError e) {
                    report(e, callback);
                    return 1;
                }
            }
        };
        try {
            database.db.clear_progress_handler();
            if (callback != Py.NONE) {
                database.db.register_progress_handler(interval, handler);
            }
        } catch (SQLException e) {
            throw SqliteNative.translate(e);
        }
    }

    /** Set a trace callback called for each SQL statement (passed as unicode). */
    @Method("trace_callback")
    static void set_trace_callback(SqliteConnection self, Object callback) {
        Consumer<String> tracer = sql -> {
            try {
                Calls.call(callback, PyStr.of(sql));
            } catch (PyError e) {
                report(e, callback);
            }
        };
        self.database().tracer = callback == Py.NONE ? null : tracer;
    }

    /** Set authorizer callback. Only None is supported. */
    @Method("authorizer_callback")
    static void set_authorizer(SqliteConnection self, Object callback) {
        self.database();
        if (callback != Py.NONE) {
            throw SqliteErrors.unsupported("an authorizer", "open the database read-only, or use PRAGMA query_only");
        }
    }
}
