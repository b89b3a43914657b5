package dev.pyjc.interop.protocols;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;

/** Lets a Java map entry be unpacked into its key and value. */
final class EntryProtocol {
    private EntryProtocol() {}

    @Method
    static Object __iter__(Object self) {
        return Iteration.iter(PyTuple.of(Calls.method(self, "getKey"), Calls.method(self, "getValue")));
    }
}
