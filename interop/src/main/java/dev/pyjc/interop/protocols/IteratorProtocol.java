package dev.pyjc.interop.protocols;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import java.util.Iterator;

/** Makes a Java Iterator or Enumeration a Python iterator. */
final class IteratorProtocol {
    private IteratorProtocol() {}

    @Method
    static Object __iter__(Object self) {
        return self;
    }

    @Method
    static Object __next__(Object self) {
        boolean modern = JavaObject.targetOf(self) instanceof Iterator;
        if (!Convert.truth(Calls.method(self, modern ? "hasNext" : "hasMoreElements"))) {
            throw Errors.stopIteration(null);
        }
        return Calls.method(self, modern ? "next" : "nextElement");
    }
}
