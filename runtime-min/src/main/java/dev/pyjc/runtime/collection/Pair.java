package dev.pyjc.runtime.collection;

/** An exact tuple of two items, which are fields. Most tuples that programs make are such, and this spares an array. */
public final class Pair extends PyTuple {
    public final Object first;
    public final Object second;

    public Pair(Object first, Object second) {
        this.first = first;
        this.second = second;
    }
}
