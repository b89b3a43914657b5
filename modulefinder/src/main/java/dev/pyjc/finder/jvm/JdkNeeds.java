package dev.pyjc.finder.jvm;

import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The JDK packages that a program's Python code needs, from which an image's modules are worked out. */
public final class JdkNeeds {
    private static final Pattern DOTTED_NAME = Pattern.compile("\\b(?:javax?|jdk|sun|com|org)(?:\\.\\w++)++");

    /** Service providers, which no import names: a package of each, by a word that its users write. */
    private static final Map<String, String> PROVIDERS = Map.of(
            "Locale", "sun.util.resources.provider",
            "FileSystems", "jdk.nio.zipfs",
            "RandomGenerator", "jdk.random",
            "Charset", "sun.nio.cs.ext",
            "ToolProvider", "com.sun.tools.javac",
            "java.net", "sun.security.ec",
            "java.security", "sun.security.ec");

    private final JavaIndex index;
    private final SortedSet<String> packages = new TreeSet<>();

    public JdkNeeds(JavaIndex index) {
        this.index = index;
    }

    /** Notes the name of a package or class. One that is not the JDK's is ignored, unless it is a provider's. */
    public void addName(String name) {
        String packageName = index.packageOf(name);
        if (index.isJdkPackage(packageName) || PROVIDERS.containsValue(name)) {
            packages.add(PROVIDERS.containsValue(name) ? name : packageName);
        }
    }

    /** Notes what a module names outside its imports too, as in {@code java.sql.Date} after {@code import java}. */
    public void addSource(String text) {
        DOTTED_NAME.matcher(text).results().forEach(match -> addName(match.group()));
        PROVIDERS.forEach((word, provider) -> {
            if (text.contains(word)) {
                addName(provider);
            }
        });
    }

    public SortedSet<String> packages() {
        return packages;
    }
}
