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
    private Known first;

    private static final class Known {
        final Object start;
        final PyType owner;
        final boolean onClass;
        final int version;
        final Object method;
        final Known next;
        final int length;

        Known(Object start, PyType owner, boolean onClass, Object method, Known next) {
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
        for (Known entry = first; entry != null; entry = entry.next) {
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
        Object method = onClass || !(self instanceof PyType) ? resolve(start, owner, onClass) : null;
        if (method != null) {
            Known rest = first;
            first = new Known(start, owner, onClass, method, rest != null && rest.length < MAX_ENTRIES ? rest : null);
        }
        return method;
    }

    /** Returns what {@link #find} does where {@code self} is an instance of {@code owner}, or that class itself. */
    public Object resolve(PyType start, PyType owner, boolean onClass) {
        Object found = owner.isSubtype(start) ? PySuper.after(start, owner, name) : null;
        if (found instanceof PyBuiltinFunction || (found instanceof PyStaticMethod wrapper && wrapper.shape.builtin)) {
            return new BoundAttribute(Descriptors.bind(found, null, owner));
        }
        return onClass ? null : PyRoutine.methodOf(owner, found);
    }
}
