package dev.pyjc.runtime.code;

import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.PySuper;

/** One {@code super().name(...)} in compiled code. It remembers the method for each class of {@code self}. */
public final class SuperSite {
    private static final int MAX_ENTRIES = 6;

    public final PyStr name;
    private Entry first;

    private static final class Entry {
        final PyType start;
        final PyType selfType;
        final int version;
        final PyRoutine method;
        final Entry next;
        final int length;

        Entry(PyType start, PyType selfType, PyRoutine method, Entry next) {
            this.start = start;
            this.selfType = selfType;
            this.version = selfType.version();
            this.method = method;
            this.next = next;
            this.length = next == null ? 1 : next.length + 1;
        }
    }

    SuperSite(PyStr name) {
        this.name = name;
    }

    /** Returns the method if an earlier call has found it, and otherwise null. */
    public PyRoutine cached(Object start, PyType selfType) {
        for (Entry entry = first; entry != null; entry = entry.next) {
            if (entry.selfType == selfType && entry.start == start && entry.version == selfType.version()) {
                return entry.method;
            }
        }
        return null;
    }

    /** Returns the method to call with {@code self} first, or null if the attribute is anything else. */
    public PyRoutine find(PyType start, Object self) {
        PyType selfType = Types.of(self);
        if (self instanceof PyType
                || !selfType.isSubtype(start)
                || !(PySuper.lookup(start, self, name) instanceof PyRoutine method)) {
            return null;
        }
        Entry rest = first;
        first = new Entry(start, selfType, method, rest != null && rest.length < MAX_ENTRIES ? rest : null);
        return method;
    }
}
