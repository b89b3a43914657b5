package dev.pyjc.finder;

import java.util.Locale;

/**
 * Something to tell the author of a program.
 *
 * @param file the source file that it concerns, or an empty string
 * @param line the line in that file, or 0
 */
public record Diagnostic(Severity severity, String file, int line, String message) {
    /** How serious a diagnostic is. Only errors fail a build. */
    public enum Severity {
        NOTE,
        WARNING,
        ERROR
    }

    /** Returns a diagnostic that concerns no file. */
    public static Diagnostic general(Severity severity, String message) {
        return new Diagnostic(severity, "", 0, message);
    }

    /** Returns the form that editors and CI logs link: {@code file:line: severity: message}. */
    public String render() {
        String place = file.isEmpty() ? "pyjc" : line > 0 ? file + ":" + line : file;
        return place + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
