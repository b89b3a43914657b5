package dev.pyjc.runtime.bundle;

import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A read-only file or folder inside a JAR. A module whose source was left out is an empty file. */
public final class BundledFile {
    private final Bundle[] bundles;
    private final String entry;
    private final Bundle owner;
    private final String row;

    private BundledFile(Bundle[] bundles, String entry, Bundle owner, String row) {
        this.bundles = bundles;
        this.entry = entry;
        this.owner = owner;
        this.row = row;
    }

    /** Looks up the name of a JAR entry, without a trailing slash. Returns null if no bundle has it. */
    static BundledFile find(Bundle[] bundles, String entry) {
        for (Bundle bundle : bundles) {
            String row = bundle.index.get(entry);
            if (row != null || bundle.index.hasPrefix(entry + "/")) {
                return new BundledFile(bundles, entry, bundle, row);
            }
        }
        return null;
    }

    public boolean isDirectory() {
        return row == null;
    }

    public long size() {
        if (!hasContent()) {
            return 0;
        }
        int space = row.indexOf(' ');
        return Long.parseLong(space < 0 ? row : row.substring(0, space));
    }

    /** Tells whether there are bytes to read, which is not so for a folder or a module built without source. */
    public boolean hasContent() {
        return row != null && !row.startsWith(BundleFormat.NO_SOURCE);
    }

    /** Returns the whole content in a new array. */
    public byte[] read() {
        byte[] content = hasContent() ? owner.reader.read(entry) : new byte[0];
        if (content == null) {
            throw new IllegalStateException(entry + " is listed in the JAR's index but is not on the class path");
        }
        return content;
    }

    /** Returns the sorted names in this folder. */
    public List<String> list() {
        Set<String> names = new TreeSet<>();
        for (Bundle bundle : bundles) {
            for (String below : bundle.index.keysAfter(entry + "/")) {
                int slash = below.indexOf('/');
                names.add(slash < 0 ? below : below.substring(0, slash));
            }
        }
        return new ArrayList<>(names);
    }

    /** Returns the compiled form of this file, or null if it has none. */
    PyCode code(String fileName) {
        int space = row == null ? -1 : row.indexOf(' ');
        if (space < 0) {
            return null;
        }
        ClassPreloader.noteModule();
        String className = row.substring(space + 1);
        return PyCode.load(owner.loaderFor(className), className, PyStr.of(fileName));
    }
}
