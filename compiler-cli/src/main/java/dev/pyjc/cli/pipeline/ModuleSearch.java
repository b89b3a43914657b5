package dev.pyjc.cli.pipeline;

import dev.pyjc.cli.compile.BatchCompiler;
import dev.pyjc.cli.distribution.Component;
import dev.pyjc.cli.distribution.Distribution;
import dev.pyjc.finder.FinderOptions;
import dev.pyjc.finder.FoundModule;
import dev.pyjc.finder.ModuleFinder;
import dev.pyjc.finder.ModuleGraph;
import dev.pyjc.finder.SearchPath;
import dev.pyjc.finder.imports.OsFamily;
import dev.pyjc.packager.OutputFiles;
import dev.pyjc.runtime.bundle.TargetPlatform;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Sets up the finder for a plan, and runs it. What it finds stays readable until this is closed. */
final class ModuleSearch implements Closeable {
    /** Modules that the import system and the built-ins load without naming them in Java code. */
    private static final List<String> START_UP_MODULES =
            List.of("importlib._bootstrap", "importlib._bootstrap_external", "_sitebuiltins", "encodings");

    private final BuildPlan plan;
    private final Distribution distribution;
    private final SearchPath path = new SearchPath();
    private Path scratch;

    ModuleSearch(BuildPlan plan, Distribution distribution) {
        this.plan = plan;
        this.distribution = distribution;
    }

    /**
     * Finds and compiles everything that the plan reaches.
     *
     * @param runtimeParts the parts of the runtime that will be bundled, whose own imports are followed too
     */
    ModuleGraph run(References references, BatchCompiler compiler, List<Component> runtimeParts) throws IOException {
        buildSearchPath();
        return find(references, compiler, runtimeParts, List.of());
    }

    /** Searches once more after {@link #run}, with further standard modules. */
    ModuleGraph find(References references, BatchCompiler compiler, List<Component> runtimeParts, List<String> further)
            throws IOException {
        BuildOptions options = plan.options;
        ModuleFinder finder = new ModuleFinder(
                path, distribution, references.foreignModules(), references.javaIndex(), compiler, finderOptions());
        if (plan.entryPoint != null) {
            plan.entryPoint.addTo(finder, this::scratchFolder);
        }
        plan.modules.forEach(module -> finder.addModule(module.name(), "named on the command line"));
        for (String pattern : options.includes) {
            String name = pattern.replaceFirst("\\.\\*$", "");
            finder.addModule(name, "named by /include:");
            distribution
                    .namesStartingWith(name + ".")
                    .forEach(inner -> finder.addOptionalModule(inner, "named by /include:"));
        }
        if (plan.python.launcherArguments.contains("-W")) {
            finder.addOptionalModule("warnings", "named by /py:-W");
        }
        further.forEach(name -> finder.addOptionalModule(name, "needed by the typed classes"));
        if (plan.target == BuildPlan.Target.DLL && !runtimeParts.isEmpty()) {
            // The scripts of a host may import Java classes.
            List.of("_jvm", "jvm").forEach(finder::addRuntimeModule);
        }
        if (plan.wholeStandardLibrary) {
            distribution.namesStartingWith("").forEach(name -> finder.addOptionalModule(name, "named by /stdlib:all"));
        }
        for (LibraryJar library : references.libraries) {
            String reason = "needed by " + library.path().getFileName();
            library.requirements().forEach(name -> finder.addOptionalModule(name, reason));
        }
        if (!runtimeParts.isEmpty()) {
            START_UP_MODULES.forEach(finder::addRuntimeModule);
            distribution.namesStartingWith("encodings.").stream()
                    .filter(this::isPlainCodec)
                    .forEach(finder::addRuntimeModule);
            runtimeParts.forEach(part -> part.imports().forEach(site -> finder.addRuntimeModule(site.module())));
        }
        ModuleGraph graph = finder.find();
        requireNamedFiles(graph);
        return graph;
    }

    /** Any plain codec may be the locale's. Those that stand on other modules come only with code that names codecs. */
    private boolean isPlainCodec(String name) {
        return distribution.module(name).imports().stream()
                .filter(site -> !site.deferred())
                .allMatch(site -> site.module().matches("codecs|sys|_codecs\\w*|_multibytecodec"));
    }

    private void buildSearchPath() {
        BuildOptions options = plan.options;
        if (plan.entryPoint != null) {
            path.addProgramFolder(plan.entryPoint.folder());
        }
        plan.modules.stream().map(ModuleFile::root).distinct().forEach(path::addProgramFolder);
        if (plan.entryPoint == null && plan.modules.isEmpty()) {
            path.addProgramFolder(options.workingFolder);
        }
        options.paths.forEach(entry -> path.add(options.resolve(entry)));
        if (options.activeEnvironment != null) {
            path.add(options.activeEnvironment);
        }
    }

    private FinderOptions finderOptions() {
        boolean anySystem = plan.platform.os().isEmpty();
        OsFamily home =
                switch (anySystem ? TargetPlatform.current().os() : plan.platform.os()) {
                    case "windows" -> OsFamily.WINDOWS;
                    case "macos" -> OsFamily.MACOS;
                    default -> OsFamily.LINUX;
                };
        return new FinderOptions(plan.options.excludes, anySystem ? OsFamily.ALL : home.bit(), home, plan::isOutput);
    }

    /** A file on the command line must not be lost because another module of its name comes first. */
    private void requireNamedFiles(ModuleGraph graph) {
        for (ModuleFile named : plan.modules) {
            FoundModule found = graph.modules().get(named.name());
            if (found != null
                    && (found.source() == null || !found.source().file().equals(named.file()))) {
                String other = found.source() == null
                        ? "a built-in module"
                        : found.source().display();
                throw new BuildException(named.file() + " is hidden by " + other + ", which is also called '"
                        + named.name() + "'; rename one, or make their folders packages with __init__.py");
            }
        }
    }

    private Path scratchFolder() {
        try {
            scratch = Files.createTempDirectory("pyjc");
            return scratch;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() throws IOException {
        path.close();
        if (scratch != null) {
            OutputFiles.delete(scratch.toFile());
        }
    }
}
