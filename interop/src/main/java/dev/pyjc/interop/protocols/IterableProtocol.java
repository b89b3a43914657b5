package dev.pyjc.interop.protocols;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.ops.Calls;

/** Lets a for loop run over a Java Iterable or stream. */
final class IterableProtocol {
    private IterableProtocol() {}

    @Method
    static Object __iter__(Object self) {
        return Calls.method(self, "iterator");
    }
}
