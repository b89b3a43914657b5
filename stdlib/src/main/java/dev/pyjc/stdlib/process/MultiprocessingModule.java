package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Calls;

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

    /** Closes a socket. Only the library's code for Windows uses this, recv() and send(). */
    @Export
    static void closesocket(int handle) {
        Calls.method(Imports.unbundled("os"), "close", (long) handle);
    }

    /** Reads at most size bytes from a socket. */
    @Export
    static Object recv(int handle, int size) {
        return Calls.method(Imports.unbundled("os"), "read", (long) handle, (long) size);
    }

    /** Writes bytes to a socket, and returns how many. */
    @Export
    static Object send(int handle, Object data) {
        return Calls.method(Imports.unbundled("os"), "write", (long) handle, data);
    }
}
