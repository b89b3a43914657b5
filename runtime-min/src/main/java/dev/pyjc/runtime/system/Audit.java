package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** The audit hooks of an interpreter. */
public final class Audit {
    private volatile Object[] hooks = Py.NO_ARGS;

    /** Whether any hook listens; worth asking before making costly arguments. */
    public static boolean isActive() {
        return Interpreter.current().existingState(Audit.class) != null;
    }

    /** Tells the hooks of an event. One of them may throw, to forbid it. */
    public static void event(String name, Object... args) {
        Audit audit = Interpreter.current().existingState(Audit.class);
        if (audit != null) {
            for (Object hook : audit.hooks) {
                Calls.call(hook, PyStr.of(name), PyTuple.of(args));
            }
        }
    }

    /** Pass an event and its arguments to the audit hooks. */
    @Export("event, /, *args")
    static void audit(String event, Object[] args) {
        event(event, args);
    }

    /** Add a function that is called with the name and the arguments of each audited event. */
    @Export("hook")
    static void addaudithook(Object hook) {
        try {
            event("sys.addaudithook");
        } catch (PyError refusal) {
            if (refusal.matches(Exc.Exception)) {
                return;
            }
            throw refusal;
        }
        Audit audit = Interpreter.current().state(Audit.class);
        synchronized (audit) {
            Object[] longer = Arrays.copyOf(audit.hooks, audit.hooks.length + 1);
            longer[longer.length - 1] = hook;
            audit.hooks = longer;
        }
    }
}
