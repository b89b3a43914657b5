package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.PyModule;

/** The semaphores of the multiprocessing package. */
@NativeModule("_multiprocessing")
final class MultiprocessingModule {
    private MultiprocessingModule() {}

    @Init
    static void init(PyModule module) {
        module.add("SemLock", PySemLock.TYPE);
        module.add("flags", new PyDict());
    }

    /** Raises FileNotFoundError, since no semaphore has a name. */
    @Export
    static void sem_unlink(String name) {
        throw OsErrors.of(Errno.ENOENT);
    }
}
