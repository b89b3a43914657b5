package dev.pyjc.runtime.system;

import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.imports.SourceFiles;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The source of one traceback entry, with the failing operation underlined, for {@link TracebackText}. */
final class SourceExcerpt {
    private static final String MARGIN = "    ";

    /** The lines that the operation spans, without their common indentation. */
    private final List<String> lines;

    private final String text;

    /** The operation's range in {@link #text}. */
    private final int start;

    private final int end;

    /** Relative to {@link #start}, or null. */
    private final OperatorRange operator;

    private SourceExcerpt(List<String> source, int startByte, int endByte) {
        int indent = Integer.MAX_VALUE;
        for (String line : source) {
            indent = line.isEmpty() ? indent : Math.min(indent, indentOf(line));
        }
        lines = new ArrayList<>();
        for (String line : source) {
            lines.add(line.substring(Math.min(indent, line.length())));
        }
        text = String.join("\n", lines);
        int last = lines.size() - 1;
        start = Math.max(0, characters(source.get(0), startByte) - indent);
        end = Math.max(
                start,
                text.length() - lines.get(last).length() + Math.max(0, characters(source.get(last), endByte) - indent));
        operator = OperatorRange.find(text.substring(start, end));
    }

    /** Returns whole lines; none if the source is not at hand. */
    static String of(PyTraceback entry) {
        PyCode code = entry.frame.code();
        String file = code.fileName().toString();
        String first = SourceFiles.line(file, entry.line());
        if (first == null || first.isBlank()) {
            return "";
        }
        Object[] positions = Iteration.toArray(Calls.method(code, "co_positions"));
        int site = Convert.toInt(Attributes.get(entry, "tb_lasti")) / 2;
        PyTuple range = site >= 0 && site < positions.length ? (PyTuple) positions[site] : null;
        if (range == null
                || range.get(2) == Py.NONE
                || range.get(3) == Py.NONE
                || Convert.toInt(range.get(0)) != entry.line()) {
            return MARGIN + first.strip() + "\n";
        }
        List<String> source = new ArrayList<>();
        for (String line : SourceFiles.lines(file, entry.line(), Math.max(entry.line(), Convert.toInt(range.get(1))))) {
            source.add(line.stripTrailing());
        }
        return new SourceExcerpt(source, Convert.toInt(range.get(2)), Convert.toInt(range.get(3))).render();
    }

    private static int indentOf(String line) {
        return line.length() - line.stripLeading().length();
    }

    /** Columns count UTF-8 bytes. */
    private static int characters(String line, int bytes) {
        byte[] encoded = line.getBytes(StandardCharsets.UTF_8);
        return new String(encoded, 0, Math.min(bytes, encoded.length), StandardCharsets.UTF_8).length();
    }

    private String render() {
        StringBuilder out = new StringBuilder();
        boolean underlined = isWorthUnderlining();
        int offset = 0;
        int hidden = 0;
        for (int index = 0; index < lines.size(); index++) {
            if (isSignificant(index) || (isSignificant(index - 1) && isSignificant(index + 1))) {
                out.append(hidden == 0 ? "" : MARGIN + "...<" + hidden + " lines>...\n");
                hidden = 0;
                out.append(MARGIN).append(lines.get(index)).append('\n');
                out.append(underlined ? MARGIN + underline(lines.get(index), offset) + "\n" : "");
            } else {
                hidden++;
            }
            offset += lines.get(index).length() + 1;
        }
        return out.toString();
    }

    /** Underlining adds nothing where the operation is the whole line, or a call that is all the line computes. */
    private boolean isWorthUnderlining() {
        String before = text.substring(0, start);
        String after = text.substring(end);
        if (operator == null) {
            return !before.isBlank() || !after.isBlank();
        }
        boolean isLastCall = text.charAt(start + operator.start()) == '(' && after.matches("\\s*(#.*)?");
        boolean callsName = text.substring(start, start + operator.start()).matches("(?U)\\w+\\s*");
        return !isLastCall || !(before.matches("(?U)\\w+\\s*=\\s*") || (callsName && before.matches("return\\s+")));
    }

    /** The first and last lines are shown, and those around each end of the operator. */
    private boolean isSignificant(int index) {
        return index == 0
                || index == lines.size() - 1
                || (operator != null
                        && (Math.abs(index - lineAt(start + operator.start())) <= 1
                                || Math.abs(index - lineAt(start + operator.end())) <= 1));
    }

    private int lineAt(int position) {
        return text.substring(0, position).split("\n", -1).length - 1;
    }

    private String underline(String line, int offset) {
        StringBuilder marks = new StringBuilder();
        int indent = indentOf(line);
        for (int column = 0; column < line.length() && offset + column < end; column++) {
            int at = offset + column - start;
            boolean strong = operator == null || (at >= operator.start() && at < operator.end());
            String mark = at < 0 || column < indent ? " " : strong ? "^" : "~";
            marks.append(isWide(line.charAt(column)) ? mark + mark : mark);
        }
        return marks.toString();
    }

    /** The main blocks that terminals show two columns wide. A surrogate pair counts as two by its length. */
    private static boolean isWide(char character) {
        return (character >= 0x2E80 && character <= 0xA4CF)
                || (character >= 0xAC00 && character <= 0xD7A3)
                || (character >= 0xFF01 && character <= 0xFF60);
    }
}
