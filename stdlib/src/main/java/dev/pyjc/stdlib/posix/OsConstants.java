package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.text.PyStr;

/** The constants and types of {@code posix} and {@code nt}. */
public final class OsConstants {
    static final int READ_OK = 4;
    static final int WRITE_OK = 2;
    static final int EXECUTE_OK = 1;

    private static final String[] EXIT_CODES = {
        "USAGE",
        "DATAERR",
        "NOINPUT",
        "NOUSER",
        "NOHOST",
        "UNAVAILABLE",
        "SOFTWARE",
        "OSERR",
        "OSFILE",
        "CANTCREAT",
        "IOERR",
        "TEMPFAIL",
        "PROTOCOL",
        "NOPERM",
        "CONFIG"
    };
    private static final long FIRST_EXIT_CODE = 64;

    private OsConstants() {}

    /** Adds integers from a text of the form {@code "NAME=1 OTHER=0x2"}. */
    public static void addAll(PyModule module, String definitions) {
        for (int start = 0; start < definitions.length(); ) {
            int equals = definitions.indexOf('=', start);
            int space = definitions.indexOf(' ', equals);
            int end = space < 0 ? definitions.length() : space;
            module.add(definitions.substring(start, equals), Long.decode(definitions.substring(equals + 1, end)));
            start = end + 1;
        }
    }

    static void addShared(PyModule module, String[] abilities) {
        addAll(module, "F_OK=0 R_OK=4 W_OK=2 X_OK=1 EX_OK=0 TMP_MAX=238328 P_WAIT=0 P_NOWAIT=1 P_NOWAITO=1");
        module.add("O_RDONLY", (long) OpenFlags.READ_ONLY);
        module.add("O_WRONLY", (long) OpenFlags.WRITE_ONLY);
        module.add("O_RDWR", (long) OpenFlags.READ_WRITE);
        module.add("O_CREAT", (long) OpenFlags.CREATE);
        module.add("O_EXCL", (long) OpenFlags.EXCLUSIVE);
        module.add("O_TRUNC", (long) OpenFlags.TRUNCATE);
        module.add("O_APPEND", (long) OpenFlags.APPEND);
        module.add("error", Exc.OSError);
        module.add("stat_result", StatResult.TYPE);
        module.add("statvfs_result", OsRecords.FILE_SYSTEM_STATUS);
        module.add("terminal_size", OsRecords.TERMINAL_SIZE);
        module.add("times_result", OsRecords.TIMES);
        module.add("uname_result", OsRecords.SYSTEM_NAME);
        module.add("DirEntry", PyDirEntry.TYPE);
        module.add("environ", SystemFunctions._create_environ());
        PyList have = new PyList();
        for (String ability : abilities) {
            have.append(PyStr.of(ability.startsWith("MS_") ? ability : "HAVE_" + ability));
        }
        module.add("_have_functions", have);
    }

    static void addUnix(PyModule module) {
        module.add("O_ACCMODE", (long) OpenFlags.ACCESS_MASK);
        module.add("O_NOCTTY", (long) OpenFlags.NO_CONTROLLING_TERMINAL);
        module.add("O_NONBLOCK", (long) OpenFlags.NON_BLOCKING);
        module.add("O_NDELAY", (long) OpenFlags.NON_BLOCKING);
        module.add("O_SYNC", (long) OpenFlags.SYNC);
        module.add("O_DSYNC", (long) OpenFlags.SYNC_DATA);
        module.add("O_DIRECTORY", (long) OpenFlags.DIRECTORY);
        module.add("O_NOFOLLOW", (long) OpenFlags.NO_FOLLOW);
        module.add("O_CLOEXEC", (long) OpenFlags.CLOSE_ON_EXEC);
        addAll(module, "WNOHANG=1 WUNTRACED=2 WCONTINUED=8 ST_RDONLY=1 ST_NOSUID=2 NGROUPS_MAX=65536");
        for (int i = 0; i < EXIT_CODES.length; i++) {
            module.add("EX_" + EXIT_CODES[i], FIRST_EXIT_CODE + i);
        }
        module.add("sysconf_names", UnixSystemFunctions.configurationNames());
    }
}
