package dev.pyjc.interop.subclass;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.values.PythonHandle;
import dev.pyjc.runtime.object.PyObject;

/** Joins a peer to its Python object. Generated code calls it. */
public final class PeerLink {
    private final PeerClass owner;
    private final PyObject instance;
    private final PythonHandle handle;

    /** Whether the Python object holds its peer, as an instance of a Java class does. */
    private final boolean held;

    PeerLink(PeerClass owner, PyObject instance, boolean held) {
        this.owner = owner;
        this.instance = instance;
        this.held = held;
        handle = new PythonHandle(instance);
    }

    /** The Python object. A Java constructor may hand the peer out early, so this is where the two are joined. */
    public Object python(Object peer) {
        Object attached = held ? JavaObject.attached(instance) : peer;
        if (attached == null) {
            JavaObject.attach(instance, peer);
        } else if (attached != peer && instance instanceof JavaObject original) {
            return handle.inPython(() -> separate(original, peer));
        }
        return instance;
    }

    /** Java's {@code clone} copies this link too. The clone gets a Python object of its own, with the same attributes. */
    private Object separate(JavaObject original, Object clone) {
        JavaObject copy = original.copyFor(clone);
        owner.relink(clone, new PeerLink(owner, copy, true));
        return copy;
    }

    /** Runs the Python code for the overridden method of this number. */
    public Object call(Object peer, int method, Object[] args) {
        return handle.inPython(() -> owner.overrides.get(method).call(python(peer), args));
    }
}
