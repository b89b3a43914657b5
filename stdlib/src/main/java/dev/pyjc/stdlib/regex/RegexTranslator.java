package dev.pyjc.stdlib.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns the code from {@code re._compiler} into a {@link RegexProgram}, back to front so that successors exist. */
final class RegexTranslator {
    private static final int UNBOUNDED = Integer.MAX_VALUE;
    private static final int DISPATCH_THRESHOLD = 5;

    private final int[] code;
    private final int groupRegisters;
    private final List<RegexNode> nodes = new ArrayList<>();
    private int registerCount;
    private boolean cyclic;

    private RegexTranslator(int[] code, int groups) {
        this.code = code;
        this.groupRegisters = 2 * groups + 2;
        this.registerCount = groupRegisters;
    }

    static RegexProgram translate(int[] code, int groups) {
        try {
            return new RegexTranslator(code, groups).program();
        } catch (IndexOutOfBoundsException e) {
            throw SreCode.invalid();
        }
    }

    private RegexProgram program() {
        RegexNode start = sequence(0, code.length - 1, node(RegexNode.ACCEPT, null));
        for (RegexNode node : nodes) {
            if (cyclic) {
                node.refineFirst();
            }
            if (node.kind == RegexNode.GREEDY_RUN
                    && (node.min == node.max || Lookahead.disjoint(node.members.bits, node.next.first))) {
                node.kind = RegexNode.POSSESSIVE_RUN;
            } else if (node.kind == RegexNode.DISPATCH) {
                node.table = dispatchTable(node.next, node.value);
            }
        }
        int minLength = code[0] == SreCode.INFO ? count(3) : 0;
        return new RegexProgram(start, nodes.toArray(new RegexNode[0]), registerCount, minLength);
    }

    private static RegexNode[] dispatchTable(RegexNode chain, int splits) {
        RegexNode[] table = new RegexNode[Lookahead.SYMBOLS];
        long[] taken = new long[Lookahead.WORDS];
        RegexNode split = chain;
        for (int i = 0; i < splits; i++, split = split.other) {
            for (int word = 0; word < Lookahead.WORDS; word++) {
                for (long fresh = split.next.first[word] & ~taken[word]; fresh != 0; fresh &= fresh - 1) {
                    table[word * 64 + Long.numberOfTrailingZeros(fresh)] = split;
                }
                taken[word] |= split.next.first[word];
            }
        }
        for (int symbol = 0; symbol < table.length; symbol++) {
            if (table[symbol] == null) {
                table[symbol] = split;
            }
        }
        return table;
    }

    private RegexNode node(int kind, RegexNode next) {
        RegexNode node = new RegexNode(nodes.size(), kind, next);
        nodes.add(node);
        return node;
    }

    private RegexNode node(int kind, int value, RegexNode next, RegexNode other) {
        RegexNode node = node(kind, next);
        node.value = value;
        node.other = other;
        node.refineFirst();
        return node;
    }

    /** Reads an unsigned count; no subject is long enough to tell a huge one from an unbounded one. */
    private int count(int at) {
        return code[at] < 0 ? UNBOUNDED : code[at];
    }

    private int skip(int at) {
        if (code[at] <= 0) {
            throw SreCode.invalid();
        }
        return at + code[at];
    }

    private int register(int index) {
        if (index < 0 || index + 2 >= groupRegisters) {
            throw SreCode.invalid();
        }
        return index + 2;
    }

    /** Returns where the operation at {@code at} ends. */
    private int after(int at, int limit) {
        switch (code[at]) {
            case SreCode.FAILURE, SreCode.SUCCESS, SreCode.ANY, SreCode.ANY_ALL:
                return at + 1;
            case SreCode.INFO, SreCode.IN, SreCode.IN_IGNORE, SreCode.IN_LOC_IGNORE, SreCode.IN_UNI_IGNORE:
            case SreCode.ASSERT, SreCode.ASSERT_NOT, SreCode.ATOMIC_GROUP:
            case SreCode.REPEAT_ONE, SreCode.MIN_REPEAT_ONE, SreCode.POSSESSIVE_REPEAT_ONE:
                return skip(at + 1);
            case SreCode.REPEAT, SreCode.POSSESSIVE_REPEAT:
                return skip(at + 1) + 1;
            case SreCode.BRANCH:
                int alternative = at + 1;
                while (code[alternative] != 0) {
                    alternative = skip(alternative);
                }
                return alternative + 1;
            case SreCode.GROUPREF_EXISTS:
                int otherwise = skip(at + 2) - 1;
                int jump = elseJump(at, otherwise);
                return jump < 0 ? otherwise : Math.min(skip(jump + 1), limit);
            default:
                return at + 2;
        }
    }

    /** Finds the JUMP that ends the first arm of a conditional with two arms, or returns -1. */
    private int elseJump(int conditional, int otherwise) {
        for (int at = conditional + 3; at < otherwise; at = after(at, otherwise)) {
            if (code[at] == SreCode.JUMP) {
                return at;
            }
        }
        return -1;
    }

    private RegexNode sequence(int from, int to, RegexNode next) {
        int[] starts = new int[8];
        int length = 0;
        for (int at = from; at < to; at = after(at, to)) {
            if (length == starts.length) {
                starts = Arrays.copyOf(starts, length * 2);
            }
            starts[length++] = at;
        }
        RegexNode head = next;
        while (length > 0) {
            head = operation(starts[--length], to, head);
        }
        return head;
    }

    /** Translates code that ends in SUCCESS and is matched by itself. */
    private RegexNode body(int from, int to) {
        return sequence(from, to, node(RegexNode.RETURN, null));
    }

    private RegexNode operation(int at, int limit, RegexNode next) {
        return switch (code[at]) {
            case SreCode.INFO -> next;
            case SreCode.FAILURE -> node(RegexNode.FAIL, 0, null, null);
            case SreCode.SUCCESS -> node(RegexNode.ACCEPT, null);
            case SreCode.LITERAL -> node(RegexNode.CHARACTER, count(at + 1), next, null);
            case SreCode.MARK -> node(RegexNode.MARK, register(code[at + 1]), next, null);
            case SreCode.AT -> node(RegexNode.AT, code[at + 1], next, null);
            case SreCode.BRANCH -> branch(at, next);
            case SreCode.REPEAT_ONE -> run(RegexNode.GREEDY_RUN, at, next);
            case SreCode.MIN_REPEAT_ONE -> run(RegexNode.LAZY_RUN, at, next);
            case SreCode.POSSESSIVE_REPEAT_ONE -> run(RegexNode.POSSESSIVE_RUN, at, next);
            case SreCode.REPEAT -> repeat(at, next);
            case SreCode.POSSESSIVE_REPEAT -> {
                RegexNode body = body(at + 4, skip(at + 1));
                RegexNode loop = bounded(RegexNode.POSSESSIVE_LOOP, at, next);
                loop.other = body;
                loop.refineFirst();
                yield loop;
            }
            case SreCode.ASSERT -> node(RegexNode.ASSERT, count(at + 2), next, body(at + 3, skip(at + 1) - 1));
            case SreCode.ASSERT_NOT -> node(RegexNode.ASSERT_NOT, count(at + 2), next, body(at + 3, skip(at + 1) - 1));
            case SreCode.ATOMIC_GROUP -> node(RegexNode.ATOMIC, 0, next, body(at + 2, skip(at + 1) - 1));
            case SreCode.GROUPREF,
                    SreCode.GROUPREF_IGNORE,
                    SreCode.GROUPREF_LOC_IGNORE,
                    SreCode.GROUPREF_UNI_IGNORE -> {
                RegexNode reference = node(RegexNode.BACKREFERENCE, register(2 * code[at + 1]), next, null);
                reference.operation = code[at];
                yield reference;
            }
            case SreCode.GROUPREF_EXISTS -> conditional(at, limit, next);
            default -> withClass(node(RegexNode.CLASS, next), at);
        };
    }

    private RegexNode withClass(RegexNode node, int at) {
        node.members = new RegexClass(code, at);
        node.refineFirst();
        return node;
    }

    private RegexNode bounded(int kind, int at, RegexNode next) {
        RegexNode node = node(kind, next);
        node.min = count(at + 2);
        node.max = count(at + 3);
        return node;
    }

    private RegexNode run(int kind, int at, RegexNode next) {
        if (code[at + 4] == SreCode.FAILURE) {
            return code[at + 2] == 0 ? next : node(RegexNode.FAIL, 0, null, null);
        }
        return withClass(bounded(kind, at, next), at + 4);
    }

    private RegexNode conditional(int at, int limit, RegexNode next) {
        int otherwise = skip(at + 2) - 1;
        int jump = elseJump(at, otherwise);
        RegexNode yes = sequence(at + 3, jump < 0 ? otherwise : jump, next);
        RegexNode no = sequence(otherwise, after(at, limit), next);
        return node(RegexNode.CONDITION, register(2 * code[at + 1]), yes, no);
    }

    private RegexNode branch(int at, RegexNode next) {
        List<RegexNode> alternatives = new ArrayList<>();
        for (int start = at + 1; code[start] != 0; start = skip(start)) {
            alternatives.add(sequence(start + 1, skip(start) - 2, next));
        }
        int splits = alternatives.size() - 1;
        RegexNode chain = alternatives.get(splits);
        for (int i = splits - 1; i >= 0; i--) {
            chain = node(RegexNode.SPLIT, 0, alternatives.get(i), chain);
        }
        return splits < DISPATCH_THRESHOLD ? chain : node(RegexNode.DISPATCH, splits, chain, null);
    }

    /** Translates a repeated group. {@code ?}, and {@code *} or {@code +} that always advance, need no counter. */
    private RegexNode repeat(int at, RegexNode next) {
        int until = skip(at + 1);
        boolean greedy = code[until] == SreCode.MAX_UNTIL;
        if (code[at + 2] == 0 && code[at + 3] == 1) {
            RegexNode body = sequence(at + 4, until, next);
            return node(RegexNode.SPLIT, 0, greedy ? body : next, greedy ? next : body);
        }
        cyclic = true;
        RegexNode loop = bounded(greedy ? RegexNode.GREEDY_LOOP : RegexNode.LAZY_LOOP, at, next);
        RegexNode body = sequence(at + 4, until, loop);
        loop.other = body;
        loop.refineFirst();
        if (loop.min <= 1 && loop.max == UNBOUNDED && advances(at + 4, until)) {
            loop.kind = RegexNode.SPLIT;
            loop.next = greedy ? body : next;
            loop.other = greedy ? next : body;
            return loop.min == 0 ? loop : body;
        }
        loop.value = registerCount;
        registerCount += 2;
        return node(RegexNode.LOOP_ENTRY, loop.value, loop, null);
    }

    /** Tells whether every match of a sequence is known to consume a character. */
    private boolean advances(int from, int to) {
        for (int at = from; at < to; at = after(at, to)) {
            if (advances(at)) {
                return true;
            }
        }
        return false;
    }

    private boolean advances(int at) {
        switch (code[at]) {
            case SreCode.ANY, SreCode.ANY_ALL, SreCode.CATEGORY, SreCode.LITERAL, SreCode.NOT_LITERAL, SreCode.IN:
            case SreCode.IN_IGNORE, SreCode.IN_UNI_IGNORE, SreCode.LITERAL_IGNORE, SreCode.LITERAL_UNI_IGNORE:
                return true;
            case SreCode.REPEAT_ONE, SreCode.MIN_REPEAT_ONE, SreCode.POSSESSIVE_REPEAT_ONE:
                return code[at + 2] != 0;
            case SreCode.REPEAT:
                return code[at + 2] != 0 && advances(at + 4, skip(at + 1));
            case SreCode.BRANCH:
                for (int start = at + 1; code[start] != 0; start = skip(start)) {
                    if (!advances(start + 1, skip(start) - 2)) {
                        return false;
                    }
                }
                return true;
            default:
                return false;
        }
    }
}
