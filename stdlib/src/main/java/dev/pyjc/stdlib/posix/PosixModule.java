package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;

/** The services of a Unix system. Import os instead, which offers them under the same names on every system. */
@NativeModule("posix")
@Members({
    StatusFunctions.class,
    DirectoryFunctions.class,
    AttributeFunctions.class,
    DescriptorFunctions.class,
    ProcessFunctions.class,
    SystemFunctions.class,
    UnixFileFunctions.class,
    TransferFunctions.class,
    SpawnFunctions.class,
    LinuxFunctions.class,
    UnixSystemFunctions.class,
    WaitFunctions.class
})
final class PosixModule {
    /** HAVE_UNLINKAT is missing because shutil would take it as proof against races, and dir_fd is only emulated. */
    private static final String[] ABILITIES = {
        "FACCESSAT",
        "FCHDIR",
        "FCHMOD",
        "FCHMODAT",
        "FCHOWN",
        "FCHOWNAT",
        "FDOPENDIR",
        "FSTATAT",
        "FSTATVFS",
        "FTRUNCATE",
        "FUTIMENS",
        "LINKAT",
        "LCHOWN",
        "LSTAT",
        "LUTIMES",
        "MKDIRAT",
        "MKFIFOAT",
        "OPENAT",
        "READLINKAT",
        "RENAMEAT",
        "SYMLINKAT",
        "UTIMENSAT"
    };

    private static final String ONLY_ON_LINUX =
            "listxattr getxattr setxattr removexattr getrandom pidfd_open sched_getaffinity copy_file_range";

    private PosixModule() {}

    @Init
    static void init(PyModule module) {
        OsConstants.addShared(module, ABILITIES);
        OsConstants.addUnix(module);
        if (!Sys.PLATFORM.equals("linux")) {
            for (String name : ONLY_ON_LINUX.split(" ", -1)) {
                module.dict().remove(PyStr.intern(name));
            }
        }
    }
}
