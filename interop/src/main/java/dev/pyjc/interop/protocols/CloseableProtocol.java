package dev.pyjc.interop.protocols;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.ops.Calls;

/** Lets a with statement close a Java resource. */
final class CloseableProtocol {
    private CloseableProtocol() {}

    @Method
    static Object __enter__(Object self) {
        return self;
    }

    @Method
    static void __exit__(Object self, Object type, Object value, Object traceback) {
        Calls.method(self, "close");
    }
}
