package dev.pyjc.finder;

import dev.pyjc.finder.FoundModule.Origin;
import dev.pyjc.finder.imports.ImportSite;
import dev.pyjc.finder.imports.Need;
import dev.pyjc.finder.jvm.JavaIndex;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Follows imports from a set of starting points. A package outside the standard library is taken whole, so that
 * plugins and computed imports work; of the standard library, only what is imported is taken.
 */
public final class ModuleFinder {
    /** Standard tools for developers, which other standard modules import only inside their help and debug features. */
    private static final Set<String> DEVELOPER_TOOLS =
            Set.of("pydoc", "pdb", "doctest", "unittest", "_pyrepl", "webbrowser", "profile", "cProfile", "trace");

    private record Request(String name, Reach reach, boolean mustExist) {}

    private final StandardLibrary library;
    private final SourceAnalyzer analyzer;
    private final FinderOptions options;
    private final Predicate<String> excluded;
    private final ModuleLocator locator;
    private final PackageContents contents;
    private final InstalledDistributions distributions;
    private final ImportProblems problems;
    private final JavaImports java;

    private final Map<String, Optional<FoundModule>> located = new HashMap<>();
    private final Deque<Request> imports = new ArrayDeque<>();
    private final Deque<Request> members = new ArrayDeque<>();
    private final Set<FoundModule> unread = new LinkedHashSet<>();
    private final SortedMap<String, FoundModule> modules = new TreeMap<>();
    private final SortedMap<String, SourceFile> data = new TreeMap<>();

    public ModuleFinder(
            SearchPath path,
            StandardLibrary library,
            List<ForeignModules> foreign,
            JavaIndex javaIndex,
            SourceAnalyzer analyzer,
            FinderOptions options) {
        this.library = library;
        this.analyzer = analyzer;
        this.options = options;
        this.excluded = ModuleNames.matcher(options.excludes());
        this.locator = new ModuleLocator(path, library, foreign);
        this.contents = new PackageContents(path, options.ignored());
        this.distributions = new InstalledDistributions(path, contents);
        this.problems = new ImportProblems(library);
        this.java = new JavaImports(javaIndex);
    }

    /** Starts from the main script. It is known as {@code __main__}, whatever its file is called. */
    public void addScript(SourceFile script) {
        FoundModule main = new FoundModule("__main__", Origin.PROGRAM, false, script, List.of());
        located.put(main.name, Optional.of(main));
        reach(main, new Reach(Need.CERTAIN, true, null, 0, "the main script, " + script.display()));
    }

    /** Starts from a module, which must exist. */
    public void addModule(String name, String reason) {
        imports.add(new Request(name, new Reach(Need.CERTAIN, true, null, 0, reason), true));
    }

    /** Starts from a module, if it exists. */
    public void addOptionalModule(String name, String reason) {
        members.add(new Request(name, new Reach(Need.OPTIONAL, true, null, 0, reason), false));
    }

    /** Starts from a standard module that the runtime imports itself. Its imports in functions are not followed. */
    public void addRuntimeModule(String name) {
        members.add(new Request(name, new Reach(Need.OPTIONAL, false, null, 0, "used by the runtime"), false));
    }

    /** Follows every import, and returns what was reached. */
    public ModuleGraph find() {
        if (java.hasReferences()) {
            addOptionalModule(JavaImports.BRIDGE, "needed for the Java references");
        }
        while (!imports.isEmpty() || !unread.isEmpty() || !members.isEmpty()) {
            Deque<Request> queue = imports.isEmpty() && unread.isEmpty() ? members : imports;
            while (!queue.isEmpty()) {
                resolve(queue.remove());
            }
            readSources();
        }
        Set<String> withSource = new HashSet<>();
        for (FoundModule module : modules.values()) {
            if (module.failure != null) {
                problems.doesNotCompile(module);
            }
            if (module.source != null) {
                withSource.add(module.name);
                data.remove(module.source.path());
            }
        }
        distributions.metadataFor(withSource).forEach(file -> data.putIfAbsent(file.path(), file));
        java.check(problems);
        return new ModuleGraph(modules, List.copyOf(data.values()), java.jdkPackages(), problems.sorted());
    }

    private void readSources() {
        List<FoundModule> batch = List.copyOf(unread);
        unread.clear();
        List<SourceAnalyzer.Analysis> results =
                analyzer.analyze(batch.stream().map(FoundModule::source).toList());
        for (int i = 0; i < batch.size(); i++) {
            FoundModule module = batch.get(i);
            module.imports = results.get(i).imports();
            module.failure = results.get(i).error() == null ? null : results.get(i);
            followImports(module);
        }
    }

    /** Reaches each package on the way to a dotted name, and then the module itself. */
    private void resolve(Request request) {
        Reach reach = request.reach();
        FoundModule parent = null;
        for (String part : request.name().split("\\.", -1)) {
            String name = parent == null ? part : parent.name + "." + part;
            if (excluded.test(name)) {
                return;
            }
            FoundModule module = parent == null || parent.isPackage ? locate(parent, name) : null;
            if (module == null || java.isMirror(module, contents)) {
                resolveOutsidePython(request, parent, name);
                return;
            } else if (module.origin == Origin.EXTENSION) {
                problems.extension(module, reach);
                return;
            } else if (parent == null && reach.isFromStandardLibrary() && !mayServeStandardLibrary(module)) {
                return;
            }
            reach(module, reach);
            parent = module;
        }
    }

    private void resolveOutsidePython(Request request, FoundModule parent, String missingName) {
        Reach reach = request.reach();
        if (excluded.test(request.name())) {
            return;
        }
        if (java.take(request.name(), parent, reach, request.mustExist())) {
            imports.add(new Request(JavaImports.BRIDGE, reach, false));
            return;
        }
        // A module that is not a package can only have submodules that it makes itself, as os does with os.path.
        boolean isMissed = request.mustExist()
                && (parent == null || parent.isPackage)
                && !locator.isForeign(ModuleNames.topLevel(missingName));
        if (isMissed && !java.reportUnknown(request.name(), reach, problems)) {
            problems.missing(missingName, reach);
        }
    }

    /** The standard library probes for modules such as {@code test}; a folder or script of that name is not meant. */
    private boolean mayServeStandardLibrary(FoundModule module) {
        return library.find(module.name) != null || (module.origin == Origin.THIRD_PARTY && module.source != null);
    }

    private FoundModule locate(FoundModule parent, String name) {
        return located.computeIfAbsent(
                        name,
                        key -> Optional.ofNullable(
                                parent == null ? locator.topLevel(name) : locator.child(parent, name)))
                .orElse(null);
    }

    private void reach(FoundModule module, Reach reach) {
        if (!reach.isStrongerThan(module.reach)) {
            return;
        }
        module.reach = reach;
        modules.put(module.name, module);
        if (module.imports == null) {
            unread.add(module);
        } else {
            followImports(module);
        }
        if (!module.name.contains(".") || PackageContents.isTestFolder(module.name)) {
            takeWhole(module);
        }
    }

    private void takeWhole(FoundModule module) {
        Need need = module.origin == Origin.PROGRAM ? module.reach.need().atMost(Need.POSSIBLE) : Need.OPTIONAL;
        Reach member = new Reach(need, true, module, 0, "part of the package " + module.name);
        for (Path folder : module.folders) {
            for (SourceFile file : contents.list(folder, module.name.replace('.', '/'))) {
                String name = ModuleNames.ofPath(file.path());
                if (excluded.test(name == null ? file.path().replace('/', '.') : name)) {
                    continue;
                }
                data.putIfAbsent(file.path(), file);
                if (name != null) {
                    members.add(new Request(name, member, false));
                }
            }
        }
    }

    private void followImports(FoundModule module) {
        boolean standard = module.origin == Origin.STANDARD;
        for (ImportSite site : module.imports) {
            if ((site.systems() & options.systems()) == 0 || (standard && isPruned(module, site))) {
                continue;
            }
            boolean expected = module.source != null
                    && module.failure == null
                    && (site.systems() & options.home().bit()) != 0;
            Need need = expected || module.failure != null ? module.reach.need().atMost(site.need()) : Need.OPTIONAL;
            Reach reach = new Reach(need, !standard || module.reach.thorough(), module, site.line(), null);
            String name = module.absolute(site.module());
            if (name == null) {
                problems.beyondTopLevel(site.module(), reach);
            } else if (name.equals(ImportSite.ENTRY_POINTS)) {
                distributions.pluginsIn(site.names()).forEach(plugin -> imports.add(new Request(plugin, reach, false)));
            } else if (!site.guessed() || isGoodGuess(module, name)) {
                imports.add(new Request(name, reach, expected));
                followNames(name, site.names(), reach);
            }
        }
    }

    private void followNames(String name, List<String> names, Reach reach) {
        for (String taken : names) {
            List<String> submodules =
                    taken.equals("*") ? library.namesStartingWith(name + ".") : List.of(name + "." + taken);
            submodules.forEach(submodule -> imports.add(new Request(submodule, reach, false)));
        }
    }

    private boolean isBuiltIn(String name) {
        StandardLibrary.Entry entry = library.find(name);
        return entry != null && entry.builtIn();
    }

    /** Java code does not show which of its imports run at once, so those between built-in modules are all kept. */
    private boolean isPruned(FoundModule module, ImportSite site) {
        if (!site.deferred() || (isBuiltIn(module.name) && isBuiltIn(site.module()))) {
            return false;
        }
        return !module.reach.thorough()
                || (DEVELOPER_TOOLS.contains(ModuleNames.topLevel(site.module()))
                        && !DEVELOPER_TOOLS.contains(ModuleNames.topLevel(module.name)));
    }

    /** A string is taken for a standard module anywhere, and for any module in the program's own code. */
    private boolean isGoodGuess(FoundModule importer, String name) {
        return importer.origin == Origin.PROGRAM || library.find(ModuleNames.topLevel(name)) != null;
    }
}
