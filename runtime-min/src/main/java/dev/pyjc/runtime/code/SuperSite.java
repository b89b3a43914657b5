package dev.pyjc.runtime.code;

import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.PyBuiltinFunction;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.PyStaticMethod;
import dev.pyjc.runtime.type.PySuper;

/** One {@code super().name(...)} in compiled code. It remembers the method for each class of {@code self}. */
public final class SuperSite {
    private static final int MAX_ENTRIES = 6;

    public final PyStr name;
    private Entry first;

    private static final class Entry {
        final Object start;
        final PyType owner;
        final boolean onClass;
        final int version;
        final Object method;
        final Entry next;
        final int length;

        Entry(Object start, PyType owner, boolean onClass, Object method, Entry next) {
            this.start = start;
            this.owner = owner;
            this.onClass = onClass;
            this.version = owner.version();
            this.method = method;
            this.next = next;
            this.length = next == null ? 1 : next.length + 1;
        }
    }

    SuperSite(PyStr name) {
        this.name = name;
    }

    /** Returns the method if an earlier call has found it, and otherwise null. */
    public Object cached(Object start, PyObject self) {
        for (Entry entry = first; entry != null; entry = entry.next) {
            if (entry.owner == (entry.onClass ? self : self.type())
                    && entry.start == start
                    && entry.version == entry.owner.version()) {
                return entry.method;
            }
        }
        return null;
    }

    /** Returns what to call with {@code self} first, or null if the attribute cannot be remembered. */
    public Object find(PyType start, Object self) {
        boolean onClass = self instanceof PyType cls && cls.isSubtype(start);
        PyType owner = onClass ? (PyType) self : Types.of(self);
        Object found = owner.isSubtype(start) && (onClass || !(self instanceof PyType))
                ? PySuper.lookup(start, self, name)
                : null;
        boolean isStatic = found instanceof PyBuiltinFunction
                || (found instanceof PyStaticMethod wrapper && wrapper.shape.builtin);
        Object method = isStatic
                ? new BoundAttribute(Descriptors.bind(found, null, owner))
                : found instanceof PyRoutine && !onClass ? found : null;
        if (method != null) {
            Entry rest = first;
            first = new Entry(start, owner, onClass, method, rest != null && rest.length < MAX_ENTRIES ? rest : null);
        }
        return method;
    }
}
