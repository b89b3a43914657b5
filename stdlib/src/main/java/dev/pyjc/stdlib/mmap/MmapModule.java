package dev.pyjc.stdlib.mmap;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.stdlib.posix.OsConstants;

/** Files and anonymous memory that can be read and written as bytes. */
@NativeModule("mmap")
final class MmapModule {
    private MmapModule() {}

    @Init
    static void init(PyModule module) {
        OsConstants.addAll(
                module,
                "ACCESS_DEFAULT=0 ACCESS_READ=1 ACCESS_WRITE=2 ACCESS_COPY=3 PAGESIZE=4096 ALLOCATIONGRANULARITY=4096"
                        + " PROT_READ=1 PROT_WRITE=2 MAP_SHARED=1 MAP_PRIVATE=2 MAP_ANON=32 MAP_ANONYMOUS=32");
        module.add("mmap", PyMmap.TYPE);
        module.add("error", Exc.OSError);
    }
}
