package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.support.Unpicklable;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The DB-API 2.0 interface for SQLite databases. Use the sqlite3 package instead of this module. */
@NativeModule("_sqlite3")
final class SqliteModule {
    static final String CONNECT_PARAMETERS = "database, timeout=5.0, detect_types=0, isolation_level='',"
            + " check_same_thread=True, factory=?, cached_statements=128, uri=False, *, autocommit=-1";

    @Constant
    static final int LEGACY_TRANSACTION_CONTROL = -1;

    @Constant
    static final int PARSE_DECLTYPES = 1;

    @Constant
    static final int PARSE_COLNAMES = 2;

    /** The library is built in serialized mode. */
    @Constant
    static final int threadsafety = 3;

    private static final int FACTORY_POSITION = 5;

    /** What one interpreter has registered and opened. */
    public static final class State {
        final PyDict adapters = new PyDict();
        final PyDict converters = new PyDict();
        final Set<SqliteDatabase> databases = ConcurrentHashMap.newKeySet();
        volatile boolean basicTypeAdapted;
        volatile boolean callbackTracebacks;

        static State current() {
            return Interpreter.current().state(State.class);
        }
    }

    /** PEP 246 style object adaption protocol type. */
    @Members({Unpicklable.class})
    static final class PrepareProtocol extends PyObject {
        static final PyType TYPE = PyType.builtin("sqlite3.PrepareProtocol", PrepareProtocol.class);

        private PrepareProtocol() {
            super(TYPE);
        }

        @Constructor("*args, **kwargs")
        static Object create(PyType cls, Object[] args, PyDict kwargs) {
            return new PrepareProtocol();
        }
    }

    private SqliteModule() {}

    @Init
    static void init(PyModule module) {
        for (PyType type : List.of(
                SqliteConnection.TYPE, SqliteCursor.TYPE, SqliteRow.TYPE, SqliteBlob.TYPE, PrepareProtocol.TYPE)) {
            module.add(type.name(), type);
        }
        SqliteErrors.addTo(module.dict());
        SqliteCodes.addTo(module);
        module.add("adapters", State.current().adapters);
        module.add("converters", State.current().converters);
        SqliteDatabase probe = new SqliteDatabase(":memory:", false, 0, 0);
        module.add("sqlite_version", PyStr.of(probe.db.libversion()));
        probe.close();
    }

    /** Tells whether values of a type are bound as they are, unless an adapter for such a type exists. */
    static boolean isBasic(PyType type) {
        return type == PyIntObject.TYPE || type == PyFloatObject.TYPE || type == PyStr.TYPE || type == PyByteArray.TYPE;
    }

    static String asciiUpper(String text) {
        return text.chars().allMatch(c -> c < 128) ? text.toUpperCase(Locale.ROOT) : text;
    }

    static void warnOfPositionals(String function, int count) {
        if (count > 1) {
            Warnings.warn(
                    Exc.DeprecationWarning,
                    "Passing more than 1 positional argument to " + function + "() is deprecated. Parameters 'timeout',"
                            + " 'detect_types', 'isolation_level', 'check_same_thread', 'factory', 'cached_statements'"
                            + " and 'uri' will become keyword-only parameters in Python 3.15.",
                    1);
        }
    }

    /** Open a connection to the SQLite database file 'database', or to one in memory for ":memory:". */
    @Export("*args, **kwargs")
    static Object connect(Object[] args, PyDict kwargs) {
        warnOfPositionals("sqlite3.connect", args.length);
        Object factory = args.length > FACTORY_POSITION ? args[FACTORY_POSITION] : kwargs.getString("factory");
        return Calls.applyDict(factory == null ? SqliteConnection.TYPE : factory, args, kwargs);
    }

    /** Checks if a string contains a complete SQL statement. */
    @Export("statement")
    static boolean complete_statement(PyStr statement) {
        return SqlText.isComplete(SqliteValues.checkedText(statement));
    }

    /** Register a function to adapt Python objects to SQLite values. */
    @Export
    static void register_adapter(Object type, Object adapter) {
        State state = State.current();
        state.basicTypeAdapted |= type instanceof PyType cls && isBasic(cls);
        state.adapters.put(PyTuple.of(type, PrepareProtocol.TYPE), adapter);
    }

    /** Register a function to convert SQLite values to Python objects. */
    @Export
    static void register_converter(PyStr typename, Object converter) {
        State.current().converters.put(Calls.method(typename, "upper"), converter);
    }

    /** Enable or disable callback functions throwing errors to stderr. */
    @Export
    static void enable_callback_tracebacks(int enable) {
        State.current().callbackTracebacks = enable != 0;
    }

    /** Adapt given object to given protocol. */
    @Export("obj, proto=?, alt=?, /")
    static Object adapt(Object value, Object protocol, Object fallback) {
        Object adapted = SqliteValues.adapt(value, protocol == null ? PrepareProtocol.TYPE : protocol, fallback);
        if (adapted == null) {
            throw SqliteErrors.programming("can't adapt");
        }
        return adapted;
    }
}
