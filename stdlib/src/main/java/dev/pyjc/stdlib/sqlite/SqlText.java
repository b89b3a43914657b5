package dev.pyjc.stdlib.sqlite;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;

/** The first statement of some SQL, scanned for what sqlite-jdbc does not report: its end, kind and parameters. */
final class SqlText {
    private static final Set<String> CHANGES = Set.of("INSERT", "UPDATE", "DELETE", "REPLACE");
    private static final Set<String> BEFORE_TRIGGER = Set.of("EXPLAIN", "QUERY", "PLAN", "CREATE", "TEMP", "TEMPORARY");
    private static final int MAX_PARAMETER = 1 << 20;

    private record Placeholder(int from, int to, int index) {}

    /** The first word in capitals, or the empty string. */
    final String keyword;
    /** The name of each parameter with its prefix, or null for "?" and "?1". */
    final List<String> parameters = new ArrayList<>();
    /** Where the statement ends in the source. */
    final int end;
    /** Whether it ended with a semicolon. */
    final boolean terminated;

    private final String source;
    private final int start;
    private final List<Placeholder> placeholders = new ArrayList<>();
    private boolean changesRows;
    private boolean unclosedComment;
    private int position;

    SqlText(String source, int start) {
        this.source = source;
        this.start = start;
        this.position = start;
        String token = nextToken();
        keyword = token.equals(";") ? "" : token;
        boolean inHeading = true;
        boolean inTrigger = false;
        String previous = "";
        String beforeThat = "";
        // The body of a trigger has semicolons of its own, and ends with "; END ;".
        while (!token.isEmpty()
                && !(token.equals(";") && (!inTrigger || (previous.equals("END") && beforeThat.equals(";"))))) {
            inTrigger |= inHeading && token.equals("TRIGGER");
            inHeading &= BEFORE_TRIGGER.contains(token);
            changesRows |= CHANGES.contains(token);
            beforeThat = previous;
            previous = token;
            token = nextToken();
        }
        terminated = !token.isEmpty();
        end = position;
    }

    static boolean isComplete(String source) {
        SqlText text = new SqlText(source, 0);
        boolean complete = false;
        for (; text.terminated; text = new SqlText(source, text.end)) {
            complete = true;
        }
        return complete && text.keyword.isEmpty() && !text.unclosedComment;
    }

    String text() {
        return source.substring(start, end);
    }

    /** Tells whether this is an INSERT, UPDATE, DELETE or REPLACE, which is what opens an implicit transaction. */
    boolean isDataChange() {
        return CHANGES.contains(keyword);
    }

    boolean isQuery() {
        return keyword.isEmpty()
                || keyword.equals("SELECT")
                || keyword.equals("VALUES")
                || (keyword.equals("WITH") && !changesRows);
    }

    /** Whether a statement that gives rows may also change the database. */
    boolean mayWrite() {
        return !isQuery();
    }

    /** Returns the text with a literal in place of each parameter. */
    String expand(IntFunction<String> literal) {
        StringBuilder expanded = new StringBuilder();
        int from = start;
        for (Placeholder placeholder : placeholders) {
            expanded.append(source, from, placeholder.from()).append(literal.apply(placeholder.index()));
            from = placeholder.to();
        }
        return expanded.append(source, from, end).toString();
    }

    private static boolean isWordPart(char c) {
        return c >= 128 || c == '_' || c == '$' || Character.isLetterOrDigit(c);
    }

    private boolean skipPast(String terminator, int from) {
        int found = source.indexOf(terminator, from);
        position = found < 0 ? source.length() : found + terminator.length();
        return found >= 0;
    }

    /** Returns a word in capitals or the first character of another token, and at the end the empty string. */
    private String nextToken() {
        while (position < source.length()) {
            if (source.startsWith("--", position)) {
                skipPast("\n", position);
            } else if (source.startsWith("/*", position)) {
                unclosedComment = !skipPast("*/", position + 2);
            } else if (source.charAt(position) <= ' ') {
                position++;
            } else {
                return readToken();
            }
        }
        return "";
    }

    private String readToken() {
        int from = position++;
        char first = source.charAt(from);
        boolean parameter = "?:@$".indexOf(first) >= 0;
        if ("'\"`[".indexOf(first) >= 0) {
            skipPast(first == '[' ? "]" : String.valueOf(first), position);
        } else if (parameter || isWordPart(first)) {
            while (position < source.length()
                    && (first == '?'
                            ? Character.isDigit(source.charAt(position))
                            : isWordPart(source.charAt(position)))) {
                position++;
            }
            if (!parameter) {
                return source.substring(from, position).toUpperCase(Locale.ROOT);
            }
            placeholders.add(new Placeholder(from, position, parameterIndex(source.substring(from, position))));
        }
        return String.valueOf(first);
    }

    private int parameterIndex(String token) {
        if (token.length() > 1 && token.charAt(0) == '?') {
            int number = new BigInteger(token.substring(1))
                    .min(BigInteger.valueOf(MAX_PARAMETER))
                    .intValue();
            parameters.addAll(Collections.nCopies(Math.max(0, number - parameters.size()), null));
            return number - 1;
        }
        int index = token.equals("?") ? -1 : parameters.indexOf(token);
        if (index < 0) {
            parameters.add(token.equals("?") ? null : token);
        }
        return index < 0 ? parameters.size() - 1 : index;
    }
}
