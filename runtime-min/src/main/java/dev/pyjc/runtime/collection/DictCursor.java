package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.system.Concurrency;

/** Walks a dict in insertion order. It tolerates changes to the dict, and does not report them. */
public final class DictCursor {
    public Object key;
    public Object value;

    /** The folded hash of the key. */
    int hash;

    /** The next entry to look at. */
    int position;

    private final PyDict dict;

    DictCursor(PyDict dict) {
        this.dict = dict;
    }

    /** Moves to the next entry, or returns false at the end. */
    public boolean advance() {
        if (Concurrency.active) {
            synchronized (dict) {
                return step();
            }
        }
        return step();
    }

    private boolean step() {
        for (int at = Math.max(position, dict.first); at < dict.used; at++) {
            Object found = dict.keyAt(at);
            if (found != null) {
                key = found;
                value = dict.valueAt(at);
                hash = dict.hashes[at];
                position = at + 1;
                return true;
            }
        }
        return false;
    }
}
