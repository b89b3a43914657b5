package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.object.Slot;

/** The binary operators, each with its symbol and its three special methods. */
public enum BinaryOp {
    ADD("+", Slot.ADD, Slot.RADD, Slot.IADD),
    SUBTRACT("-", Slot.SUB, Slot.RSUB, Slot.ISUB),
    MULTIPLY("*", Slot.MUL, Slot.RMUL, Slot.IMUL),
    MAT_MULTIPLY("@", Slot.MATMUL, Slot.RMATMUL, Slot.IMATMUL),
    TRUE_DIVIDE("/", Slot.TRUEDIV, Slot.RTRUEDIV, Slot.ITRUEDIV),
    FLOOR_DIVIDE("//", Slot.FLOORDIV, Slot.RFLOORDIV, Slot.IFLOORDIV),
    MODULO("%", Slot.MOD, Slot.RMOD, Slot.IMOD),
    POWER("**", Slot.POW, Slot.RPOW, Slot.IPOW),
    LEFT_SHIFT("<<", Slot.LSHIFT, Slot.RLSHIFT, Slot.ILSHIFT),
    RIGHT_SHIFT(">>", Slot.RSHIFT, Slot.RRSHIFT, Slot.IRSHIFT),
    AND("&", Slot.AND, Slot.RAND, Slot.IAND),
    XOR("^", Slot.XOR, Slot.RXOR, Slot.IXOR),
    OR("|", Slot.OR, Slot.ROR, Slot.IOR),
    DIVMOD("divmod()", Slot.DIVMOD, Slot.RDIVMOD, null);

    public final String symbol;
    public final Slot forward;
    public final Slot reflected;
    public final Slot inPlace;

    BinaryOp(String symbol, Slot forward, Slot reflected, Slot inPlace) {
        this.symbol = symbol;
        this.forward = forward;
        this.reflected = reflected;
        this.inPlace = inPlace;
    }
}
