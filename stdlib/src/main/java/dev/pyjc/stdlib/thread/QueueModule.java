package dev.pyjc.stdlib.thread;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;

/** The core of the queue module. */
@NativeModule("_queue")
final class QueueModule {
    static final PyType EMPTY = Exc.define("_queue.Empty", Exc.Exception);

    private QueueModule() {}

    @Init
    static void init(PyModule module) {
        module.add("Empty", EMPTY);
        module.add("SimpleQueue", PySimpleQueue.TYPE);
    }
}
