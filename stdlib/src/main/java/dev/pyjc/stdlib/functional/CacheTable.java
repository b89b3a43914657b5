package dev.pyjc.stdlib.functional;

import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Hashing;

/**
 * The entries of an {@code lru_cache}: a chained hash table, threaded on a ring from the oldest entry to the newest.
 * Comparing keys may run Python code that changes the table; a search can then miss, but nothing is corrupted.
 */
final class CacheTable {
    private static final class Entry {
        /** A lone int or str, or else an array of the parts of the key. */
        final Object key;

        final int hash;
        final Object result;
        Entry next;
        Entry older = this;
        Entry newer = this;

        Entry(Object key, int hash, Object result) {
            this.key = key;
            this.hash = hash;
            this.result = result;
        }

        boolean matches(Object wanted) {
            if (key instanceof Object[] parts) {
                return wanted instanceof Object[] others
                        && parts.length == others.length
                        && Comparisons.firstDifference(parts, others) == parts.length;
            }
            return key.equals(wanted);
        }

        void unlink() {
            older.newer = newer;
            newer.older = older;
        }

        void linkBefore(Entry root) {
            older = root.older;
            newer = root;
            older.newer = this;
            root.older = this;
        }
    }

    long hits;
    long misses;
    int size;

    /** The greatest number of entries, or -1. */
    private final long limit;

    private final Entry root = new Entry(null, 0, null);
    private Entry[] buckets = new Entry[16];

    CacheTable(long limit) {
        this.limit = limit;
    }

    static int hash(Object key) {
        int hash = Long.hashCode(key instanceof Object[] parts ? Hashing.ofItems(parts) : Hashing.hash(key));
        return hash ^ hash >>> 16;
    }

    private Entry entry(Object key, int hash) {
        Entry[] table = buckets;
        Entry entry = table[hash & (table.length - 1)];
        while (entry != null && (entry.hash != hash || !entry.matches(key))) {
            entry = entry.next;
        }
        return entry;
    }

    /** The result for a key, which becomes the newest; or null. */
    Object find(Object key, int hash) {
        Entry found = entry(key, hash);
        if (found == null) {
            misses++;
            return null;
        }
        hits++;
        // An entry that the comparison itself has evicted is off the ring.
        if (limit > 0 && found.newer != null && found.newer != root) {
            found.unlink();
            found.linkBefore(root);
        }
        return found.result;
    }

    /** Adds an entry, unless the call that computed the result has added one already. */
    void store(Object key, int hash, Object result) {
        if (entry(key, hash) != null) {
            return;
        }
        Entry entry = new Entry(key, hash, result);
        if (size == limit) {
            evict(root.newer);
        } else if (++size > buckets.length) {
            grow();
        }
        chain(buckets, entry);
        if (limit > 0) {
            entry.linkBefore(root);
        }
    }

    private static void chain(Entry[] table, Entry entry) {
        int index = entry.hash & (table.length - 1);
        entry.next = table[index];
        table[index] = entry;
    }

    @OutOfLine
    private void grow() {
        Entry[] larger = new Entry[buckets.length * 4];
        for (Entry first : buckets) {
            for (Entry entry = first, next; entry != null; entry = next) {
                next = entry.next;
                chain(larger, entry);
            }
        }
        buckets = larger;
    }

    private void evict(Entry oldest) {
        oldest.unlink();
        oldest.newer = null;
        int index = oldest.hash & (buckets.length - 1);
        if (buckets[index] == oldest) {
            buckets[index] = oldest.next;
            return;
        }
        Entry before = buckets[index];
        while (before.next != oldest) {
            before = before.next;
        }
        before.next = oldest.next;
    }
}
