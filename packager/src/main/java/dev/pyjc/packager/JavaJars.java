package dev.pyjc.packager;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Merges ordinary Java JARs into another, so that they work there as they would on the class path. */
public final class JavaJars {
    private static final Pattern DROPPED = Pattern.compile("(?i)META-INF/(MANIFEST\\.MF|INDEX\\.LIST|SIG-[^/]*"
            + "|[^/]*\\.(SF|RSA|DSA|EC))|(META-INF/versions/\\d+/)?module-info\\.class");
    private static final Pattern LICENCE =
            Pattern.compile("(?i)(META-INF/(maven/.*/)?)?(LICEN[CS]E|NOTICE|COPYING)[^/]*(?<!\\.class)");
    private static final Pattern VERSIONED = Pattern.compile("META-INF/versions/\\d+/(.*)");
    private static final String MULTI_RELEASE = "Multi-Release";

    private JavaJars() {}

    /** Adds a JAR's entries, without its signatures and module descriptor, and with its licences set apart. */
    public static void merge(InputJar source, JarBuilder target) throws IOException {
        boolean multiRelease = Boolean.parseBoolean(source.attribute(MULTI_RELEASE));
        Set<String> taken = new HashSet<>(target.items().keySet());
        for (String name : source.names()) {
            try {
                JarBuilder.requireInsideRoot(name);
            } catch (PackagingException escapes) {
                throw new PackagingException(source.path() + ": " + escapes.getMessage(), escapes);
            }
            Matcher versioned = VERSIONED.matcher(name);
            if (isDropped(name) || (versioned.matches() && (!multiRelease || taken.contains(versioned.group(1))))) {
                continue;
            }
            if (versioned.matches()) {
                target.attribute(MULTI_RELEASE, "true");
            }
            target.add(placeOf(source, name), source.item(name));
        }
    }

    /** Tells whether an entry describes its JAR as a whole, and would be wrong in another. */
    public static boolean isDropped(String name) {
        return DROPPED.matcher(name).matches();
    }

    /** Returns the name of an entry after merging, which differs only for a licence. */
    public static String placeOf(InputJar source, String name) {
        if (!LICENCE.matcher(name).matches()) {
            return name;
        }
        String owner = source.path().getFileName().toString().replaceFirst("\\.jar$", "");
        return "META-INF/licenses/" + owner
                + name.substring(Math.max(0, name.lastIndexOf('/'))).replaceFirst("^/?", "/");
    }
}
