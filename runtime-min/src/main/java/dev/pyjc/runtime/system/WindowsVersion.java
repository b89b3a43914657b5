package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** The function that {@code sys} has only on Windows. */
final class WindowsVersion {
    private static final PyType TYPE = StructSequence.defineSealed(
            "sys.getwindowsversion",
            5,
            "major",
            "minor",
            "build",
            "platform",
            "service_pack",
            "service_pack_major",
            "service_pack_minor",
            "suite_mask",
            "product_type",
            "platform_version");
    private static final long WINDOWS_NT = 2;

    private WindowsVersion() {}

    /** Returns the version of Windows. The JVM does not tell the build, which is given as 0. */
    @Export
    static Object getwindowsversion() {
        String[] numbers = (System.getProperty("os.version") + ".0").split("\\D", -1);
        Long major = Long.valueOf(numbers[0]);
        Long minor = Long.valueOf(numbers[1]);
        long product = System.getProperty("os.name").contains("Server") ? 3 : 1;
        return StructSequence.of(
                TYPE, major, minor, 0L, WINDOWS_NT, PyStr.EMPTY, 0L, 0L, 0L, product, PyTuple.of(major, minor, 0L));
    }
}
