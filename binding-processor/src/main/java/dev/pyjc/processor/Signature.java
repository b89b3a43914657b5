package dev.pyjc.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Python parameter list, as written in an annotation. The markers {@code /} and {@code *} are entries too. */
record Signature(List<Parameter> entries) {
    /** The default that stands for an absent argument. */
    static final String ABSENT = "?";

    /** A name, with its stars if it has any, and the text of its default or null. */
    record Parameter(String name, String fallback) {
        boolean isMarker() {
            return name.equals("/") || name.equals("*");
        }

        boolean isVariadic() {
            return name.startsWith("*");
        }
    }

    static Signature parse(String text) {
        List<Parameter> entries = new ArrayList<>();
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i <= text.length(); i++) {
            char next = i < text.length() ? text.charAt(i) : ',';
            quoted ^= next == '\'';
            if (next == ',' && !quoted) {
                String[] parts = text.substring(start, i).split("=", 2);
                entries.add(new Parameter(parts[0].strip(), parts.length > 1 ? parts[1].strip() : null));
                start = i + 1;
            }
        }
        return new Signature(entries);
    }

    /** Required, positional-only parameters, named after the Java ones. */
    static Signature positional(List<String> javaNames) {
        List<Parameter> entries = new ArrayList<>();
        for (String name : javaNames) {
            String snake = name.replaceAll("([a-z0-9])([A-Z])", "$1_$2").toLowerCase(Locale.ROOT);
            entries.add(new Parameter(safe(snake), null));
        }
        if (!entries.isEmpty()) {
            entries.add(new Parameter("/", null));
        }
        return new Signature(entries);
    }

    /** Java allows some names that are Python keywords. */
    private static String safe(String name) {
        return List.of("from", "in", "is", "as", "def", "global", "lambda", "with", "pass", "del", "raise", "async")
                        .contains(name)
                ? name + "_"
                : name;
    }

    List<Parameter> parameters() {
        return entries.stream().filter(entry -> !entry.isMarker()).toList();
    }

    /** The position of a positional-only parameter, counted from 1, or 0 for any other. */
    int positionOnly(Parameter parameter) {
        int index = entries.indexOf(parameter);
        return index < entries.indexOf(new Parameter("/", null)) ? index + 1 : 0;
    }

    String layout() {
        return entries.stream()
                .map(entry -> entry.name() + (entry.fallback() == null ? "" : "?"))
                .collect(Collectors.joining(" "));
    }

    /** The text for {@code inspect.signature}, which has no way to write an absent default but an ellipsis. */
    String text() {
        return entries.stream()
                .map(entry -> entry.fallback() == null
                        ? entry.name()
                        : entry.name() + "=" + (entry.fallback().equals(ABSENT) ? "..." : entry.fallback()))
                .collect(Collectors.joining(", "));
    }
}
