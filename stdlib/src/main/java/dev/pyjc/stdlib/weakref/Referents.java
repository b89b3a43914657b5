package dev.pyjc.stdlib.weakref;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.memory.Reaper;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.system.Interpreter;

/** The objects of one interpreter that have weak references, by identity. */
public final class Referents {
    private final Reaper reaper = Reaper.current();
    private Referent[] buckets = new Referent[256];
    private int size;

    static Referents current() {
        return Interpreter.current().state(Referents.class);
    }

    /** The entry of the object, or null if it never had a weak reference. */
    synchronized Referent find(Object object) {
        Referent entry = buckets[System.identityHashCode(object) & (buckets.length - 1)];
        while (entry != null && !entry.refersTo(object)) {
            entry = entry.next;
        }
        return entry;
    }

    /** The entry of the object, which is made if need be. */
    synchronized Referent of(Object object) {
        Referent entry = find(object);
        if (entry == null) {
            if (!Types.of(object).isWeakReferable()) {
                throw Errors.typeError("cannot create weak reference to '" + Types.name(object) + "' object");
            }
            if (++size > buckets.length) {
                grow();
            }
            entry = new Referent(object, this, reaper);
            link(entry);
            reaper.add(entry);
        }
        return entry;
    }

    synchronized void remove(Referent entry) {
        int index = entry.hash & (buckets.length - 1);
        if (buckets[index] == entry) {
            buckets[index] = entry.next;
        } else {
            Referent previous = buckets[index];
            while (previous.next != entry) {
                previous = previous.next;
            }
            previous.next = entry.next;
        }
        entry.next = null;
        size--;
    }

    private void link(Referent entry) {
        int index = entry.hash & (buckets.length - 1);
        entry.next = buckets[index];
        buckets[index] = entry;
    }

    private void grow() {
        Referent[] old = buckets;
        buckets = new Referent[old.length * 2];
        for (Referent first : old) {
            for (Referent entry = first; entry != null; ) {
                Referent following = entry.next;
                link(entry);
                entry = following;
            }
        }
    }
}
