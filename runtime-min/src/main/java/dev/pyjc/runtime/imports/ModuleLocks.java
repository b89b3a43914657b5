package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a module's body run once when threads import it together. The locks are importlib's own, which detect
 * deadlocks. While there is one thread none is taken; when a second arrives, the imports under way get theirs.
 */
public final class ModuleLocks {
    private final Importer importer;
    private final List<Hold> unlocked = new ArrayList<>();
    private volatile boolean threaded;

    /** One import that is under way. */
    static final class Hold {
        private final PyStr name;
        private final long owner = ThreadState.current().ident;
        private Object lock;

        private Hold(PyStr name) {
            this.name = name;
        }
    }

    ModuleLocks(Importer importer) {
        this.importer = importer;
    }

    Hold acquire(PyStr name) {
        Hold hold = new Hold(name);
        synchronized (this) {
            if (!threaded) {
                unlocked.add(hold);
                return hold;
            }
        }
        hold.lock = importer.importlib.call("_get_module_lock", name);
        Calls.method(hold.lock, "acquire");
        return hold;
    }

    void release(Hold hold) {
        synchronized (this) {
            unlocked.remove(hold);
        }
        if (hold.lock != null) {
            Calls.method(hold.lock, "release");
        }
    }

    /** Waits until another thread has finished importing the module, unless that would be a deadlock. */
    void awaitRelease(PyStr name) {
        importer.importlib.call("_lock_unlock_module", name);
    }

    /** Called before a second thread runs any Python code. */
    public void becomeThreaded() {
        importer.importlib.start();
        synchronized (this) {
            threaded = true;
            for (Hold hold : unlocked) {
                hold.lock = importer.importlib.call("_get_module_lock", hold.name);
                Attributes.set(hold.lock, "owner", hold.owner);
                Calls.method(Attributes.get(hold.lock, "count"), "append", Boolean.TRUE);
            }
            unlocked.clear();
        }
    }
}
