package dev.pyjc.stdlib.csv;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** CSV parsing and writing. */
@NativeModule("_csv")
final class CsvModule {
    static final PyType ERROR = Exc.define("_csv.Error", Exc.Exception);

    @Constant
    static final int QUOTE_MINIMAL = 0;

    @Constant
    static final int QUOTE_ALL = 1;

    @Constant
    static final int QUOTE_NONNUMERIC = 2;

    @Constant
    static final int QUOTE_NONE = 3;

    @Constant
    static final int QUOTE_STRINGS = 4;

    @Constant
    static final int QUOTE_NOTNULL = 5;

    /** What one interpreter has registered and configured. */
    public static final class State {
        final PyDict dialects = new PyDict();
        volatile long fieldLimit = 128 * 1024;

        static State current() {
            return Interpreter.current().state(State.class);
        }
    }

    private CsvModule() {}

    @Init
    static void init(PyModule module) {
        module.add("Error", ERROR);
        module.add("Dialect", CsvDialect.TYPE);
        module.add("Reader", CsvReader.TYPE);
        module.add("Writer", CsvWriter.TYPE);
        module.add("_dialects", State.current().dialects);
    }

    static PyError error(String message) {
        return Errors.of(ERROR, message);
    }

    private static CsvDialect dialect(Object dialect, PyDict options) {
        return (CsvDialect)
                Calls.applyDict(CsvDialect.TYPE, dialect == null ? Py.NO_ARGS : new Object[] {dialect}, options);
    }

    /** Return a reader object that will process lines from the given iterable. */
    @Export("iterable, dialect=?, /, **fmtparams")
    static Object reader(Object iterable, Object dialect, PyDict options) {
        return new CsvReader(Iteration.iter(iterable), dialect(dialect, options));
    }

    /** Return a writer object that will write user data on the file object. */
    @Export("fileobj, dialect=?, /, **fmtparams")
    static Object writer(Object file, Object dialect, PyDict options) {
        Object write = Attributes.find(file, "write");
        if (write == null || !Calls.isCallable(write)) {
            throw Errors.typeError("argument 1 must have a \"write\" method");
        }
        return new CsvWriter(write, dialect(dialect, options));
    }

    /** Create a mapping from a string name to a CSV dialect. */
    @Export("name, dialect=?, /, **fmtparams")
    static void register_dialect(Object name, Object dialect, PyDict options) {
        if (!(name instanceof PyStr)) {
            throw Errors.typeError("dialect name must be a string");
        }
        State.current().dialects.put(name, dialect(dialect, options));
    }

    /** Delete the name/dialect mapping associated with a string name. */
    @Export("name")
    static void unregister_dialect(Object name) {
        get_dialect(name);
        State.current().dialects.remove(name);
    }

    /** Return the dialect instance associated with name. */
    @Export("name")
    static Object get_dialect(Object name) {
        Object dialect = State.current().dialects.get(name);
        if (dialect == null) {
            throw error("unknown dialect");
        }
        return dialect;
    }

    /** Return a list of all known dialect names. */
    @Export
    static Object list_dialects() {
        return Iteration.toList(State.current().dialects);
    }

    /** Set an upper limit on parsed fields, if one is given, and return the old limit. */
    @Export("new_limit=?")
    static long field_size_limit(Object limit) {
        State state = State.current();
        long old = state.fieldLimit;
        if (limit != null) {
            if (!(limit instanceof Long || limit instanceof BigInteger)) {
                throw Errors.typeError("limit must be an integer");
            }
            state.fieldLimit = Convert.toLong(limit);
        }
        return old;
    }
}
