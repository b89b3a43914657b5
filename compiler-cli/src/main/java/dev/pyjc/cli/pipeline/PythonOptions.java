package dev.pyjc.cli.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The values of {@code /py:}, in IronPython's or CPython's spelling, as the options that the launcher takes. */
final class PythonOptions {
    private static final Set<String> SWITCHES = Set.of("-B", "-E", "-I", "-P", "-S", "-b", "-bb", "-q", "-s", "-u");

    /** IronPython options that ask for what is always so here, or for something that only .NET has. */
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "-X:Frames",
            "-X:FullFrames",
            "-X:NoFrames",
            "-X:Tracing",
            "-X:Debug",
            "-X:NoDebug",
            "-X:MTA",
            "-X:PrivateBinding",
            "-X:LightweightScopes",
            "-X:ShowClrExceptions",
            "-X:ExceptionDetail",
            "-X:NoAdaptiveCompilation",
            "-X:EnableProfiler",
            "-X:PassExceptions",
            "-D");

    private static final int SMALLEST_RECURSION_LIMIT = 10;

    final List<String> launcherArguments = new ArrayList<>();
    final List<String> ignored = new ArrayList<>();
    int optimize;

    PythonOptions(List<String> values) {
        Deque<String> words = new ArrayDeque<>();
        values.forEach(value -> words.addAll(List.of(value.strip().split("\\s+", -1))));
        while (!words.isEmpty()) {
            String word = words.remove();
            if (word.startsWith("-X:MaxRecursion")) {
                String attached = word.substring("-X:MaxRecursion".length()).replaceFirst("^[=:]", "");
                addRecursionLimit(attached.isEmpty() ? valueOf(word, words) : attached);
            } else if (word.equals("-O") || word.equals("-OO")) {
                optimize = Math.min(2, optimize + word.length() - 1);
                launcherArguments.add(word);
            } else if (WITHOUT_EFFECT.contains(word)) {
                ignored.add(word);
            } else if (SWITCHES.contains(word)) {
                launcherArguments.add(word);
            } else if (word.startsWith("-W") || (word.startsWith("-X") && !word.startsWith("-X:"))) {
                launcherArguments.add(word.substring(0, 2));
                launcherArguments.add(word.length() > 2 ? word.substring(2) : valueOf(word, words));
            } else {
                throw BuildException.usage("/py: does not know '" + word
                        + "'; it takes -O, -OO, -X:MaxRecursion N, -W FILTER, -X OPTION and "
                        + String.join(" ", new TreeSet<>(SWITCHES)));
            }
        }
    }

    private static String valueOf(String option, Deque<String> words) {
        if (words.isEmpty()) {
            throw BuildException.usage("/py:" + option + " needs a value, as in \"/py:" + option + " VALUE\"");
        }
        return words.remove();
    }

    private void addRecursionLimit(String limit) {
        if (!limit.matches("\\d{1,9}") || Integer.parseInt(limit) < SMALLEST_RECURSION_LIMIT) {
            throw BuildException.usage(
                    "-X:MaxRecursion takes a number from " + SMALLEST_RECURSION_LIMIT + " up, not '" + limit + "'");
        }
        launcherArguments.addAll(List.of("-X", "recursionlimit=" + limit));
    }
}
