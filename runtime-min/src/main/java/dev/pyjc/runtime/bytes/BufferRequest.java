package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Unraisable;
import dev.pyjc.runtime.text.PyStr;

/** Asks any object for a memoryview, calling {@code __buffer__} and {@code __release_buffer__} if Python defines them. */
final class BufferRequest {
    static final int SIMPLE = 0;
    static final int WRITABLE = 0x1;

    /** Any layout, read-only or not. */
    static final int FULL_READ_ONLY = 0x11C;

    private static final int STRIDES = 0x18;
    private static final PyStr GET = PyStr.intern("__buffer__");
    private static final PyStr RELEASE = PyStr.intern("__release_buffer__");

    private BufferRequest() {}

    /** Whether Python code supplies the object's buffer. */
    static boolean isDefinedInPython(Object source) {
        return Types.of(source).isHeap() && isPython(Types.of(source).lookup(GET));
    }

    /** A new view, or null if the object has no buffer. */
    static PyMemoryView view(Object source, int flags) {
        PyType type = Types.of(source);
        boolean notified = type.isHeap() && isPython(type.lookup(RELEASE));
        if (isDefinedInPython(source)) {
            if (!(Calls.call(Attributes.special(source, "__buffer__"), (long) flags) instanceof PyMemoryView given)) {
                throw Errors.typeError("__buffer__ returned non-memoryview object");
            }
            return check(given, flags).lend(source, () -> finish(source, given, notified));
        }
        if (!(source instanceof BufferSource exporter)) {
            return null;
        }
        PyMemoryView view = check(exporter.view(), flags);
        return notified ? view.lend(source, () -> finish(source, view, true)) : view;
    }

    /** Checks that a view is what the flags ask for. */
    static PyMemoryView check(PyMemoryView view, int flags) {
        view.checkUsable();
        if ((flags & WRITABLE) != 0 && view.readOnly) {
            throw Errors.of(Exc.BufferError, "Object is not writable.");
        }
        if ((flags & STRIDES) != STRIDES) {
            view.checkContiguous();
        }
        return view;
    }

    private static void finish(Object source, PyMemoryView given, boolean notified) {
        boolean ownMemory = given.owner == source;
        if (notified) {
            given.restricted = ownMemory;
            try {
                Calls.call(Attributes.special(source, "__release_buffer__"), given);
            } catch (PyError error) {
                Unraisable.report(error, "Exception ignored in __release_buffer__ of " + Types.name(source), null);
            }
        }
        if (ownMemory) {
            given.release();
        }
    }

    private static boolean isPython(Object method) {
        return method != null && method != Py.NONE && !(method instanceof PyMethodDescriptor);
    }
}
