package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;

/** The method that a resizable {@link BufferSource} has besides {@link BufferMethods}. */
public final class BufferReleaseMethods {
    private BufferReleaseMethods() {}

    /** Releases a memoryview of the object's memory. */
    @Method
    static void __release_buffer__(BufferSource self, Object buffer) {
        if (!(buffer instanceof PyMemoryView view)) {
            throw Errors.typeError("expected a memoryview object");
        }
        if (!view.isReleased() && view.owner != self) {
            throw Errors.valueError("memoryview's buffer does not point to this object");
        }
        view.release();
    }
}
