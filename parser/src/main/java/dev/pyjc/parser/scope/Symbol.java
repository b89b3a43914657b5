package dev.pyjc.parser.scope;

/**
 * A variable as one scope reaches it. Symbols of kind LOCAL, CELL and FREE each stand for one slot of a frame, and are
 * compared by identity: two comprehensions in a function may each have their own {@code x}.
 */
public final class Symbol {
    /** Where the value is kept. */
    public enum Kind {
        /** In a slot of the frame. */
        LOCAL,
        /** In a cell that {@link Symbol#owner()} creates on entry, because an inner scope captures it. */
        CELL,
        /** In a cell of the closure. */
        FREE,
        /** In the globals; a read falls back on the built-ins. */
        GLOBAL,
        /** In the namespace of a module or class body; a read falls back on the globals, then the built-ins. */
        NAME
    }

    private final String name;
    private final Scope owner;
    Kind kind;
    boolean readsClassFirst;

    Symbol(String name, Scope owner, Kind kind) {
        this.name = name;
        this.owner = owner;
        this.kind = kind;
    }

    /** Returns the mangled name. */
    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the scope that lists this symbol, which for a comprehension's own variable may be an inlined one. */
    public Scope owner() {
        return owner;
    }

    /**
     * Tells whether a read of this FREE or GLOBAL variable first tries a class namespace. That is the body's own
     * namespace in a class, and the content of the cell {@code __classdict__} in an annotation scope. A
     * read inside an inlined comprehension never does, whatever this says.
     */
    public boolean readsClassFirst() {
        return readsClassFirst;
    }

    /** Tells whether the frame is entered with a value for this variable. */
    public boolean isParameter() {
        return (owner.flags(name) & Usage.PARAMETER) != 0;
    }

    @Override
    public String toString() {
        return name + ":" + kind;
    }
}
