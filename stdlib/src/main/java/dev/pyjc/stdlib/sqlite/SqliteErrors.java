package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;

/** The exceptions of DB-API 2.0, and which of SQLite's results raises which. */
final class SqliteErrors {
    static final PyType WARNING = Exc.define("sqlite3.Warning", Exc.Exception);
    static final PyType ERROR = Exc.define("sqlite3.Error", Exc.Exception);
    static final PyType INTERFACE = Exc.define("sqlite3.InterfaceError", ERROR);
    static final PyType DATABASE = Exc.define("sqlite3.DatabaseError", ERROR);
    static final PyType INTERNAL = Exc.define("sqlite3.InternalError", DATABASE);
    static final PyType OPERATIONAL = Exc.define("sqlite3.OperationalError", DATABASE);
    static final PyType PROGRAMMING = Exc.define("sqlite3.ProgrammingError", DATABASE);
    static final PyType INTEGRITY = Exc.define("sqlite3.IntegrityError", DATABASE);
    static final PyType DATA = Exc.define("sqlite3.DataError", DATABASE);
    static final PyType NOT_SUPPORTED = Exc.define("sqlite3.NotSupportedError", DATABASE);

    private SqliteErrors() {}

    static void addTo(PyDict members) {
        for (PyType type : List.of(
                WARNING,
                ERROR,
                INTERFACE,
                DATABASE,
                INTERNAL,
                OPERATIONAL,
                PROGRAMMING,
                INTEGRITY,
                DATA,
                NOT_SUPPORTED)) {
            members.putString(type.name(), type);
        }
    }

    static PyError programming(String message) {
        return Errors.of(PROGRAMMING, message);
    }

    static PyError unsupported(String feature, String remedy) {
        return Errors.of(NOT_SUPPORTED, feature + " is not available, as sqlite-jdbc does not expose it; " + remedy);
    }

    static PyError of(int code, String message) {
        if ((code & 0xFF) == SqliteCodes.NO_MEMORY) {
            return Errors.memoryError();
        }
        PyType type =
                switch (String.valueOf(SqliteCodes.resultName(code & 0xFF))) {
                    case "INTERNAL", "NOTFOUND" -> INTERNAL;
                    case "ERROR", "PERM", "ABORT", "BUSY", "LOCKED", "READONLY", "INTERRUPT", "IOERR" -> OPERATIONAL;
                    case "FULL", "CANTOPEN", "PROTOCOL", "EMPTY", "SCHEMA" -> OPERATIONAL;
                    case "TOOBIG" -> DATA;
                    case "CONSTRAINT", "MISMATCH" -> INTEGRITY;
                    case "MISUSE", "RANGE" -> INTERFACE;
                    default -> DATABASE;
                };
        PyError error = Errors.of(type, message);
        String name = SqliteCodes.resultName(code);
        Attributes.set(error.value, "sqlite_errorcode", (long) code);
        Attributes.set(error.value, "sqlite_errorname", PyStr.of(name == null ? "unknown" : "SQLITE_" + name));
        return error;
    }
}
