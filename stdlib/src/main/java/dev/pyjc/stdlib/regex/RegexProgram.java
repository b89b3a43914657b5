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

    RegexProgram(RegexNode start, RegexNode[] nodes, int registerCount, int minLength) {
        this.start = start;
        this.nodes = nodes;
        this.first = start.first;
        this.registerCount = registerCount;
        this.minLength = minLength;
        this.anchored = start.kind == RegexNode.AT
                && (start.value == SreCode.AT_BEGINNING || start.value == SreCode.AT_BEGINNING_STRING);
        this.prefix = literalPrefix(start);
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
}
