package dev.pyjc.stdlib.weakref;

import dev.pyjc.runtime.memory.Reaper;
import dev.pyjc.runtime.memory.Watch;
import dev.pyjc.runtime.object.PyType;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/** One weakly referenced object, with the references and proxies that point to it. */
final class Referent extends Watch {
    private static final int FIRST_PRUNE = 8;

    final int hash;
    Referent next;
    private final Referents table;

    /** Held weakly, because a reference that dies before its referent must not call back. */
    private final List<WeakReference<WeakHandle>> handles = new ArrayList<>(1);

    private WeakReference<WeakHandle> sharedReference;
    private WeakReference<WeakHandle> sharedProxy;
    private int pruneAt = FIRST_PRUNE;

    Referent(Object object, Referents table, Reaper reaper) {
        super(object, reaper);
        this.hash = System.identityHashCode(object);
        this.table = table;
    }

    /** The one plain reference or proxy without a callback, which all requests for such a thing share. */
    synchronized WeakHandle shared(PyType type) {
        boolean isReference = type == PyWeakReference.TYPE;
        WeakReference<WeakHandle> known = isReference ? sharedReference : sharedProxy;
        WeakHandle handle = known == null ? null : known.get();
        if (handle == null && isReference) {
            handle = new PyWeakReference(type, this, null);
            sharedReference = new WeakReference<>(handle);
        } else if (handle == null) {
            handle = new PyWeakProxy(type, this, null);
            sharedProxy = new WeakReference<>(handle);
        }
        return handle;
    }

    synchronized WeakHandle add(WeakHandle handle) {
        if (handles.size() >= pruneAt) {
            handles.removeIf(known -> known.refersTo(null));
            pruneAt = Math.max(FIRST_PRUNE, handles.size() * 2);
        }
        handles.add(new WeakReference<>(handle));
        return handle;
    }

    /** The living references and proxies in CPython's order: the shared ones, then the others, newest first. */
    synchronized List<WeakHandle> handles() {
        List<WeakHandle> living = new ArrayList<>();
        addIfAlive(living, sharedReference);
        addIfAlive(living, sharedProxy);
        for (int i = handles.size() - 1; i >= 0; i--) {
            addIfAlive(living, handles.get(i));
        }
        return living;
    }

    private static void addIfAlive(List<WeakHandle> living, WeakReference<WeakHandle> known) {
        WeakHandle handle = known == null ? null : known.get();
        if (handle != null) {
            living.add(handle);
        }
    }

    /** Calls the callbacks, now that the object is gone. */
    @Override
    public void run() {
        table.remove(this);
        for (WeakHandle handle : handles()) {
            handle.callBack();
        }
    }
}
