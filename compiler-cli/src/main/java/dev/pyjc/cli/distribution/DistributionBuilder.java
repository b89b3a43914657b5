package dev.pyjc.cli.distribution;

import dev.pyjc.cli.compile.BatchCompiler;
import dev.pyjc.cli.compile.CompileCache;
import dev.pyjc.cli.compile.PackedModule;
import dev.pyjc.finder.ModuleNames;
import dev.pyjc.finder.SourceFile;
import dev.pyjc.packager.InputJar;
import dev.pyjc.packager.JarBuilder;
import dev.pyjc.packager.JarItem;
import dev.pyjc.packager.JavaJars;
import dev.pyjc.packager.OutputFiles;
import dev.pyjc.runtime.bundle.BundleFormat;
import dev.pyjc.runtime.bundle.SortedTable;
import dev.pyjc.runtime.system.Launcher;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes {@code pyjc.jar} from this program's own class path and CPython's library, and {@code pyjc-runtime.jar}, which
 * is the same without the tool. The Maven build runs it.
 */
public final class DistributionBuilder {
    private static final String NATIVE_PREFIX = "dev/pyjc/modules/Native_";
    private static final String OWN_LICENCES = "META-INF/licenses/pyjc/";
    private static final String SERVICES = "META-INF/services/";
    private static final List<String> COMPILER_PACKAGES = List.of(
            "dev/pyjc/parser/", "dev/pyjc/codegen/", "dev/pyjc/runtime/", "dev/pyjc/finder/", "dev/pyjc/cli/compile/");

    private final JarBuilder jar = new JarBuilder();
    private final JavaGraph graph = new JavaGraph(jar.items());
    private final Map<String, String> index = new HashMap<>();
    private final Map<String, String> catalog = new HashMap<>();
    private final List<String> ownServices = new ArrayList<>();
    private final Set<String> usedAtRunTime = new HashSet<>();

    private DistributionBuilder() {}

    /** Takes the CPython artifact, the folder of pyjc's own Python modules, the version and the output folder. */
    public static void main(String[] args) throws IOException {
        DistributionBuilder builder = new DistributionBuilder();
        for (String element : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            builder.addClassPathElement(Path.of(element));
        }
        try (CpythonLibrary cpython = new CpythonLibrary(Path.of(args[0]));
                OutputFiles output = new OutputFiles()) {
            builder.jar.add("META-INF/licenses/cpython/LICENSE.txt", JarItem.of(cpython.licence()));
            SortedMap<String, Path> files = cpython.files();
            files.putAll(CpythonLibrary.filesBelow(Path.of(args[1])));
            files.keySet().removeIf(path -> path.contains("__pycache__/") || path.endsWith(".pyi"));
            builder.addPython(files, new CompileCache(Path.of(args[3], "library-cache")));
            builder.jar.add("dev/pyjc/interop/engine/version.txt", JarItem.of(args[2]));
            builder.addJava();
            builder.finish(cpython.otherModuleNames(), args[2]);
            output.addJar(Path.of(args[3], "pyjc.jar"), builder.jar);
            output.addJar(Path.of(args[3], "pyjc-runtime.jar"), builder.withoutTool());
            output.commit();
        }
    }

    /** A JAR stays open until the process ends, since its entries are copied only when the output is written. */
    private void addClassPathElement(Path element) throws IOException {
        SortedMap<String, JarItem> items = new TreeMap<>();
        if (Files.isRegularFile(element)) {
            InputJar input = InputJar.open(element);
            for (String name : input.names()) {
                items.put(JavaJars.placeOf(input, name), input.item(name));
            }
        } else {
            for (Map.Entry<String, Path> file :
                    CpythonLibrary.filesBelow(element).entrySet()) {
                items.put(file.getKey(), JarItem.of(Files.readAllBytes(file.getValue())));
            }
        }
        items.keySet()
                .removeIf(name -> name.endsWith("/")
                        || JavaJars.isDropped(name)
                        || name.matches("META-INF/(maven|versions|native-image)/.*"));
        for (Map.Entry<String, JarItem> item : items.entrySet()) {
            boolean ownClass = item.getKey().matches("dev/pyjc/(runtime|stdlib|parser|codegen)/.*\\.class");
            jar.add(
                    item.getKey(),
                    ownClass ? JarItem.of(MethodPadding.apply(item.getValue().read())) : item.getValue());
        }
        if (Files.isDirectory(element) || items.keySet().stream().anyMatch(name -> name.startsWith("dev/pyjc/"))) {
            items.keySet().stream().filter(name -> name.startsWith(SERVICES)).forEach(ownServices::add);
        } else {
            graph.addLibrary(List.copyOf(items.keySet()));
        }
    }

    private String compilerId() {
        String checksums = COMPILER_PACKAGES.stream()
                .flatMap(prefix -> entriesBelow(prefix).stream())
                .map(entry -> entry + jar.items().get(entry).checksum())
                .collect(Collectors.joining());
        return System.getProperty(
                "pyjc.compiler.id", CompileCache.digest(List.of(checksums.getBytes(StandardCharsets.UTF_8))));
    }

    private List<String> entriesBelow(String prefix) {
        return List.copyOf(
                jar.items().subMap(prefix, prefix + Character.MAX_VALUE).keySet());
    }

    private void addPython(SortedMap<String, Path> files, CompileCache cache) throws IOException {
        catalog.put(Distribution.COMPILER_ID, compilerId());
        Map<String, Component> components = new HashMap<>();
        List<SourceFile> sources = files.entrySet().stream()
                .filter(file -> ModuleNames.ofPath(file.getKey()) != null)
                .map(file -> new SourceFile(file.getKey(), file.getValue()))
                .toList();
        List<String> errors = new ArrayList<>();
        try (BatchCompiler compiler =
                new BatchCompiler(BundleFormat.LIBRARY_ROOT, 0, compilerId(), cache, path -> {})) {
            compiler.analyze(sources);
            for (SourceFile source : sources) {
                PackedModule module = compiler.resultFor(source);
                if (module.analysis().error() != null) {
                    errors.add(source.path() + ": " + module.analysis().error());
                }
                components.put(ModuleNames.ofPath(source.path()), addModule(source.path(), module));
                files.remove(source.path());
            }
        }
        if (!errors.isEmpty()) {
            throw new IOException("the standard library does not compile:\n" + String.join("\n", errors));
        }
        for (Map.Entry<String, Path> file : files.entrySet()) {
            addData(file.getKey(), file.getValue(), components);
        }
        components.forEach((name, component) -> catalog.put(Distribution.MODULE + name, component.encode()));
    }

    private Component addModule(String path, PackedModule module) throws IOException {
        String entry = BundleFormat.LIBRARY_ROOT + "/" + path;
        index.put(entry, module.addTo(jar, entry, true));
        List<String> entries = new ArrayList<>(module.classes().keySet());
        entries.add(entry);
        Component.Kind kind = path.endsWith("/__init__.py") ? Component.Kind.PACKAGE : Component.Kind.MODULE;
        return new Component(kind, module.analysis().imports(), entries);
    }

    /** A data file goes wherever the nearest package above it goes. */
    private void addData(String path, Path file, Map<String, Component> components) throws IOException {
        String entry = BundleFormat.LIBRARY_ROOT + "/" + path;
        JarItem item = JarItem.of(Files.readAllBytes(file));
        jar.add(entry, item);
        index.put(entry, Long.toString(item.size()));
        String owner = path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
        while (!owner.isEmpty() && !components.containsKey(owner)) {
            owner = ModuleNames.parent(owner);
        }
        if (owner.isEmpty()) {
            throw new IOException("the data file " + file + " is in no package");
        }
        components.get(owner).entries().add(entry);
    }

    private void addJava() throws IOException {
        List<String> runtimeRoots = new ArrayList<>(entriesBelow("dev/pyjc/runtime/"));
        runtimeRoots.addAll(entriesBelow(OWN_LICENCES));
        runtimeRoots.addAll(entriesBelow("META-INF/licenses/cpython/"));
        Map<String, String> nativeModules = new TreeMap<>();
        for (String entry : entriesBelow(NATIVE_PREFIX)) {
            nativeModules.put(entry.substring(NATIVE_PREFIX.length(), entry.lastIndexOf('.')), entry);
            Set<String> named = new ClassReferences(jar.items().get(entry).read()).classes;
            if (named.stream()
                    .noneMatch(name -> name.startsWith("dev/pyjc/stdlib/") || name.startsWith("dev/pyjc/interop/"))) {
                runtimeRoots.add(entry);
            }
        }
        SortedSet<String> runtime = graph.closure(runtimeRoots, Set.of());
        addJavaComponent(Distribution.PART + Distribution.RUNTIME, runtime);
        addJavaComponent(Distribution.PART + Distribution.HOSTING, graph.closure(hostingRoots(), runtime));
        nativeModules.forEach((name, entry) -> {
            addJavaComponent(Distribution.MODULE + name, graph.closure(List.of(entry), runtime));
            index.put(BundleFormat.NATIVE + name, "");
        });
    }

    private List<String> hostingRoots() throws IOException {
        List<String> roots = new ArrayList<>(entriesBelow("dev/pyjc/api/"));
        roots.addAll(entriesBelow("dev/pyjc/interop/"));
        for (String service : ownServices) {
            roots.add(service);
            new String(jar.items().get(service).read(), StandardCharsets.UTF_8)
                    .lines()
                    .map(provider -> provider.strip().replace('.', '/') + ".class")
                    .filter(jar.items()::containsKey)
                    .forEach(roots::add);
        }
        return roots;
    }

    private void addJavaComponent(String key, SortedSet<String> entries) {
        usedAtRunTime.addAll(entries);
        catalog.put(key, new Component(Component.Kind.JAVA, graph.importsOf(entries), List.copyOf(entries)).encode());
    }

    private void finish(Set<String> cpythonModules, String version) throws IOException {
        for (String name : cpythonModules) {
            if (!catalog.containsKey(Distribution.MODULE + name)) {
                catalog.put(Distribution.UNSUPPORTED + name, "");
            }
        }
        index.put(BundleFormat.SETTING + BundleFormat.FORMAT, Integer.toString(BundleFormat.VERSION));
        jar.add(Distribution.CATALOG, JarItem.of(SortedTable.encode(catalog)));
        jar.add(BundleFormat.indexResource(Distribution.BUNDLE), JarItem.of(SortedTable.encode(index)));
        jar.add(BundleFormat.INDEX_LIST, JarItem.of(Distribution.BUNDLE + "\n"));
        jar.attribute("Main-Class", "dev.pyjc.cli.Main");
        jar.attribute("Implementation-Title", "pyjc");
        jar.attribute("Implementation-Version", version);
        RuntimeManifest.ATTRIBUTES.forEach(jar::attribute);
    }

    private JarBuilder withoutTool() throws IOException {
        usedAtRunTime.addAll(List.of(BundleFormat.INDEX_LIST, BundleFormat.indexResource(Distribution.BUNDLE)));
        JarBuilder runtime = new JarBuilder();
        runtime.attribute("Main-Class", Launcher.class.getName());
        runtime.addAll(jar);
        runtime.removeIf(entry -> !entry.startsWith(BundleFormat.FILES) && !usedAtRunTime.contains(entry));
        return runtime;
    }
}
