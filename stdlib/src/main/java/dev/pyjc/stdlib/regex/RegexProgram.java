package dev.pyjc.stdlib.regex;

/** A translated pattern, with what is known about where a match can start. Immutable, and so shared by threads. */
final class RegexProgram {
    final RegexNode start;
    final RegexNode[] nodes;
    final long[] first;
    /** Two for the whole match, two for each group, and two for each counted loop. */
    final int registerCount;

    final int minLength;
    /** Whether a match can only start at the start of the subject. */
    final boolean anchored;
    /** The text that starts every match, or null. */
    final String prefix;
    /** If a failure at one position rules out the rest of a run of some characters: their class. Otherwise null. */
    final RegexClass leadingRun;

    RegexProgram(RegexNode start, RegexNode[] nodes, int registerCount, int minLength) {
        this.start = start;
        this.nodes = nodes;
        this.first = start.first;
        this.registerCount = registerCount;
        this.minLength = minLength;
        this.anchored = start.kind == RegexNode.AT
                && (start.value == SreCode.AT_BEGINNING || start.value == SreCode.AT_BEGINNING_STRING);
        this.prefix = literalPrefix(start);
        this.leadingRun = leadingRun(start, nodes);
    }

    private static String literalPrefix(RegexNode start) {
        StringBuilder text = new StringBuilder();
        for (RegexNode node = start; ; node = node.next) {
            if (node.kind == RegexNode.CHARACTER && node.value <= Character.MAX_VALUE) {
                text.append((char) node.value);
            } else if (node.kind != RegexNode.MARK) {
                return text.length() == 0 ? null : text.toString();
            }
        }
    }

    /** From later in an unbounded run, a match could go on only at positions that have been tried already. */
    private static RegexClass leadingRun(RegexNode start, RegexNode[] nodes) {
        for (RegexNode node : nodes) {
            if (node.kind == RegexNode.BACKREFERENCE) {
                return null;
            }
        }
        RegexNode first = start;
        while (first.kind == RegexNode.MARK) {
            first = first.next;
        }
        boolean isRun = first.kind == RegexNode.GREEDY_RUN
                || first.kind == RegexNode.LAZY_RUN
                || first.kind == RegexNode.POSSESSIVE_RUN;
        return isRun && first.max == Integer.MAX_VALUE ? first.members : null;
    }
}
