package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.stdlib.posix.OsConstants;

/** The names that the library needs to start on Windows. The JVM cannot open the registry. */
@NativeModule("winreg")
final class WinregModule {
    private WinregModule() {}

    @Init
    static void init(PyModule module) {
        OsConstants.addAll(
                module,
                "HKEY_CLASSES_ROOT=0x80000000 HKEY_CURRENT_USER=0x80000001 HKEY_LOCAL_MACHINE=0x80000002 KEY_READ=0x20019");
        module.add("OpenKeyEx", module.dict().getString("OpenKey"));
        module.add("error", Exc.OSError);
    }

    /** Raises OSError. */
    @Export(name = "OpenKey", value = "*args, **kwargs")
    static Object open(Object[] args, PyDict kwargs) {
        throw OsErrors.withMessage(Errno.ENOSYS, "the JVM cannot open the registry; run reg.exe with subprocess");
    }
}
