package dev.pyjc.cli.typed;

import dev.pyjc.finder.SourceFile;
import dev.pyjc.packager.JarBuilder;
import dev.pyjc.packager.JarItem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** The typed classes of one library, as entries for its JAR and for its sources JAR. */
public final class TypedClasses {
    private final JarBuilder classes = new JarBuilder();
    private final JarBuilder sources = new JarBuilder();
    private boolean awaits;

    /**
     * Generates the classes.
     *
     * @param bundle the name of the library's index
     * @param modules every module whose classes and functions may appear in Java, by name
     * @param published the modules that get a class of their own
     * @throws IOException if a source cannot be read, or a class would be too large
     */
    public TypedClasses(String javaPackage, String bundle, Map<String, SourceFile> modules, List<String> published)
            throws IOException {
        LibraryPlanner planner = new LibraryPlanner(new ModuleIndex(modules), javaPackage);
        planner.plan(published);
        Registry registry = new Registry(javaPackage, bundle, planner.numberedClasses());
        Set<String> names =
                planner.allClasses().stream().map(model -> model.name).collect(Collectors.toSet());
        for (JavaClass model : planner.allClasses()) {
            try {
                byte[] classFile = new ClassFileWriter(model, registry).write();
                add(model.type.erased().getInternalName(), classFile, new SourceWriter(registry, names).write(model));
            } catch (MethodTooLargeException | ClassTooLargeException tooLarge) {
                throw new IOException(
                        model.place + " has too many public members for one Java class; split it, or"
                                + " list fewer names in __all__",
                        tooLarge);
            }
            awaits |=
                    model.methods().stream().anyMatch(method -> method.action().equals("await"));
        }
        add(
                registry.internalName(),
                ClassFileWriter.write(registry),
                new SourceWriter(registry, names).writeRegistry());
    }

    /** Tells whether a text can be the package of typed classes. */
    public static boolean isUsablePackage(String name) {
        return JavaNames.isPackage(name)
                && !name.matches("(java|pyjc)(\\..*)?|dev\\.pyjc\\.(api|interop|runtime|stdlib)(\\..*)?");
    }

    private void add(String internalName, byte[] classFile, String source) throws IOException {
        classes.add(internalName + ".class", JarItem.of(classFile));
        sources.add(internalName + ".java", JarItem.of(source));
    }

    public JarBuilder classes() {
        return classes;
    }

    public JarBuilder sources() {
        return sources;
    }

    /** Tells whether a method runs a coroutine, for which the library needs {@code asyncio}. */
    public boolean needsEventLoop() {
        return awaits;
    }
}
