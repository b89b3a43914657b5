package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.object.PyModule;
import java.util.List;

/** The numbers of SQLite's C interface. In each list of names, the place gives the number and "-" is unused. */
final class SqliteCodes {
    static final int ERROR = 1;
    static final int ABORT = 4;
    static final int BUSY = 5;
    static final int LOCKED = 6;
    static final int NO_MEMORY = 7;
    static final int READ_ONLY = 8;
    static final int TOO_BIG = 18;
    static final int ROW = 100;
    static final int DONE = 101;

    // The types of values.
    static final int INTEGER = 1;
    static final int FLOAT = 2;
    static final int TEXT = 3;
    static final int BLOB = 4;
    static final int NULL = 5;

    static final int LIMIT_SQL_LENGTH = 1;
    static final int FIRST_SETTING = 1002;
    static final List<String> SETTINGS = words("ENABLE_FKEY ENABLE_TRIGGER ENABLE_FTS3_TOKENIZER ENABLE_LOAD_EXTENSION"
            + " NO_CKPT_ON_CLOSE ENABLE_QPSG TRIGGER_EQP RESET_DATABASE DEFENSIVE WRITABLE_SCHEMA LEGACY_ALTER_TABLE"
            + " DQS_DML DQS_DDL ENABLE_VIEW LEGACY_FILE_FORMAT TRUSTED_SCHEMA");
    static final List<String> LIMITS = words("LENGTH SQL_LENGTH COLUMN EXPR_DEPTH COMPOUND_SELECT VDBE_OP FUNCTION_ARG"
            + " ATTACHED LIKE_PATTERN_LENGTH VARIABLE_NUMBER TRIGGER_DEPTH WORKER_THREADS");

    /** Each result, followed by its extended forms. */
    private static final List<String> RESULTS = List.of(
            "OK LOAD_PERMANENTLY SYMLINK",
            "ERROR MISSING_COLLSEQ RETRY SNAPSHOT",
            "INTERNAL",
            "PERM",
            "ABORT - ROLLBACK",
            "BUSY RECOVERY SNAPSHOT TIMEOUT",
            "LOCKED SHAREDCACHE VTAB",
            "NOMEM",
            "READONLY RECOVERY CANTLOCK ROLLBACK DBMOVED CANTINIT DIRECTORY",
            "INTERRUPT",
            "IOERR READ SHORT_READ WRITE FSYNC DIR_FSYNC TRUNCATE FSTAT UNLOCK RDLOCK DELETE BLOCKED NOMEM ACCESS"
                    + " CHECKRESERVEDLOCK LOCK CLOSE DIR_CLOSE SHMOPEN SHMSIZE SHMLOCK SHMMAP SEEK DELETE_NOENT MMAP"
                    + " GETTEMPPATH CONVPATH VNODE AUTH BEGIN_ATOMIC COMMIT_ATOMIC ROLLBACK_ATOMIC DATA CORRUPTFS",
            "CORRUPT VTAB SEQUENCE INDEX",
            "NOTFOUND",
            "FULL",
            "CANTOPEN NOTEMPDIR ISDIR FULLPATH CONVPATH DIRTYWAL SYMLINK",
            "PROTOCOL",
            "EMPTY",
            "SCHEMA",
            "TOOBIG",
            "CONSTRAINT CHECK COMMITHOOK FOREIGNKEY FUNCTION NOTNULL PRIMARYKEY TRIGGER UNIQUE VTAB ROWID PINNED",
            "MISMATCH",
            "MISUSE",
            "NOLFS",
            "AUTH USER",
            "FORMAT",
            "RANGE",
            "NOTADB",
            "NOTICE RECOVER_WAL RECOVER_ROLLBACK",
            "WARNING AUTOINDEX");

    private static final List<String> ACTIONS = words("- CREATE_INDEX CREATE_TABLE CREATE_TEMP_INDEX CREATE_TEMP_TABLE"
            + " CREATE_TEMP_TRIGGER CREATE_TEMP_VIEW CREATE_TRIGGER CREATE_VIEW DELETE DROP_INDEX DROP_TABLE"
            + " DROP_TEMP_INDEX DROP_TEMP_TABLE DROP_TEMP_TRIGGER DROP_TEMP_VIEW DROP_TRIGGER DROP_VIEW INSERT PRAGMA"
            + " READ SELECT TRANSACTION UPDATE ATTACH DETACH ALTER_TABLE REINDEX ANALYZE CREATE_VTABLE DROP_VTABLE"
            + " FUNCTION SAVEPOINT RECURSIVE");

    private SqliteCodes() {}

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    static void addTo(PyModule module) {
        for (int code = 0; code < RESULTS.size(); code++) {
            List<String> names = words(RESULTS.get(code));
            module.add("SQLITE_" + names.get(0), (long) code);
            add(module, names.get(0) + "_", names.subList(1, names.size()), code + 256, 256);
        }
        add(module, "", List.of("ROW", "DONE"), ROW, 1);
        add(module, "", List.of("DENY", "IGNORE"), 1, 1);
        add(module, "", ACTIONS, 0, 1);
        add(module, "LIMIT_", LIMITS, 0, 1);
        add(module, "DBCONFIG_", SETTINGS, FIRST_SETTING, 1);
    }

    private static void add(PyModule module, String prefix, List<String> names, long first, long step) {
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).equals("-")) {
                module.add("SQLITE_" + prefix + names.get(i), first + i * step);
            }
        }
    }

    /** Returns the name of a result, such as "CONSTRAINT_CHECK", or null. */
    static String resultName(int code) {
        List<String> names = (code & 0xFF) < RESULTS.size() ? words(RESULTS.get(code & 0xFF)) : List.of();
        int extension = code >> 8;
        return extension >= names.size() ? null : names.get(0) + (extension == 0 ? "" : "_" + names.get(extension));
    }
}
