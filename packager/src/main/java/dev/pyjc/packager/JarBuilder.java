package dev.pyjc.packager;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * The entries and manifest of a JAR to be written. Entries are sorted and carry a fixed time and no file attributes,
 * so equal content gives equal bytes on any machine.
 */
public final class JarBuilder {
    /** Zip files store local time, so the instant is taken in the local zone, where it reads the same everywhere. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 2, 1, 12, 0);

    private static final String SERVICES = "META-INF/services/";

    private final SortedMap<String, JarItem> items = new TreeMap<>();
    private final Map<String, String> attributes = new TreeMap<>();
    private boolean runsAsScript;

    /** Adds an entry. Of two with one name the first is kept, except that lists of service providers are joined. */
    public void add(String name, JarItem item) throws IOException {
        requireInsideRoot(name);
        JarItem earlier = items.putIfAbsent(name, item);
        if (earlier != null && name.startsWith(SERVICES) && !name.endsWith("/")) {
            Set<String> providers = new LinkedHashSet<>();
            for (JarItem list : List.of(earlier, item)) {
                new String(list.read(), StandardCharsets.UTF_8).lines().forEach(providers::add);
            }
            items.put(name, JarItem.of(String.join("\n", providers) + "\n"));
        }
    }

    /** Adds every entry of another JAR, and takes over its manifest attributes. */
    public void addAll(JarBuilder other) throws IOException {
        for (Map.Entry<String, JarItem> entry : other.items.entrySet()) {
            add(entry.getKey(), entry.getValue());
        }
        other.attributes.forEach(attributes::putIfAbsent);
    }

    static void requireInsideRoot(String name) throws PackagingException {
        if (name.startsWith("/")
                || name.contains("\\")
                || ("/" + name + "/").contains("/../")
                || name.indexOf(':') == 1) {
            throw new PackagingException(
                    "the entry '" + name + "' would lie outside the root of the JAR; rename or remove it");
        }
    }

    /** Removes the entries whose names pass a test. */
    public void removeIf(Predicate<String> unwanted) {
        items.keySet().removeIf(unwanted);
    }

    /** Returns the entries by name. */
    public SortedMap<String, JarItem> items() {
        return Collections.unmodifiableSortedMap(items);
    }

    /** Sets a manifest attribute. A manifest cannot hold line breaks, so they become spaces. */
    public void attribute(String name, String value) {
        attributes.put(name, value.replaceAll("[\\r\\n\\x00]+", " "));
    }

    /** Sets the {@code Class-Path} attribute from paths relative to this JAR, with forward slashes. */
    public void classPath(List<String> paths) {
        attribute(
                "Class-Path",
                paths.stream()
                        .map(path -> URLEncoder.encode(path, StandardCharsets.UTF_8)
                                .replace("+", "%20")
                                .replace("%2F", "/"))
                        .collect(Collectors.joining(" ")));
    }

    /** Makes the file start with a shell script that runs it, so that it works as {@code ./app.jar} too. */
    public void makeRunAsScript() {
        runsAsScript = true;
    }

    boolean runsAsScript() {
        return runsAsScript;
    }

    /** Returns a short text that differs between JARs with different classes. */
    String fingerprint() {
        long hash = 0;
        for (Map.Entry<String, JarItem> entry : items.entrySet()) {
            hash = (hash + entry.getKey().hashCode()) * 0x9e3779b97f4a7c15L
                    + entry.getValue().checksum();
        }
        return Long.toHexString(hash);
    }

    void writeTo(Path file) throws IOException {
        long time = ENTRY_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(file)) {
            if (runsAsScript) {
                out.writePreamble(LaunchScripts.preamble(fingerprint()).getBytes(StandardCharsets.UTF_8));
            }
            write(JarFile.MANIFEST_NAME, JarItem.of(manifest()), time, out);
            for (Map.Entry<String, JarItem> entry : items.entrySet()) {
                write(entry.getKey(), entry.getValue(), time, out);
            }
        }
    }

    private static void write(String name, JarItem item, long time, ZipArchiveOutputStream out) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setTime(time);
        item.write(entry, out);
    }

    private byte[] manifest() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        attributes.forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toByteArray();
    }
}
