package dev.pyjc.interop.protocols;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.ops.Calls;

/** Gives a Java Collection len() and the in operator. */
final class CollectionProtocol {
    private CollectionProtocol() {}

    @Method
    static Object __len__(Object self) {
        return Calls.method(self, "size");
    }

    @Method
    static Object __contains__(Object self, Object item) {
        return Calls.method(self, "contains", item);
    }
}
