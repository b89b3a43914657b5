package dev.pyjc.interop.typed;

import dev.pyjc.api.PythonObject;
import dev.pyjc.interop.crossing.Border;

/** The base of the typed classes. Equality, hash and text are those of the Python object. */
public abstract class Instance {
    final Handle handle;

    /** A Python object on its way into a new instance. Only the runtime makes one. */
    public static final class Handle {
        final Library library;
        final Object value;
        final PythonObject object;

        Handle(Library library, Object value) {
            this.library = library;
            this.value = value;
            this.object = Border.current().handle(value);
        }
    }

    /**
     * Makes the Java face of a Python object.
     *
     * @param handle the Python object
     */
    protected Instance(Handle handle) {
        this.handle = handle;
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Instance that && handle.object.equals(that.handle.object);
    }

    @Override
    public final int hashCode() {
        return handle.object.hashCode();
    }

    @Override
    public final String toString() {
        return handle.object.toString();
    }
}
