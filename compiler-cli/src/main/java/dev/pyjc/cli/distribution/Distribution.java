package dev.pyjc.cli.distribution;

import dev.pyjc.finder.StandardLibrary;
import dev.pyjc.packager.InputJar;
import dev.pyjc.packager.JarItem;
import dev.pyjc.runtime.bundle.BundleFormat;
import dev.pyjc.runtime.bundle.SortedTable;
import java.io.Closeable;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The open {@code pyjc.jar}, as the source of everything that a build bundles besides the user's own files. */
public final class Distribution implements StandardLibrary, Closeable {
    /** The part that every program needs. */
    public static final String RUNTIME = "runtime";

    /** The part that Java applications call, which every standalone library carries. */
    public static final String HOSTING = "hosting";

    static final String BUNDLE = "stdlib";
    static final String CATALOG = "META-INF/pyjc/catalog";
    static final String MODULE = "module/";
    static final String PART = "part/";
    static final String UNSUPPORTED = "unsupported/";
    static final String COMPILER_ID = "compiler";

    private final InputJar jar;
    private final SortedTable catalog;
    private final SortedTable index;
    private final Map<String, Component> modules = new HashMap<>();

    private Distribution(InputJar jar) throws IOException {
        this.jar = jar;
        this.catalog = new SortedTable(item(CATALOG).read());
        this.index = new SortedTable(item(BundleFormat.indexResource(BUNDLE)).read());
    }

    /** Opens the JAR that holds the catalog on this tool's class path. */
    public static Distribution open() throws IOException {
        URL catalog = Distribution.class.getClassLoader().getResource(CATALOG);
        if (catalog == null || !(catalog.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException("the compiled standard library is not on the class path; run pyjc from pyjc.jar");
        }
        return new Distribution(
                InputJar.open(Path.of(URI.create(connection.getJarFileURL().toString()))));
    }

    /** Returns the version of pyjc. */
    public static String version() {
        return Objects.requireNonNullElse(Distribution.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** Returns a text that changes whenever generated code might. */
    public String compilerId() {
        return catalog.get(COMPILER_ID);
    }

    /** Returns a part of the runtime: {@link #RUNTIME} or {@link #HOSTING}. */
    public Component part(String name) {
        return Component.decode(catalog.get(PART + name));
    }

    /** Returns a standard module, or null. */
    public Component module(String name) {
        return modules.computeIfAbsent(name, key -> {
            String row = catalog.get(MODULE + key);
            return row == null ? null : Component.decode(row);
        });
    }

    /** Returns an entry that the catalog names. */
    public JarItem item(String entry) throws IOException {
        JarItem item = jar.item(entry);
        if (item == null) {
            throw new IOException(jar.path() + " lacks " + entry + "; install pyjc again");
        }
        return item;
    }

    /** Returns the index row of an entry, or null if it is not a Python source or data file. */
    public String indexRow(String entry) {
        return entry.startsWith(BundleFormat.FILES) ? index.get(entry) : null;
    }

    @Override
    public Entry find(String name) {
        Component module = module(name);
        return module == null
                ? null
                : new Entry(
                        module.kind() == Component.Kind.PACKAGE,
                        module.kind() == Component.Kind.JAVA,
                        module.imports());
    }

    @Override
    public List<String> namesStartingWith(String prefix) {
        return catalog.keysAfter(MODULE + prefix).stream().map(prefix::concat).toList();
    }

    @Override
    public boolean isUnsupported(String name) {
        return catalog.get(UNSUPPORTED + name) != null;
    }

    @Override
    public void close() throws IOException {
        jar.close();
    }
}
