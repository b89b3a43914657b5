package dev.pyjc.api;

/** The operators that a {@link DynamicObject} can answer. Later releases may add more. */
public enum Operator {
    /** {@code left + right}. */
    ADD,
    /** {@code left - right}. */
    SUBTRACT,
    /** {@code left * right}. */
    MULTIPLY,
    /** {@code left @ right}. */
    MATRIX_MULTIPLY,
    /** {@code left / right}. */
    DIVIDE,
    /** {@code left // right}. */
    FLOOR_DIVIDE,
    /** {@code left % right}. */
    MODULO,
    /** {@code left ** right}. */
    POWER,
    /** {@code left << right}. */
    SHIFT_LEFT,
    /** {@code left >> right}. */
    SHIFT_RIGHT,
    /** {@code left & right}. */
    AND,
    /** {@code left | right}. */
    OR,
    /** {@code left ^ right}. */
    XOR,
    /** {@code left == right}, whose opposite answers {@code !=}. If declined, {@code equals} decides. */
    EQUAL,
    /** {@code left < right}. */
    LESS,
    /** {@code left <= right}. */
    LESS_OR_EQUAL,
    /** {@code left > right}. */
    GREATER,
    /** {@code left >= right}. */
    GREATER_OR_EQUAL,
    /** {@code right in left}. */
    CONTAINS,
    /** {@code -operand}. */
    NEGATE,
    /** {@code +operand}. */
    POSITIVE,
    /** {@code ~operand}. */
    INVERT,
    /** {@code abs(operand)}. */
    ABSOLUTE,
    /** {@code len(operand)}. An object of length 0 is false. */
    LENGTH
}
