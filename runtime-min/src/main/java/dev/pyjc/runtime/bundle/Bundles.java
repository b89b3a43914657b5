package dev.pyjc.runtime.bundle;

import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.system.Interpreter;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The bundled files that one interpreter sees. All bundles appear as one tree below the path of the first JAR, such as
 * {@code /opt/app.jar/pyjc/lib/json/decoder.py}, so a package is whole even if two libraries each carry a part of it.
 */
public final class Bundles {
    private volatile Bundle[] bundles = new Bundle[0];

    /** The path of the first JAR, with a trailing separator. */
    private volatile String location;

    /** Finds the bundles on the runtime's class path. */
    public Bundles() {
        for (String name : ClassPathReader.RUNTIME.bundleNames()) {
            add(name, ClassPathReader.RUNTIME, false);
        }
    }

    /** Returns the bundles of the current interpreter. */
    public static Bundles current() {
        return Interpreter.current().state(Bundles.class);
    }

    /**
     * Puts a bundle before the others. A library calls this for its own bundle before {@link #roots} is read, since
     * shading keeps only one JAR's list of bundles.
     */
    public void mount(String name, ClassLoader loader) {
        boolean shared = loader == ClassPathReader.RUNTIME.loader;
        add(name, shared ? ClassPathReader.RUNTIME : new ClassPathReader(loader), true);
    }

    private synchronized void add(String name, ClassPathReader reader, boolean first) {
        List<Bundle> all = new ArrayList<>();
        for (Bundle bundle : bundles) {
            if (!bundle.name.equals(name)) {
                all.add(bundle);
            }
        }
        all.add(first ? 0 : all.size(), new Bundle(name, reader));
        if (location == null) {
            location = reader.locationOf(BundleFormat.indexResource(name)) + File.separatorChar;
        }
        bundles = all.toArray(new Bundle[0]);
    }

    /** Returns the entries for {@code sys.path}, the standard library's last. There are none outside a JAR. */
    public List<String> roots() {
        List<String> roots = new ArrayList<>();
        for (Bundle bundle : bundles) {
            for (String root : BundleFormat.lines(bundle.setting(BundleFormat.ROOTS))) {
                roots.add(pathOf(root));
            }
        }
        if (location != null) {
            roots.add(pathOf(BundleFormat.LIBRARY_ROOT));
        }
        return roots;
    }

    private String pathOf(String entry) {
        return location + entry.replace('/', File.separatorChar);
    }

    /** Tells whether a path lies inside the JAR, whether or not there is such a file. */
    public boolean covers(String absolutePath) {
        return location != null && absolutePath.startsWith(location) && entryOf(absolutePath) != null;
    }

    /** Tells whether a path lies in the bundled standard library. */
    public boolean isStandard(String absolutePath) {
        return location != null && absolutePath.startsWith(pathOf(BundleFormat.LIBRARY_ROOT + "/"));
    }

    /** Returns the bundled file or folder at a path, or null. */
    public BundledFile find(String absolutePath) {
        String entry = location != null && absolutePath.startsWith(location) ? entryOf(absolutePath) : null;
        return entry == null ? null : BundledFile.find(bundles, entry);
    }

    /** Returns the precompiled code of the source file at a path, or null. */
    public PyCode code(String absolutePath) {
        BundledFile file = find(absolutePath);
        return file == null ? null : file.code(absolutePath);
    }

    /** Returns the JAR entry that a path below the location stands for, or null if it leaves the bundled tree. */
    private String entryOf(String path) {
        String entry = path.substring(location.length()).replace(File.separatorChar, '/') + "/";
        if (entry.contains("./") || entry.contains("//")) {
            entry = normalize(entry);
        }
        return entry.startsWith(BundleFormat.FILES) ? entry.substring(0, entry.length() - 1) : null;
    }

    private static String normalize(String entry) {
        StringBuilder normal = new StringBuilder();
        for (String part : entry.split("/", -1)) {
            if (part.equals("..")) {
                if (normal.length() == 0) {
                    return "";
                }
                normal.setLength(normal.lastIndexOf("/", normal.length() - 2) + 1);
            } else if (!part.isEmpty() && !part.equals(".")) {
                normal.append(part).append('/');
            }
        }
        return normal.toString();
    }

    /** Returns the names of the bundled modules that are written in Java. */
    public List<String> nativeModules() {
        Set<String> names = new TreeSet<>();
        for (Bundle bundle : bundles) {
            names.addAll(bundle.index.keysAfter(BundleFormat.NATIVE));
        }
        return new ArrayList<>(names);
    }

    /** Tells whether a module belongs to the standard library but was not bundled. */
    public boolean leftOut(String module) {
        for (Bundle bundle : bundles) {
            if (bundle.index.get(BundleFormat.OMITTED + module) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the names for which {@link #leftOut} holds. */
    public List<String> leftOutModules() {
        List<String> names = new ArrayList<>();
        for (Bundle bundle : bundles) {
            names.addAll(bundle.index.keysAfter(BundleFormat.OMITTED));
        }
        return names;
    }

    /** Returns one of the first bundle's settings, which {@link BundleFormat} lists, or null. */
    public String setting(String key) {
        Bundle[] all = bundles;
        return all.length == 0 ? null : all[0].setting(key);
    }

    /** Returns a resource of the loader of a compiled module, or null. */
    public static byte[] resource(ClassLoader loader, String name) {
        if (loader instanceof ModuleClassLoader own) {
            return own.reader.read(name);
        }
        return (loader == ClassPathReader.RUNTIME.loader ? ClassPathReader.RUNTIME : new ClassPathReader(loader))
                .read(name);
    }
}
