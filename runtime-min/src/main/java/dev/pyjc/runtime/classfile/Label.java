package dev.pyjc.runtime.classfile;

/** A place in a method that is being assembled. */
public final class Label {
    int offset = -1;
    boolean used;

    /** Tells whether any jump leads here so far. */
    public boolean isUsed() {
        return used;
    }
}
