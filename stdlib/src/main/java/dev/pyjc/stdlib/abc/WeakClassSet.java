package dev.pyjc.stdlib.abc;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/** A set of classes that does not keep them alive. Entries are only ever added, so reading takes no lock. */
final class WeakClassSet {
    private static final Entry[] EMPTY = new Entry[1];

    /** Open-addressed, and at most half full. */
    private volatile Entry[] table = EMPTY;

    private int count;

    private static final class Entry extends WeakReference<Object> {
        Entry(Object cls) {
            super(cls);
        }
    }

    boolean contains(Object cls) {
        Entry[] entries = table;
        int mask = entries.length - 1;
        for (int place = System.identityHashCode(cls) & mask; entries[place] != null; place = place + 1 & mask) {
            if (entries[place].get() == cls) {
                return true;
            }
        }
        return false;
    }

    synchronized void add(Object cls) {
        if (contains(cls)) {
            return;
        }
        Entry[] entries = table;
        if (2 * (count + 1) > entries.length) {
            List<Object> live = list();
            entries = new Entry[Integer.highestOneBit(live.size() + 1) * 8];
            count = 0;
            for (Object kept : live) {
                insert(entries, kept);
            }
        }
        insert(entries, cls);
        table = entries;
    }

    private void insert(Entry[] entries, Object cls) {
        int mask = entries.length - 1;
        int place = System.identityHashCode(cls) & mask;
        while (entries[place] != null) {
            place = place + 1 & mask;
        }
        entries[place] = new Entry(cls);
        count++;
    }

    synchronized void clear() {
        table = EMPTY;
        count = 0;
    }

    List<Object> list() {
        List<Object> live = new ArrayList<>();
        for (Entry entry : table) {
            Object cls = entry == null ? null : entry.get();
            if (cls != null) {
                live.add(cls);
            }
        }
        return live;
    }
}
