package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.AccessibleObject;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import org.sqlite.Function;
import org.sqlite.SQLiteException;
import org.sqlite.core.NativeDB;

/** The calls into SQLite that sqlite-jdbc has but keeps to its own package. */
final class SqliteNative {
    /** A call that may fail with an SQLException. */
    interface Call<T> {
        T run() throws SQLException;
    }

    private static final java.lang.reflect.Method PREPARE = method("prepare_utf8", byte[].class);
    private static final java.lang.reflect.Method FINALIZE = method("finalize", long.class);
    private static final java.lang.reflect.Method MESSAGE = method("errmsg");
    private static final java.lang.reflect.Method BIND_NULL = method("bind_null", long.class, int.class);
    private static final java.lang.reflect.Method BIND_LONG = method("bind_long", long.class, int.class, long.class);
    private static final java.lang.reflect.Method BIND_DOUBLE =
            method("bind_double", long.class, int.class, double.class);
    private static final java.lang.reflect.Method BIND_TEXT =
            method("bind_text_utf8", long.class, int.class, byte[].class);
    private static final java.lang.reflect.Method BIND_BLOB = method("bind_blob", long.class, int.class, byte[].class);
    private static final java.lang.reflect.Method COLUMN_TEXT = method("column_text_utf8", long.class, int.class);
    private static final java.lang.reflect.Field CONTEXT = field("context");
    private static final java.lang.reflect.Field ARGUMENTS = field("args");

    private SqliteNative() {}

    private static PyError incompatible(ReflectiveOperationException cause) {
        return Errors.of(
                Exc.ImportError, "sqlite3 needs sqlite-jdbc 3.50; the one on the class path differs: " + cause);
    }

    private static <T extends AccessibleObject> T opened(T member) {
        member.setAccessible(true);
        return member;
    }

    private static java.lang.reflect.Method method(String name, Class<?>... parameters) {
        try {
            return opened(NativeDB.class.getDeclaredMethod(name, parameters));
        } catch (NoSuchMethodException e) {
            throw incompatible(e);
        }
    }

    private static java.lang.reflect.Field field(String name) {
        try {
            return opened(Function.class.getDeclaredField(name));
        } catch (NoSuchFieldException e) {
            throw incompatible(e);
        }
    }

    private static Object invoke(java.lang.reflect.Method method, NativeDB db, Object... args) {
        try {
            return method.invoke(db, args);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof SQLException failure) {
                throw translate(failure);
            }
            throw e.getCause() instanceof OutOfMemoryError ? Errors.memoryError() : incompatible(e);
        }
    }

    /** Runs a public call of the library. */
    static <T> T attempt(Call<T> call) {
        try {
            return call.run();
        } catch (SQLException e) {
            throw translate(e);
        }
    }

    /** The library puts SQLite's own message in parentheses after a general one. */
    static PyError translate(SQLException failure) {
        String text = String.valueOf(failure.getMessage());
        if (!(failure instanceof SQLiteException detailed)) {
            return Errors.of(SqliteErrors.OPERATIONAL, text);
        }
        String prefix = detailed.getResultCode() + " (";
        String message = text.startsWith(prefix) ? text.substring(prefix.length(), text.length() - 1) : text;
        return SqliteErrors.of(detailed.getResultCode().code, message);
    }

    /** Returns zero for text that holds no statement. */
    static long prepare(NativeDB db, byte[] sql) {
        return (Long) invoke(PREPARE, db, sql);
    }

    static void release(NativeDB db, long statement) {
        invoke(FINALIZE, db, statement);
    }

    static PyError lastError(NativeDB db, int code) {
        return SqliteErrors.of(code, (String) invoke(MESSAGE, db));
    }

    /** Binds what {@link SqliteValues#storable} returned. */
    static void bind(NativeDB db, long statement, int index, Object value) {
        Object code;
        if (value == Py.NONE) {
            code = invoke(BIND_NULL, db, statement, index);
        } else if (value instanceof PyStr text) {
            code = invoke(BIND_TEXT, db, statement, index, Utf8.encode(text));
        } else if (value instanceof PyBytes bytes) {
            code = invoke(BIND_BLOB, db, statement, index, bytes.bytes());
        } else {
            code = invoke(value instanceof Long ? BIND_LONG : BIND_DOUBLE, db, statement, index, value);
        }
        if ((Integer) code != 0) {
            throw lastError(db, (Integer) code);
        }
    }

    static byte[] columnText(NativeDB db, long statement, int column) {
        ByteBuffer text = (ByteBuffer) invoke(COLUMN_TEXT, db, statement, column);
        byte[] bytes = new byte[text == null ? 0 : text.remaining()];
        if (text != null) {
            text.get(bytes);
        }
        return bytes;
    }

    /** Returns the handle through which a running function gives its result. */
    static long context(Function function) {
        return read(CONTEXT, function);
    }

    static int argumentCount(Function function) {
        return (int) read(ARGUMENTS, function);
    }

    private static long read(java.lang.reflect.Field field, Function function) {
        try {
            return field.getLong(function);
        } catch (IllegalAccessException e) {
            throw incompatible(e);
        }
    }
}
