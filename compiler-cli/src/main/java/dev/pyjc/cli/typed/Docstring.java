package dev.pyjc.cli.typed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A docstring as Javadoc. Descriptions of parameters and results, in Sphinx's or Google's style, become tags. */
final class Docstring {
    private static final String RESULT = "";
    private static final Pattern FIELD = Pattern.compile(":(?:param(?: [^:]+)? \\**([^\\s:]+)|returns?): *(.*)");
    private static final Pattern SECTION = Pattern.compile("(Args|Arguments|Parameters|Returns):");
    private static final Pattern ENTRY = Pattern.compile("(?U)\\**(\\w+)(?: \\(.*?\\))?: *(.*)");

    private final List<String> body = new ArrayList<>();

    /** By the parameter's Python name, or by {@link #RESULT}. */
    private final Map<String, String> tags = new HashMap<>();

    Docstring(String text) {
        List<String> lines = dedented(text);
        for (int start = 0, end; start < lines.size(); start = end) {
            end = start + 1;
            while (end < lines.size() && lines.get(end).startsWith(" ")) {
                end++;
            }
            read(lines.subList(start, end));
        }
    }

    private static List<String> dedented(String text) {
        String[] parts = text.replace("\t", "    ").strip().split("\\R", 2);
        Stream<String> rest =
                parts.length == 1 ? Stream.empty() : parts[1].stripIndent().lines();
        return Stream.concat(Stream.of(parts[0]), rest).toList();
    }

    /** Takes a line, with the indented lines that follow it. */
    private void read(List<String> block) {
        List<String> inner = block.subList(1, block.size());
        String joined = inner.stream().map(String::strip).collect(Collectors.joining(" "));
        Matcher field = FIELD.matcher(block.get(0));
        if (field.matches()) {
            tags.put(Objects.requireNonNullElse(field.group(1), RESULT), (field.group(2) + " " + joined).strip());
        } else if (!SECTION.matcher(block.get(0)).matches() || inner.isEmpty()) {
            body.addAll(block);
        } else if (block.get(0).equals("Returns:")) {
            tags.put(RESULT, joined);
        } else {
            String name = null;
            for (String line : String.join("\n", inner).stripIndent().lines().toList()) {
                Matcher entry = ENTRY.matcher(line);
                name = entry.matches() ? entry.group(1) : name;
                if (name == null) {
                    body.add(line);
                } else {
                    tags.merge(
                            name,
                            entry.matches() ? entry.group(2) : line.strip(),
                            (earlier, more) -> earlier + " " + more);
                }
            }
        }
    }

    /** The comment, with a last paragraph of plain text, and with the tags of a method unless that is null. */
    String render(String indent, String note, JavaMethod method) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : (String.join("\n", body) + "\n\n" + note).split("\n\\s*\n", -1)) {
            if (paragraph.isBlank()) {
                continue;
            }
            boolean laidOut = paragraph.lines().anyMatch(line -> line.matches("( |>>>|[-*] |:).*"));
            if (!lines.isEmpty()) {
                lines.add("");
            }
            String text = escaped(paragraph.stripTrailing());
            (laidOut ? "<pre>\n" + text + "\n</pre>" : lines.isEmpty() ? text : "<p>" + text)
                    .lines()
                    .forEach(lines::add);
        }
        if (method != null) {
            addTags(lines, method);
        }
        return lines.stream()
                .map(line -> (indent + " * " + line).stripTrailing() + "\n")
                .collect(Collectors.joining("", indent + "/**\n", indent + " */\n"));
    }

    private void addTags(List<String> lines, JavaMethod method) {
        List<String> added = new ArrayList<>();
        for (JavaMethod.Parameter parameter : method.parameters()) {
            String text = tags.getOrDefault(parameter.pythonName(), "the argument " + parameter.pythonName());
            added.add("@param " + parameter.name() + " " + escaped(text) + nullness(parameter.type()));
        }
        if (!method.result().equals(JavaType.VOID)) {
            added.add("@return " + escaped(tags.getOrDefault(RESULT, "the result")) + nullness(method.result()));
        }
        if (!added.isEmpty()) {
            lines.add("");
            lines.addAll(added);
        }
    }

    private static String nullness(JavaType type) {
        return type.word().endsWith("?") ? " (may be null)" : "";
    }

    /** Keeps text from being read as markup, as a tag, as a Unicode escape or as the end of the comment. */
    private static String escaped(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}&&[^\n]]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "&#64;")
                .replace("\\", "&#92;")
                .replace("*/", "*&#47;");
    }
}
