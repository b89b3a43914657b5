package dev.pyjc.interop.engine;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.script.Bindings;

/** A scope that stands in for bindings which the engine did not create. They are copied before and after each use. */
final class BindingsMirror {
    final ScopeBindings variables;

    /** What the bindings held when the two last agreed. */
    private final Map<String, Object> agreed = new HashMap<>();

    private BindingsMirror(ScopeBindings variables) {
        this.variables = variables;
    }

    /** Gives the scope what the host has changed. */
    synchronized void pull(Bindings bindings) {
        for (String name : List.copyOf(agreed.keySet())) {
            if (!bindings.containsKey(name)) {
                agreed.remove(name);
                variables.remove(name);
            }
        }
        bindings.forEach((name, value) -> {
            if (!agreed.containsKey(name) || agreed.get(name) != value) {
                agreed.put(name, value);
                variables.put(name, value);
            }
        });
    }

    /** Gives the bindings what the script has changed, and leaves what the host has changed meanwhile. */
    synchronized void push(Bindings bindings) {
        for (String name : List.copyOf(agreed.keySet())) {
            if (!variables.containsKey(name)) {
                agreed.remove(name);
                bindings.remove(name);
            }
        }
        variables.forEach((name, value) -> {
            if (!agreed.containsKey(name) || !isSame(agreed.get(name), value)) {
                agreed.put(name, value);
                bindings.put(name, value);
            }
        });
    }

    private static boolean isSame(Object before, Object now) {
        return before == now || ((now instanceof String || now instanceof Number) && now.equals(before));
    }

    /** The mirror of each bindings object, by identity, for as long as that object lives. */
    static final class Table {
        private final Map<Key, BindingsMirror> mirrors = new HashMap<>();
        private final ReferenceQueue<Bindings> collected = new ReferenceQueue<>();

        synchronized BindingsMirror of(Bindings bindings, Supplier<ScopeBindings> newVariables) {
            for (Reference<?> dead = collected.poll(); dead != null; dead = collected.poll()) {
                mirrors.remove((Key) dead);
            }
            return mirrors.computeIfAbsent(new Key(bindings, collected), key -> new BindingsMirror(newVariables.get()));
        }
    }

    /** A weak key that compares by identity. */
    private static final class Key extends WeakReference<Bindings> {
        private final int hash;

        Key(Bindings bindings, ReferenceQueue<Bindings> queue) {
            super(bindings, queue);
            hash = System.identityHashCode(bindings);
        }

        @Override
        public boolean equals(Object other) {
            return this == other || (other instanceof Key that && get() != null && that.refersTo(get()));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
