package dev.pyjc.runtime.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The arguments of the {@code python} command: options, then what to run, then that program's arguments. */
final class PythonCommand {
    static final String USAGE = "usage: python [option] ... [-c cmd | -m mod | file | -] [arg] ...\n";
    static final String HELP = USAGE + """
            -b     : warn when bytes are compared with or converted to str (-bb: raise)
            -c cmd : run the program in the string
            -E     : ignore the PYTHON* environment variables
            -h     : print this help
            -i     : go on interactively after the program
            -I     : isolate from the environment (implies -E, -P and -s)
            -m mod : run a module as the program
            -O     : drop assert statements (-OO: docstrings too)
            -P     : do not put the program's folder on sys.path
            -u     : do not buffer stdout and stderr
            -V     : print the version
            -W arg : add a warning filter, as action:message:category:module:lineno
            -x     : skip the first line of the file
            -X opt : set an option: dev, utf8, int_max_str_digits=N, recursionlimit=N, ...
            """;

    final InterpreterOptions options = new InterpreterOptions();

    /** The letter of the option that says what to run ('c' or 'm') or to print ('h' or 'V'); 0 for a file. */
    char mode;

    /** The code, the module or the file; null or "-" for standard input. */
    String target;

    boolean skipsFirstLine;

    /** Reads the arguments; an IllegalArgumentException says what is wrong with them. */
    void parse(List<String> arguments) {
        options.originalArguments.addAll(arguments);
        int next = readOptions(arguments);
        if (mode != 0) {
            options.argv.add("-" + mode);
        } else if (next < arguments.size()) {
            target = arguments.get(next);
        }
        options.argv.addAll(arguments.subList(next, arguments.size()));
    }

    /** Returns the index of the first argument that is not an option. */
    int readOptions(List<String> arguments) {
        int next = 0;
        while (mode == 0 && next < arguments.size() && isOption(arguments.get(next))) {
            String word = arguments.get(next++);
            if (word.equals("--")) {
                break;
            }
            if (word.startsWith("--")) {
                word = shortForm(word);
            }
            for (int i = 1; i < word.length(); i++) {
                char letter = word.charAt(i);
                if ("cmWX".indexOf(letter) < 0) {
                    setFlag(letter);
                    continue;
                }
                if (i + 1 == word.length() && next == arguments.size()) {
                    throw new IllegalArgumentException("Argument expected for the -" + letter + " option");
                }
                setValue(letter, i + 1 < word.length() ? word.substring(i + 1) : arguments.get(next++));
                break;
            }
        }
        return next;
    }

    private static boolean isOption(String word) {
        return word.length() > 1 && word.charAt(0) == '-';
    }

    private static String shortForm(String word) {
        return switch (word) {
            case "--help" -> "-h";
            case "--version" -> "-V";
            default -> throw new IllegalArgumentException("Unknown option: " + word);
        };
    }

    private void setFlag(char letter) {
        switch (letter) {
            case 'b' -> options.bytesWarning++;
            case 'E' -> options.ignoreEnvironment = true;
            case 'h', '?' -> mode = 'h';
            case 'i' -> {
                options.inspect = true;
                options.interactive = true;
            }
            case 'I' -> {
                options.isolated = true;
                options.ignoreEnvironment = true;
                options.safePath = true;
                options.noUserSite = true;
            }
            case 'O' -> options.optimize++;
            case 'P' -> options.safePath = true;
            case 'q' -> options.quiet = true;
            case 's' -> options.noUserSite = true;
            case 'S' -> options.noSite = true;
            case 'u' -> options.unbuffered = true;
            case 'v' -> options.verbose++;
            case 'V' -> mode = 'V';
            case 'x' -> skipsFirstLine = true;
            case 'B' -> {
                // Not writing bytecode files is the default.
            }
            default -> throw new IllegalArgumentException("Unknown option: -" + letter);
        }
    }

    private void setValue(char letter, String value) {
        if (letter == 'W') {
            options.warnOptions.add(value);
        } else if (letter == 'X') {
            int equals = value.indexOf('=');
            options.extended.put(
                    equals < 0 ? value : value.substring(0, equals), equals < 0 ? null : value.substring(equals + 1));
        } else {
            mode = letter;
            target = value;
        }
    }

    /** Adds what the environment and the {@code -X} options say. */
    void complete() {
        options.ownsProcess = true;
        options.unbuffered |= options.environment("PYTHONUNBUFFERED") != null;
        options.safePath |= options.environment("PYTHONSAFEPATH") != null;
        options.inspect |= options.environment("PYTHONINSPECT") != null;
        String optimize = options.environment("PYTHONOPTIMIZE");
        if (optimize != null && !optimize.equals("0")) {
            options.optimize = Math.max(options.optimize, optimize.equals("2") ? 2 : 1);
        }
        options.recursionLimit = number("recursionlimit", "PYJC_RECURSION_LIMIT", options.recursionLimit);
        options.maxStrDigits = number("int_max_str_digits", "PYTHONINTMAXSTRDIGITS", options.maxStrDigits);
        if (options.maxStrDigits != 0 && options.maxStrDigits < 640) {
            throw new IllegalArgumentException("int_max_str_digits: invalid limit; must be >= 640 or 0 for unlimited.");
        }
        List<String> filters = new ArrayList<>();
        if (options.devMode()) {
            filters.add("default");
        }
        String fromEnvironment = options.environment("PYTHONWARNINGS");
        if (fromEnvironment != null) {
            Collections.addAll(filters, fromEnvironment.split(","));
        }
        options.warnOptions.addAll(0, filters);
        if (options.bytesWarning > 0) {
            options.warnOptions.add((options.bytesWarning > 1 ? "error" : "default") + "::BytesWarning");
        }
    }

    private int number(String option, String variable, int fallback) {
        String text = options.setting(option, variable);
        try {
            return text == null ? fallback : Integer.parseUnsignedInt(text);
        } catch (NumberFormatException invalid) {
            throw new IllegalArgumentException(option + ": invalid limit '" + text + "'; give a whole number", invalid);
        }
    }
}
