package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.jit.OutOfLine;

/** The operations that both a number and a context offer as methods. */
enum Operation {
    ABS,
    MINUS,
    PLUS,
    EXP,
    LN,
    LOG10,
    SQRT,
    LOGB,
    INVERT,
    NEXT_MINUS,
    NEXT_PLUS,
    NORMALIZE,
    TO_INTEGRAL,
    TO_INTEGRAL_EXACT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    DIVIDE_INT,
    REMAINDER,
    REMAINDER_NEAR,
    POWER,
    COMPARE,
    COMPARE_SIGNAL,
    COMPARE_TOTAL,
    COMPARE_TOTAL_MAG,
    COPY_SIGN,
    MAX,
    MAX_MAG,
    MIN,
    MIN_MAG,
    NEXT_TOWARD,
    QUANTIZE,
    AND,
    OR,
    XOR,
    ROTATE,
    SHIFT,
    SCALEB;

    PyDecimal apply(DecimalContext context, Object operand) {
        Calculation calculation = new Calculation(context);
        return context.finish(calculation, compute(calculation, Operands.require(operand)));
    }

    PyDecimal apply(DecimalContext context, Object left, Object right) {
        Calculation calculation = new Calculation(context);
        return context.finish(calculation, compute(calculation, Operands.require(left), Operands.require(right)));
    }

    @OutOfLine
    private PyDecimal compute(Calculation calculation, PyDecimal value) {
        return switch (this) {
            case ABS -> Sums.signed(calculation, value, false);
            case MINUS -> Sums.signed(calculation, value, !value.negative);
            case PLUS -> Sums.signed(calculation, value, value.negative);
            case EXP -> Irrationals.exp(calculation, value);
            case LN, LOG10 -> Irrationals.log(calculation, value, this);
            case SQRT -> Irrationals.sqrt(calculation, value);
            case LOGB -> Exponents.logb(calculation, value);
            case INVERT -> DigitLogic.invert(calculation, value);
            case NEXT_MINUS, NEXT_PLUS -> Ordering.next(calculation, value, this == NEXT_MINUS);
            case NORMALIZE -> Exponents.normalize(calculation, value);
            case TO_INTEGRAL, TO_INTEGRAL_EXACT -> Exponents.toIntegral(calculation, value, this == TO_INTEGRAL_EXACT);
            default -> throw new IllegalStateException(this + " takes two operands");
        };
    }

    @OutOfLine
    private PyDecimal compute(Calculation calculation, PyDecimal left, PyDecimal right) {
        return switch (this) {
            case ADD -> Sums.add(calculation, left, right);
            case SUBTRACT -> Sums.subtract(calculation, left, right);
            case MULTIPLY -> Sums.multiply(calculation, left, right);
            case DIVIDE -> Quotients.divide(calculation, left, right);
            case DIVIDE_INT -> Quotients.divideInteger(calculation, left, right);
            case REMAINDER, REMAINDER_NEAR -> Quotients.remainder(calculation, left, right, this == REMAINDER_NEAR);
            case POWER -> Powers.power(calculation, left, right);
            case COMPARE, COMPARE_SIGNAL -> Ordering.compare(calculation, left, right, this == COMPARE_SIGNAL);
            case COMPARE_TOTAL -> PyDecimal.of(Ordering.compareTotal(left, right));
            case COMPARE_TOTAL_MAG -> PyDecimal.of(Ordering.compareTotal(left.withSign(false), right.withSign(false)));
            case COPY_SIGN -> left.withSign(right.negative);
            case MAX, MAX_MAG -> Ordering.choose(calculation, left, right, 1, this == MAX_MAG);
            case MIN, MIN_MAG -> Ordering.choose(calculation, left, right, -1, this == MIN_MAG);
            case NEXT_TOWARD -> Ordering.nextToward(calculation, left, right);
            case QUANTIZE -> Exponents.quantize(calculation, left, right);
            case AND, OR, XOR -> DigitLogic.combine(calculation, this, left, right);
            case ROTATE, SHIFT -> DigitLogic.shift(calculation, left, right, this == ROTATE);
            case SCALEB -> Exponents.scaleb(calculation, left, right);
            default -> throw new IllegalStateException(this + " takes one operand");
        };
    }
}
