package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.object.Slot;

/** The six rich comparisons. */
public enum CompareOp {
    LT("<", Slot.LT, 0b001),
    LE("<=", Slot.LE, 0b011),
    EQ("==", Slot.EQ, 0b010),
    NE("!=", Slot.NE, 0b101),
    GT(">", Slot.GT, 0b100),
    GE(">=", Slot.GE, 0b110);

    public final String symbol;
    public final Slot slot;

    /** From the lowest bit: whether it holds for less, equal and greater. */
    private final int outcomes;

    CompareOp(String symbol, Slot slot, int outcomes) {
        this.symbol = symbol;
        this.slot = slot;
        this.outcomes = outcomes;
    }

    /** Whether it holds for an order given as {@code compareTo} gives it. */
    public boolean holds(int order) {
        return (outcomes & (order < 0 ? 0b001 : order == 0 ? 0b010 : 0b100)) != 0;
    }

    /** Whether it holds for two floats. Only {@code !=} holds for a NaN. */
    public boolean holds(double left, double right) {
        int outcome = left < right ? 0b001 : left > right ? 0b100 : left == right ? 0b010 : 0;
        return outcome == 0 ? this == NE : (outcomes & outcome) != 0;
    }

    public boolean isEquality() {
        return this == EQ || this == NE;
    }

    /** The comparison that gives the same answer with the operands exchanged. */
    public CompareOp swapped() {
        return this == LT ? GT : this == GT ? LT : this == LE ? GE : this == GE ? LE : this;
    }
}
