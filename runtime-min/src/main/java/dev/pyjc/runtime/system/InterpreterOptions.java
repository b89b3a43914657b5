package dev.pyjc.runtime.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How an interpreter is set up: what the {@code python} command takes as options. Fill it before {@link Interpreter#open}. */
public final class InterpreterOptions {
    static final int DEFAULT_MAX_STR_DIGITS = 4300;

    /** {@code sys.argv}. */
    public final List<String> argv = new ArrayList<>();

    /** The arguments of the command line as they were given. */
    public final List<String> originalArguments = new ArrayList<>();

    /** The folders that come before the library on {@code sys.path}. */
    public final List<String> searchPath = new ArrayList<>();

    /** The values of {@code -W}. */
    public final List<String> warnOptions = new ArrayList<>();

    /** The values of {@code -X}; an option without a value maps to null. */
    public final Map<String, String> extended = new LinkedHashMap<>();

    /** Where Java imports find their classes, or null for the loader of the runtime. */
    public ClassLoader classLoader;

    public int recursionLimit = 1000;
    public int maxStrDigits = DEFAULT_MAX_STR_DIGITS;
    public int optimize;
    public int verbose;
    public int bytesWarning;
    public boolean unbuffered;
    public boolean isolated;
    public boolean ignoreEnvironment;
    public boolean safePath;
    public boolean noSite;
    public boolean noUserSite;
    public boolean quiet;
    public boolean inspect;
    public boolean interactive;

    /** Whether this interpreter is the whole process, and so may take over the process's signals. */
    public boolean ownsProcess;

    /** A PYTHON* environment variable; null if it is unset or empty, or if {@code -E} is in force. */
    public String environment(String name) {
        String value = ignoreEnvironment ? null : System.getenv(name);
        return value == null || value.isEmpty() ? null : value;
    }

    /** The value of an {@code -X} option ("1" if it has none), else of the environment variable, else null. */
    public String setting(String option, String variable) {
        if (extended.containsKey(option)) {
            String value = extended.get(option);
            return value == null ? "1" : value;
        }
        return environment(variable);
    }

    /** Whether the {@link #setting} is present and not "0". */
    public boolean isOn(String option, String variable) {
        String value = setting(option, variable);
        return value != null && !value.equals("0");
    }

    public boolean devMode() {
        return setting("dev", "PYTHONDEVMODE") != null;
    }
}
