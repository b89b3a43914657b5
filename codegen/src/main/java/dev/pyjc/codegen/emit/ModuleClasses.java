package dev.pyjc.codegen.emit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The classes of one module: the first has the given name, and further ones, {@code Name$1} and so on, follow. */
public final class ModuleClasses {
    private final String internalName;
    private final List<HostClass> parts = new ArrayList<>();

    public ModuleClasses(String className) {
        internalName = className.replace('.', '/');
        parts.add(new HostClass(internalName, 0));
    }

    /** Adds a method that the runtime enters as {@code kind}, or with null one that only generated code calls. */
    public GeneratedMethod add(String nameHint, Emitter body, EntryKind kind) {
        if (parts.get(parts.size() - 1).isFull()) {
            parts.add(new HostClass(internalName + '$' + parts.size(), parts.size()));
        }
        return parts.get(parts.size() - 1).add(nameHint, body, kind);
    }

    /** Returns the class files by binary name. */
    public Map<String, byte[]> finish(String table, String positions) {
        parts.get(0).addText("table", table);
        parts.get(0).addText("positions", positions);
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (HostClass part : parts) {
            classes.put(part.name.replace('/', '.'), part.toBytes());
        }
        return classes;
    }
}
