package dev.pyjc.runtime.fast;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;

/** Tests that specialised code makes before it takes a short way. */
public final class Guards {
    private Guards() {}

    /** Tells whether a value has the shape, and its class is as it was: see {@link Stamps}. */
    public static boolean has(Object value, int stamp) {
        return value instanceof PyObject object && object.shape.stamp == stamp;
    }

    /** Tells whether a value is a number of this Java class. */
    public static boolean isOf(Object value, Class<?> kind) {
        return value.getClass() == kind;
    }

    /** Tells whether a value is this class, and neither that nor its metaclass has changed. */
    public static boolean isClass(Object value, PyType type, int stamp, int metaStamp) {
        return value == type && type.rootShape().stamp == stamp && type.shape.stamp == metaStamp;
    }

    public static boolean isInstance(Object value, PyType type) {
        return Types.isInstance(value, type);
    }

    /** Tells whether no profiler expects to hear of calls. */
    public static boolean isUnobserved(Frame frame) {
        return frame.thread.observer() == null;
    }
}
