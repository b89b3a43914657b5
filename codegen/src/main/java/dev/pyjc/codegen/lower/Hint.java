package dev.pyjc.codegen.lower;

/** A guess at the type of a value. It only chooses which fast paths are emitted, so a wrong one costs only time. */
enum Hint {
    UNKNOWN,
    INT,
    FLOAT,
    /** Probably an int or a float. */
    NUMBER,
    /** Probably no number at all. */
    OTHER;

    /** Returns the guess for something that is sometimes this and sometimes {@code other}. */
    Hint or(Hint other) {
        if (this == UNKNOWN || other == UNKNOWN || this == other) {
            return this == UNKNOWN ? other : this;
        }
        return this == OTHER || other == OTHER ? OTHER : NUMBER;
    }

    boolean mayBeInt() {
        return this == INT || this == NUMBER;
    }

    boolean mayBeFloat() {
        return this == FLOAT || this == NUMBER;
    }
}
