package dev.pyjc.packager;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out which JDK modules some classes need, from the packages that they name in code or in strings. */
public final class JdkModules {
    private static final Pattern CLASS_NAME =
            Pattern.compile("((?:javax?|jdk|sun|com[./]sun|org[./](?:w3c|xml|ietf))(?:[./][a-z0-9]++)++)[./][A-Z]");

    /** Service providers that no class names, by a package whose users need them. */
    private static final Map<String, String> PROVIDERS =
            Map.of("java.nio.charset", "jdk.charsets", "javax.net.ssl", "jdk.crypto.ec");

    private final Map<String, String> owners = new HashMap<>();
    private final SortedSet<String> needed = new TreeSet<>(Set.of("java.base"));

    public JdkModules() {
        ModuleFinder system = ModuleFinder.ofSystem();
        for (ModuleReference module : system.findAll()) {
            ModuleDescriptor descriptor = module.descriptor();
            descriptor.packages().forEach(name -> owners.put(name, descriptor.name()));
        }
        PROVIDERS.forEach((name, provider) -> system.find(provider).ifPresent(found -> owners.put(name, provider)));
    }

    /** Notes what the classes among some entries need. */
    public void scan(Map<String, JarItem> items) throws IOException {
        for (Map.Entry<String, JarItem> entry : items.entrySet()) {
            if (entry.getKey().endsWith(".class")) {
                Matcher names = CLASS_NAME.matcher(new String(entry.getValue().read(), StandardCharsets.ISO_8859_1));
                while (names.find()) {
                    addOwnerOf(names.group(1).replace('/', '.'));
                }
            }
        }
    }

    /** Notes that a package is used. One outside the JDK is ignored. */
    public void addOwnerOf(String packageName) {
        String owner = owners.get(packageName);
        if (owner != null) {
            needed.add(owner);
        }
    }

    String commaSeparated() {
        return String.join(",", needed);
    }
}
