package dev.pyjc.runtime.hot;

/** Something that a site has met, and how often. What its two parts mean is up to {@link Recorder}. */
public final class Kind {
    public final Object first;
    public final Object second;
    int count;
    final Kind next;

    Kind(Object first, Object second, Kind next) {
        this.first = first;
        this.second = second;
        this.next = next;
    }
}
