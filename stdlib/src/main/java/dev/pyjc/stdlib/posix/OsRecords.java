package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.object.PyType;

/** The named tuples that functions of {@code os} return, apart from {@link StatResult}. */
final class OsRecords {
    static final PyType TERMINAL_SIZE = StructSequence.define("os.terminal_size", 2, "columns", "lines");
    static final PyType TIMES = StructSequence.define(
            "posix.times_result", 5, "user", "system", "children_user", "children_system", "elapsed");
    static final PyType SYSTEM_NAME =
            StructSequence.define("posix.uname_result", 5, "sysname", "nodename", "release", "version", "machine");
    static final PyType FILE_SYSTEM_STATUS = StructSequence.define(
            "os.statvfs_result",
            10,
            "f_bsize",
            "f_frsize",
            "f_blocks",
            "f_bfree",
            "f_bavail",
            "f_files",
            "f_ffree",
            "f_favail",
            "f_flag",
            "f_namemax",
            "f_fsid");

    private OsRecords() {}
}
