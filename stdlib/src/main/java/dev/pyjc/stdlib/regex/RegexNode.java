package dev.pyjc.stdlib.regex;

/** One step of a translated pattern. The meaning of {@link #value} and {@link #other} depends on the kind. */
final class RegexNode {
    /** The whole pattern has matched. */
    static final int ACCEPT = 0;
    /** The body of an assertion or atomic group has matched. */
    static final int RETURN = 1;

    static final int FAIL = 2;
    /** The character {@code value}. */
    static final int CHARACTER = 3;
    /** One character of {@code members}. */
    static final int CLASS = 4;
    /** Stores the position in register {@code value}. */
    static final int MARK = 5;
    /** The position test {@code value}. */
    static final int AT = 6;
    /** Tries {@code next}, then {@code other}. */
    static final int SPLIT = 7;
    /** Jumps through {@code table} to the first viable alternative in the chain of splits at {@code next}. */
    static final int DISPATCH = 8;

    // Repeats of one character of members.
    static final int GREEDY_RUN = 9;
    static final int LAZY_RUN = 10;
    static final int POSSESSIVE_RUN = 11;

    // Repeats of the body at other. Register value holds the count, and the following one the last position.
    static final int LOOP_ENTRY = 12;
    static final int GREEDY_LOOP = 13;
    static final int LAZY_LOOP = 14;
    static final int POSSESSIVE_LOOP = 15;

    // The body at other is matched by itself; an assertion first steps back by value characters.
    static final int ASSERT = 16;
    static final int ASSERT_NOT = 17;
    static final int ATOMIC = 18;

    /** The text of the group whose start is in register {@code value}, compared as {@code operation} says. */
    static final int BACKREFERENCE = 19;
    /** Goes to {@code next} if the group in register {@code value} has matched, and otherwise to {@code other}. */
    static final int CONDITION = 20;

    /** The place in {@link RegexProgram#nodes}, by which the backtracking stack names this node. */
    final int index;

    int kind;
    int value;
    int operation;
    int min;
    int max;
    RegexNode next;
    RegexNode other;
    RegexNode[] table;
    RegexClass members;

    /** A superset of the symbols at which matching from this node can succeed. */
    long[] first = Lookahead.ANYTHING;

    RegexNode(int index, int kind, RegexNode next) {
        this.index = index;
        this.kind = kind;
        this.next = next;
    }

    /** Narrows {@link #first} from what the successors know so far. */
    void refineFirst() {
        first = switch (kind) {
            case FAIL -> Lookahead.NOTHING;
            case CHARACTER -> Lookahead.of(value);
            case CLASS -> members.bits;
            case MARK, DISPATCH, ASSERT_NOT -> next.first;
            case LOOP_ENTRY -> next.min > 0 ? next.other.first : next.first;
            case AT -> firstAtPosition();
            case SPLIT, CONDITION, GREEDY_LOOP, LAZY_LOOP -> Lookahead.union(next.first, other.first);
            case POSSESSIVE_LOOP -> min > 0 ? other.first : Lookahead.union(next.first, other.first);
            case GREEDY_RUN, LAZY_RUN, POSSESSIVE_RUN ->
                min > 0 ? members.bits : Lookahead.union(members.bits, next.first);
            case ASSERT -> value == 0 ? Lookahead.intersection(other.first, next.first) : next.first;
            case ATOMIC -> other.first;
            default -> Lookahead.ANYTHING;
        };
    }

    private long[] firstAtPosition() {
        return switch (value) {
            case SreCode.AT_END, SreCode.AT_END_LINE -> Lookahead.intersection(next.first, Lookahead.LINE_END);
            case SreCode.AT_END_STRING -> Lookahead.intersection(next.first, Lookahead.TEXT_END);
            default -> next.first;
        };
    }
}
