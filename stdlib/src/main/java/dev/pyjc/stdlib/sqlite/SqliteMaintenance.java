package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.Map;
import org.sqlite.core.DB;

/** The methods of {@code Connection} that copy or configure a whole database. */
final class SqliteMaintenance {
    private static final int BUSY_RETRIES = 20;
    /** The settings that a pragma reaches. */
    private static final Map<String, String> PRAGMAS = Map.of(
            "ENABLE_FKEY", "foreign_keys",
            "WRITABLE_SCHEMA", "writable_schema",
            "LEGACY_ALTER_TABLE", "legacy_alter_table",
            "TRUSTED_SCHEMA", "trusted_schema");

    private SqliteMaintenance() {}

    /** Abort any pending database operation. */
    @Method
    static void interrupt(SqliteConnection self) {
        self.shared().db.interrupt();
    }

    /** Returns iterator to the dump of the database in an SQL text format. */
    @Method("*, filter=None")
    static Object iterdump(SqliteConnection self, Object filter) {
        self.shared();
        Object dump = Attributes.get(Imports.module("sqlite3.dump"), "_iterdump");
        return Calls.apply(dump, new Object[] {self, filter}, new PyStr[] {PyStr.intern("filter")});
    }

    /** Open and return a BLOB object. */
    @Method("table, column, rowid, /, *, readonly=False, name='main'")
    static Object blobopen(
            SqliteConnection self, String table, String column, long row, boolean readOnly, String schema) {
        return new SqliteBlob(self, schema, table, column, row, readOnly);
    }

    /** Makes a backup of the database. */
    @Method("target, *, pages=-1, progress=None, name='main', sleep=0.25")
    static void backup(
            SqliteConnection self, SqliteConnection target, int pages, Object progress, String name, double sleep) {
        SqliteDatabase from = self.database();
        SqliteDatabase to = target.shared();
        if (target == self) {
            throw Errors.valueError("target cannot be the same connection instance");
        }
        if (progress != Py.NONE && !Calls.isCallable(progress)) {
            throw Errors.typeError("progress argument must be a callable");
        }
        requireSchema(from, name, "unknown database " + name);
        if (to.inTransaction()) {
            throw SqliteErrors.of(SqliteCodes.ERROR, "destination database is in use");
        }
        Progress observer = new Progress(progress);
        int pause = (int) (sleep * 1000);
        // The library copies only to and from files.
        File copy = null;
        try {
            copy = Files.createTempFile("pyjc-sqlite", ".db").toFile();
            int code = from.db.backup(name, copy.getPath(), observer, pause, BUSY_RETRIES, pages <= 0 ? -1 : pages);
            if (observer.failure != null) {
                throw observer.failure;
            }
            code = code != 0 ? code : to.db.restore("main", copy.getPath(), null, pause, BUSY_RETRIES, -1);
            if (code != 0) {
                throw SqliteErrors.of(code, "backup failed with SQLITE_" + SqliteCodes.resultName(code));
            }
        } catch (SQLException e) {
            throw SqliteNative.translate(e);
        } catch (IOException e) {
            throw Errors.of(SqliteErrors.OPERATIONAL, "a backup needs a file in java.io.tmpdir: " + e.getMessage());
        } finally {
            if (copy != null && !copy.delete()) {
                copy.deleteOnExit();
            }
        }
    }

    /** Passes the progress of a backup on, and keeps an exception until SQLite has returned. */
    private static final class Progress implements DB.ProgressObserver {
        private final Object callback;
        private PyError failure;

        Progress(Object callback) {
            this.callback = callback;
        }

        @Override
        public void progress(int remaining, int total) {
            try {
                if (callback != Py.NONE && failure == null) {
                    Calls.call(callback, remaining == 0 ? (long) SqliteCodes.DONE : 0L, (long) remaining, (long) total);
                }
            } catch (PyError e) {
                failure = e;
            }
        }
    }

    private static void requireSchema(SqliteDatabase database, String name, String message) {
        String sql = "SELECT 1 FROM pragma_database_list WHERE name = ? COLLATE NOCASE";
        if (!name.equals("main") && !name.equals("temp") && database.query(sql, PyStr.of(name)) == null) {
            throw SqliteErrors.of(SqliteCodes.ERROR, message);
        }
    }

    /** Serialize a database into a byte string. */
    @Method("*, name='main'")
    static byte[] serialize(SqliteConnection self, String name) {
        SqliteDatabase database = self.database();
        requireSchema(database, name, "unable to serialize '" + name + "'");
        return SqliteNative.attempt(() -> database.db.serialize(name));
    }

    /** Load a serialized database, which replaces the one of that name as an in-memory database. */
    @Method("data, /, *, name='main'")
    static void deserialize(SqliteConnection self, Buffer data, String name) {
        try {
            self.database().db.deserialize(name, data.toBytes());
        } catch (SQLException e) {
            throw SqliteNative.translate(e);
        }
    }

    /** Set connection run-time limits, and return the previous one. A negative limit changes nothing. */
    @Method
    static int setlimit(SqliteConnection self, int category, int limit) {
        int previous = self.database().limit(category, limit);
        if (previous < 0) {
            throw SqliteErrors.programming("'category' is out of bounds");
        }
        return previous;
    }

    /** Get connection run-time limits. */
    @Method
    static int getlimit(SqliteConnection self, int category) {
        return setlimit(self, category, -1);
    }

    private static String pragma(int setting) {
        int index = setting - SqliteCodes.FIRST_SETTING;
        if (index < 0 || index >= SqliteCodes.SETTINGS.size()) {
            throw Errors.valueError("unknown config 'op': " + setting);
        }
        String name = SqliteCodes.SETTINGS.get(index);
        if (!PRAGMAS.containsKey(name)) {
            throw SqliteErrors.unsupported("SQLITE_DBCONFIG_" + name, "only settings that have a PRAGMA can be used");
        }
        return "PRAGMA " + PRAGMAS.get(name);
    }

    /** Set a boolean connection configuration option. */
    @Method("op, enable=True, /")
    static void setconfig(SqliteConnection self, int setting, boolean enable) {
        self.database().query(pragma(setting) + " = " + enable);
        if (getconfig(self, setting) != enable) {
            throw Errors.of(SqliteErrors.OPERATIONAL, "Unable to set config inside a transaction; commit first");
        }
    }

    /** Query a boolean connection configuration option. */
    @Method
    static boolean getconfig(SqliteConnection self, int op) {
        return Convert.truth(self.database().query(pragma(op))[0]);
    }

    /** Enable dynamic loading of SQLite extension modules. */
    @Method
    static void enable_load_extension(SqliteConnection self, boolean enable) {
        self.database().db.enable_load_extension(enable);
    }

    /** Load SQLite extension module. */
    @Method("name, /, *, entrypoint=None")
    static void load_extension(SqliteConnection self, PyStr name, PyStr entry) {
        self.database().query("SELECT load_extension(?, ?)", name, Py.noneIfNull(entry));
    }
}
