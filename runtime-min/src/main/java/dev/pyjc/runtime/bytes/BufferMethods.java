package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Method;

/** The Python face of a {@link BufferSource}; name this class in the type's {@code Members}. */
public final class BufferMethods {
    private BufferMethods() {}

    /** A memoryview of the object's memory. */
    @Method
    static Object __buffer__(BufferSource self, int flags) {
        return BufferRequest.check(self.view(), flags);
    }
}
