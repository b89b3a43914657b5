package dev.pyjc.finder;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Operations on dotted module names. */
public final class ModuleNames {
    private static final Pattern DOTTED = Pattern.compile("(?U)[\\w&&\\D]\\w*+(\\.[\\w&&\\D]\\w*+)*+");

    private ModuleNames() {}

    /** Tells whether a text consists of identifiers joined by dots. */
    public static boolean isValid(String name) {
        return DOTTED.matcher(name).matches();
    }

    /** Returns the package that holds a module, or an empty string. */
    public static String parent(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** Returns the first part of a name. */
    public static String topLevel(String name) {
        int dot = name.indexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    /** Returns the name of the module in a file such as {@code a/b/__init__.py}, or null if it cannot be imported. */
    public static String ofPath(String path) {
        if (!path.endsWith(".py")) {
            return null;
        }
        String stem = path.substring(0, path.length() - (path.endsWith("/__init__.py") ? 12 : 3));
        return stem.contains(".") || stem.isEmpty() ? null : stem.replace('/', '.');
    }

    /** Returns a test for the modules that the patterns name, with their submodules. A {@code *} matches anything. */
    static Predicate<String> matcher(List<String> patterns) {
        if (patterns.isEmpty()) {
            return name -> false;
        }
        String choices = patterns.stream()
                .map(pattern -> Pattern.quote(pattern).replace("*", "\\E.*\\Q"))
                .collect(Collectors.joining("|"));
        return Pattern.compile("(" + choices + ")(\\..*)?").asMatchPredicate();
    }
}
