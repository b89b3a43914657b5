package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.sqlite.Function;
import org.sqlite.core.NativeDB;

/** Lets SQL call Python functions and aggregate classes. No exception may pass through SQLite's frames. */
final class SqliteFunctions {
    private SqliteFunctions() {}

    private static Object[] arguments(NativeDB db, Function call, int count) {
        Object[] values = new Object[count];
        for (int i = 0; i < count; i++) {
            values[i] = switch (db.value_type(call, i)) {
                case SqliteCodes.INTEGER -> db.value_long(call, i);
                case SqliteCodes.FLOAT -> db.value_double(call, i);
                case SqliteCodes.TEXT -> PyStr.of(Objects.requireNonNullElse(db.value_text(call, i), ""));
                case SqliteCodes.BLOB -> PyBytes.of(Objects.requireNonNullElse(db.value_blob(call, i), new byte[0]));
                default -> Py.NONE;
            };
        }
        return values;
    }

    private static void answer(NativeDB db, Function call, Object result) {
        long context = SqliteNative.context(call);
        Object value = SqliteValues.storable(result);
        if (value instanceof Long number) {
            db.result_long(context, number);
        } else if (value instanceof Double number) {
            db.result_double(context, number);
        } else if (value instanceof PyStr text) {
            db.result_text(context, new String(Utf8.encode(text), StandardCharsets.UTF_8));
        } else if (value instanceof PyBytes bytes) {
            db.result_blob(context, bytes.bytes());
        } else if (value == null) {
            throw SqliteErrors.programming(
                    "User-defined functions cannot return '" + Types.name(result) + "' values to SQLite");
        } else {
            db.result_null(context);
        }
    }

    private static void fail(SqliteDatabase database, Function call, PyError error, Object callable, String message) {
        boolean tooBig = error.matches(Exc.OverflowError);
        if (database.callbackFailure == 0) {
            database.callbackFailure =
                    tooBig ? SqliteCodes.TOO_BIG : error.matches(Exc.MemoryError) ? SqliteCodes.NO_MEMORY : 0;
        }
        database.db.result_error(SqliteNative.context(call), tooBig ? "string or blob too big" : message);
        SqliteCallbacks.report(error, callable);
    }

    /** A function of one row. */
    static final class Scalar extends Function {
        private final SqliteDatabase database;
        private final Object callable;

        Scalar(SqliteDatabase database, Object callable) {
            this.database = database;
            this.callable = callable;
        }

        @Override
        protected void xFunc() {
            try {
                answer(
                        database.db,
                        this,
                        Calls.apply(callable, arguments(database.db, this, SqliteNative.argumentCount(this))));
            } catch (PyError e) {
                fail(database, this, e, callable, "user-defined function raised exception");
            }
        }
    }

    /** The Python object of one aggregation. */
    private static final class Aggregation {
        private final SqliteDatabase database;
        private final Object cls;
        private final Object instance;

        /** Makes the instance, which stays null if that fails. */
        Aggregation(SqliteDatabase database, Object cls, Function call) {
            this.database = database;
            this.cls = cls;
            Object made = null;
            try {
                made = Calls.call(cls);
            } catch (PyError e) {
                fail(database, call, e, cls, "user-defined aggregate's '__init__' method raised error");
            }
            instance = made;
        }

        /** Calls step or inverse with the arguments of the row, or finalize or value for the result. */
        void invoke(String name, Function call, boolean forResult) {
            Object method = null;
            try {
                if (instance != null) {
                    method = Attributes.get(instance, name);
                    int count = forResult ? 0 : SqliteNative.argumentCount(call);
                    Object result = Calls.apply(method, arguments(database.db, call, count));
                    if (forResult) {
                        answer(database.db, call, result);
                    }
                }
            } catch (PyError e) {
                String problem = method == null ? "not defined" : "raised error";
                fail(database, call, e, cls, "user-defined aggregate's '" + name + "' method " + problem);
            }
        }
    }

    /** An aggregate function. The library clones it for each group. */
    static final class Total extends Function.Aggregate {
        private final SqliteDatabase database;
        private final Object cls;
        private Aggregation group;

        Total(SqliteDatabase database, Object cls) {
            this.database = database;
            this.cls = cls;
        }

        @Override
        protected void xStep() {
            group = group != null ? group : new Aggregation(database, cls, this);
            group.invoke("step", this, false);
        }

        @Override
        protected void xFinal() {
            if (group != null) {
                group.invoke("finalize", this, true);
            }
        }
    }

    /** An aggregate window function. The library clones it for each partition. */
    static final class Moving extends Function.Window {
        private final SqliteDatabase database;
        private final Object cls;
        private Aggregation group;

        Moving(SqliteDatabase database, Object cls) {
            this.database = database;
            this.cls = cls;
        }

        private Aggregation group() {
            group = group != null ? group : new Aggregation(database, cls, this);
            return group;
        }

        @Override
        protected void xStep() {
            group().invoke("step", this, false);
        }

        @Override
        protected void xInverse() {
            group().invoke("inverse", this, false);
        }

        @Override
        protected void xValue() {
            group().invoke("value", this, true);
        }

        @Override
        protected void xFinal() {
            if (group != null) {
                group.invoke("finalize", this, true);
            }
        }
    }
}
