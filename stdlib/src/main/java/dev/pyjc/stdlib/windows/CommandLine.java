package dev.pyjc.stdlib.windows;

import java.util.ArrayList;
import java.util.List;

/** Takes a command line of Windows apart. There a program gets one text, while the JDK wants a list. */
final class CommandLine {
    /** An argument as it was written, and as the C library reads it. */
    private record Word(String written, String meant) {}

    private final List<Word> words = new ArrayList<>();

    CommandLine(String line) {
        int position = 0;
        while (position < line.length()) {
            position = isBlank(line.charAt(position)) ? position + 1 : readWord(line, position);
        }
    }

    private static boolean isBlank(char character) {
        return character == ' ' || character == '\t';
    }

    /** Backslashes count only before a quote: each pair is one, and an odd one makes the quote a plain character. */
    private int readWord(String line, int start) {
        StringBuilder meant = new StringBuilder();
        boolean quoted = false;
        int backslashes = 0;
        int position = start;
        while (position < line.length() && (quoted || !isBlank(line.charAt(position)))) {
            char character = line.charAt(position++);
            if (character == '"') {
                meant.setLength(meant.length() - (backslashes + 1) / 2);
            }
            if (character != '"' || backslashes % 2 == 1) {
                meant.append(character);
            } else if (quoted && line.startsWith("\"", position)) {
                meant.append(line.charAt(position++));
            } else {
                quoted = !quoted;
            }
            backslashes = character == '\\' ? backslashes + 1 : 0;
        }
        words.add(new Word(line.substring(start, position), meant.toString()));
        return position;
    }

    /** The arguments as a program will see them. */
    List<String> arguments() {
        return words.stream().map(Word::meant).toList();
    }

    /**
     * The arguments after the program, in pieces that Windows' {@link ProcessBuilder} joins again without adding
     * quotes: it leaves a piece alone if that has no blank, or is in quotes as a whole.
     */
    List<String> verbatimTail() {
        List<String> pieces = new ArrayList<>();
        for (Word word : words.subList(1, words.size())) {
            String text = word.written;
            boolean isEnclosed = text.startsWith("\"") && text.endsWith("\"") && !text.endsWith("\\\"");
            pieces.addAll(isEnclosed || text.contains("  ") ? List.of(text) : List.of(text.split(" ", -1)));
        }
        return pieces;
    }
}
