package dev.pyjc.cli;

import dev.pyjc.cli.pipeline.BuildException;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Rewrites flags such as {@code /out:app} as {@code --out=app}, telling them apart from absolute paths. */
final class PycFlags {
    private static final Pattern FLAG =
            Pattern.compile("(?s)(/|--|-)([\\w?][\\w-]*)(?:[:=](.*))?", Pattern.UNICODE_CHARACTER_CLASS);

    /** Short forms, and the spellings of the older {@code pyc.py}. */
    private static final Map<String, String> ALIASES = Map.of(
            "?", "help",
            "h", "help",
            "r", "reference",
            "t", "target",
            "fileinfoproduct", "productname",
            "fileinfoproductversion", "productversion",
            "fileinfocopyright", "copyright");

    private final CommandSpec command;

    PycFlags(CommandSpec command) {
        this.command = command;
    }

    List<String> translate(List<String> arguments) {
        List<String> flags = new ArrayList<>();
        List<String> files = new ArrayList<>(List.of("--"));
        Deque<String> rest = new ArrayDeque<>(arguments);
        while (!rest.isEmpty()) {
            String argument = rest.remove();
            Matcher flag = FLAG.matcher(argument);
            if (argument.equals("--")) {
                files.addAll(rest);
                rest.clear();
            } else if (flag.matches() && (find(flag.group(2)) != null || !new File(argument).exists())) {
                flags.add(longForm(flag, rest));
            } else {
                files.add(argument);
            }
        }
        flags.addAll(files);
        return flags;
    }

    private static String normalize(String spelling) {
        String name = spelling.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
        return ALIASES.getOrDefault(name, name);
    }

    private OptionSpec find(String spelling) {
        return command.optionsMap().get("--" + normalize(spelling));
    }

    private String longForm(Matcher flag, Deque<String> rest) {
        String written = flag.group(1) + flag.group(2);
        OptionSpec option = find(flag.group(2));
        if (option == null) {
            throw BuildException.usage("unknown flag " + written + suggestion(flag));
        }
        String value = flag.group(3);
        if (option.arity().max() == 0) {
            if (value != null) {
                throw BuildException.usage(written + " takes no value; write it alone");
            }
            return option.longestName();
        }
        if (value == null && flag.group(1).equals("--")) {
            value = rest.poll();
        }
        if (value == null || value.isEmpty()) {
            String separator = flag.group(1).equals("--") ? "=" : ":";
            throw BuildException.usage(written + " needs a value, as in " + written + separator + option.paramLabel());
        }
        boolean valueFollows = option.longestName().equals("--py") && value.matches("-X:MaxRecursion|-X|-W");
        if (valueFollows && !rest.isEmpty() && !FLAG.matcher(rest.peek()).matches()) {
            value += " " + rest.remove();
        }
        return option.longestName() + "=" + value;
    }

    private String suggestion(Matcher flag) {
        String name = normalize(flag.group(2));
        String closest = command.optionsMap().keySet().stream()
                .filter(known -> known.startsWith("--"))
                .map(known -> known.substring(2))
                .min(Comparator.comparingInt(known -> distance(name, known)))
                .orElseThrow();
        boolean near = distance(name, closest) <= Math.max(2, name.length() / 3);
        return near ? "; did you mean " + flag.group(1) + closest + "?" : "";
    }

    /** Counts the edits between two names, where a swap of neighbours or a missing end counts as one. */
    private static int distance(String typed, String known) {
        if (typed.length() > 2 && known.startsWith(typed)) {
            return 1;
        }
        int[][] edits = new int[typed.length() + 1][known.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = 0; j <= known.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (typed.charAt(i - 1) == known.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == known.charAt(j - 2)
                        && typed.charAt(i - 2) == known.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[typed.length()][known.length()];
    }
}
