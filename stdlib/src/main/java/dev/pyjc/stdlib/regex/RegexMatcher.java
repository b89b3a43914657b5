package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.thread.Signals;
import java.util.Arrays;

/**
 * Runs a {@link RegexProgram} on one subject. Choices still to try and register values to restore share a stack on the
 * heap, so the Java stack grows only with the nesting of assertions in the pattern.
 *
 * <p>A stack entry has three words. A choice is a node index, a position and a bound. A change to undo is the
 * complement of a register number, its old value, and the old last group.
 */
final class RegexMatcher extends RegexSubject {
    private static final int FAILED = -1;
    private static final int ENTRY = 3;
    private static final int POLL_MASK = 0xFFF;
    /** A thread's spare matcher is replaced after so many uses. In the young generation, stores to it are cheap. */
    private static final int MAX_LOANS = 1000;

    private static final int MAX_SPARE_STACK = 1 << 10;
    private static final int[] NO_STACK = {};

    /** After a match: the start and end of group 0, 1 and so on, or -1. */
    int[] registers = NO_STACK;
    /** After a match: the group that closed last, or -1. */
    int lastGroup;

    private RegexProgram program;
    private int[] stack = NO_STACK;
    private int top;
    private int nesting;
    private int steps;
    private boolean wholeSubject;
    /** A position at which a match may not end, or -1. */
    private int forbiddenEnd = -1;

    private boolean lent;
    private int loans;

    /** Returns a matcher that the caller may keep. */
    static RegexMatcher create(RePattern pattern, Object string, long pos, long endpos) {
        return new RegexMatcher().prepare(pattern, string, pos, endpos);
    }

    /** Returns the thread's spare matcher if that is free. The caller calls {@link #release}, unless matching raises. */
    @OutOfLine
    static RegexMatcher borrow(RePattern pattern, Object string, long pos, long endpos) {
        ThreadState thread = ThreadState.current();
        RegexMatcher matcher = (RegexMatcher) thread.regexMatcher;
        if (matcher == null || matcher.lent || ++matcher.loans > MAX_LOANS) {
            matcher = new RegexMatcher();
            thread.regexMatcher = matcher;
        }
        matcher.prepare(pattern, string, pos, endpos).lent = true;
        return matcher;
    }

    private RegexMatcher prepare(RePattern pattern, Object string, long pos, long endpos) {
        open(pattern, string, pos, endpos);
        program = pattern.program();
        if (registers.length < program.registerCount) {
            registers = new int[program.registerCount];
        }
        wholeSubject = false;
        return this;
    }

    void release() {
        forget();
        lent = false;
        if (stack.length > MAX_SPARE_STACK) {
            stack = NO_STACK;
        }
    }

    boolean fullMatch() {
        wholeSubject = true;
        return match(pos, false);
    }

    boolean match(int start, boolean mustAdvance) {
        forbiddenEnd = mustAdvance ? start : -1;
        return (program.minLength == 0 || end - start >= program.minLength) && attempt(start);
    }

    @OutOfLine
    boolean search(int from, boolean mustAdvance) {
        forbiddenEnd = mustAdvance ? from : -1;
        int last = program.anchored ? Math.min(0, end - program.minLength) : end - program.minLength;
        // String.indexOf cannot be told where to stop.
        String prefix = narrow != null && end == length ? program.prefix : null;
        long[] first = program.first;
        for (int start = from; start <= last; start++) {
            if (prefix != null) {
                start = narrow.indexOf(prefix, start);
                if (start < 0) {
                    return false;
                }
            } else {
                start = skipTo(first, start, last);
            }
            if (attempt(start)) {
                return true;
            }
            if (program.leadingRun != null) {
                start = Math.max(start, span(program.leadingRun, start, end) - 1);
            }
        }
        return false;
    }

    /** Finds the first match, or else the one after the match that the registers hold. */
    boolean searchNext(boolean firstTime) {
        return firstTime ? search(pos, false) : search(registers[1], registers[0] == registers[1]);
    }

    private boolean attempt(int start) {
        for (int i = 2; i < program.registerCount; i++) {
            registers[i] = -1;
        }
        lastGroup = -1;
        top = 0;
        nesting = 0;
        int stop = run(program.start, start);
        registers[0] = start;
        registers[1] = stop;
        return stop != FAILED;
    }

    /** Matches from a node, and returns the position reached. A failure leaves the stack as it was. */
    @OutOfLine
    private int run(RegexNode from, int start) {
        int base = top;
        RegexNode node = from;
        int index = start;
        while (true) {
            switch (node.kind) {
                case RegexNode.CHARACTER -> index = index < end && at(index) == node.value ? index + 1 : FAILED;
                case RegexNode.CLASS -> index = index < end && node.members.contains(at(index)) ? index + 1 : FAILED;
                case RegexNode.MARK -> {
                    store(node.value, index);
                    if ((node.value & 1) != 0) {
                        lastGroup = node.value >> 1;
                    }
                }
                case RegexNode.SPLIT -> {
                    int symbol = symbol(index);
                    if (!Lookahead.has(node.next.first, symbol)) {
                        node = node.other;
                        continue;
                    }
                    if (Lookahead.has(node.other.first, symbol)) {
                        push(node.index, index, 0);
                    }
                }
                case RegexNode.DISPATCH -> {
                    node = node.table[symbol(index)];
                    continue;
                }
                case RegexNode.POSSESSIVE_RUN -> {
                    int stop = span(node.members, index, limit(node, index));
                    index = stop - index < node.min ? FAILED : stop;
                }
                case RegexNode.GREEDY_RUN -> {
                    int stop = span(node.members, index, limit(node, index));
                    index = stop - index < node.min ? FAILED : giveBack(node, stop, index + node.min);
                }
                case RegexNode.ACCEPT -> {
                    if (index != forbiddenEnd && (!wholeSubject || index == end)) {
                        return index;
                    }
                    index = FAILED;
                }
                case RegexNode.RETURN -> {
                    return index;
                }
                case RegexNode.GREEDY_LOOP, RegexNode.LAZY_LOOP -> {
                    node = iterate(node, index);
                    continue;
                }
                case RegexNode.CONDITION -> {
                    node = hasMatched(node.value) ? node.next : node.other;
                    continue;
                }
                default -> index = step(node, index);
            }
            node = node.next;
            while (index == FAILED) {
                if (top == base) {
                    return FAILED;
                }
                top -= ENTRY;
                int tag = stack[top];
                if (tag < 0) {
                    undo(top);
                    continue;
                }
                if ((++steps & POLL_MASK) == 0) {
                    Signals.poll();
                }
                RegexNode choice = program.nodes[tag];
                index = stack[top + 1];
                node = choice.next;
                switch (choice.kind) {
                    case RegexNode.SPLIT -> node = choice.other;
                    case RegexNode.GREEDY_RUN -> index = giveBack(choice, index - 1, stack[top + 2]);
                    case RegexNode.LAZY_RUN ->
                        index = choice.members.contains(at(index))
                                ? takeMore(choice, index + 1, stack[top + 2])
                                : FAILED;
                    case RegexNode.LAZY_LOOP -> node = enterBody(choice, index);
                    default -> {
                        // A greedy loop goes on with what follows it.
                    }
                }
            }
        }
    }

    /** Runs one of the less frequent nodes that have a single successor. */
    @OutOfLine
    private int step(RegexNode node, int index) {
        switch (node.kind) {
            case RegexNode.AT:
                return isAt(node.value, index) ? index : FAILED;
            case RegexNode.LAZY_RUN:
                boolean enough = node.min == 0
                        || (node.min <= end - index && span(node.members, index, index + node.min) == index + node.min);
                return enough ? takeMore(node, index + node.min, limit(node, index)) : FAILED;
            case RegexNode.LOOP_ENTRY:
                store(node.value, 0);
                store(node.value + 1, -1);
                return index;
            case RegexNode.POSSESSIVE_LOOP:
                return repeatPossessively(node, index);
            case RegexNode.ASSERT:
                return index >= node.value && atomic(node.other, index - node.value) != FAILED ? index : FAILED;
            case RegexNode.ASSERT_NOT:
                return index >= node.value && atomic(node.other, index - node.value) != FAILED ? FAILED : index;
            case RegexNode.ATOMIC:
                return atomic(node.other, index);
            case RegexNode.BACKREFERENCE:
                return backreference(node, index);
            default:
                return FAILED;
        }
    }

    private int limit(RegexNode run, int index) {
        return run.max < end - index ? index + run.max : end;
    }

    /** Shortens a greedy run until what follows it could match. */
    @OutOfLine
    private int giveBack(RegexNode run, int from, int shortest) {
        long[] following = run.next.first;
        for (int index = from; index >= shortest; index--) {
            if (Lookahead.has(following, symbol(index))) {
                if (index > shortest) {
                    push(run.index, index, shortest);
                }
                return index;
            }
        }
        return FAILED;
    }

    /** Lengthens a lazy run until what follows it could match. */
    @OutOfLine
    private int takeMore(RegexNode run, int from, int longest) {
        long[] following = run.next.first;
        int index = from;
        while (!Lookahead.has(following, symbol(index))) {
            if (index >= longest || !run.members.contains(at(index))) {
                return FAILED;
            }
            index++;
        }
        if (index < longest) {
            push(run.index, index, longest);
        }
        return index;
    }

    /** Chooses between the body of a counted loop and what follows it. An empty iteration is the last. */
    @OutOfLine
    private RegexNode iterate(RegexNode loop, int index) {
        int count = registers[loop.value];
        if (count < loop.min) {
            store(loop.value, count + 1);
            return loop.other;
        }
        if (count >= loop.max
                || index == registers[loop.value + 1]
                || !Lookahead.has(loop.other.first, symbol(index))) {
            return loop.next;
        }
        push(loop.index, index, 0);
        return loop.kind == RegexNode.GREEDY_LOOP ? enterBody(loop, index) : loop.next;
    }

    private RegexNode enterBody(RegexNode loop, int index) {
        store(loop.value, registers[loop.value] + 1);
        store(loop.value + 1, index);
        return loop.other;
    }

    private int repeatPossessively(RegexNode loop, int start) {
        int index = start;
        for (int count = 0; count < loop.max; count++) {
            int stop = atomic(loop.other, index);
            if (stop == FAILED) {
                return count < loop.min ? FAILED : index;
            }
            if (stop == index && count >= loop.min) {
                break;
            }
            index = stop;
        }
        return index;
    }

    /** Matches a body by itself, and forgets the choices that it left open. */
    private int atomic(RegexNode body, int index) {
        if (!Lookahead.has(body.first, symbol(index))) {
            return FAILED;
        }
        int kept = top;
        nesting++;
        int stop = run(body, index);
        nesting--;
        for (int entry = kept; entry < top; entry += ENTRY) {
            if (stack[entry] < 0) {
                System.arraycopy(stack, entry, stack, kept, ENTRY);
                kept += ENTRY;
            }
        }
        top = kept;
        return stop;
    }

    private boolean hasMatched(int register) {
        return registers[register] >= 0 && registers[register + 1] >= registers[register];
    }

    private int backreference(RegexNode node, int index) {
        int from = registers[node.value];
        int size = registers[node.value + 1] - from;
        if (!hasMatched(node.value) || (size > 0 && size > end - index)) {
            return FAILED;
        }
        for (int i = 0; i < size; i++) {
            if (fold(node.operation, at(from + i)) != fold(node.operation, at(index + i))) {
                return FAILED;
            }
        }
        return index + size;
    }

    private static int fold(int operation, int c) {
        if (operation == SreCode.GROUPREF) {
            return c;
        }
        return operation == SreCode.GROUPREF_UNI_IGNORE ? RegexCharacters.lower(c) : RegexCharacters.asciiLower(c);
    }

    /** Sets a register. With no choice open a failure ends the attempt, and so nothing needs to be restored. */
    private void store(int register, int value) {
        if ((top | nesting) != 0) {
            push(~register, registers[register], lastGroup);
        }
        registers[register] = value;
    }

    private void undo(int entry) {
        registers[~stack[entry]] = stack[entry + 1];
        lastGroup = stack[entry + 2];
    }

    private void push(int tag, int first, int second) {
        if (top == stack.length) {
            grow();
        }
        int[] entries = stack;
        entries[top] = tag;
        entries[top + 1] = first;
        entries[top + 2] = second;
        top += ENTRY;
    }

    @OutOfLine
    private void grow() {
        if (top > Integer.MAX_VALUE / 2) {
            throw Errors.memoryError();
        }
        stack = top == 0 ? new int[8 * ENTRY] : Arrays.copyOf(stack, top * 2);
    }

    /** Returns the text of a group in the current match. */
    Object group(int group, Object absent) {
        int from = registers[2 * group];
        int to = registers[2 * group + 1];
        return from < 0 || to < 0 ? absent : slice(string, from, to);
    }
}
