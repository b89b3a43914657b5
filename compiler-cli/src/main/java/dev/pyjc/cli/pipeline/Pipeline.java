package dev.pyjc.cli.pipeline;

import dev.pyjc.cli.compile.BatchCompiler;
import dev.pyjc.cli.compile.CompileCache;
import dev.pyjc.cli.distribution.Component;
import dev.pyjc.cli.distribution.Distribution;
import dev.pyjc.cli.typed.TypedClasses;
import dev.pyjc.finder.Diagnostic;
import dev.pyjc.finder.Diagnostic.Severity;
import dev.pyjc.finder.FinderException;
import dev.pyjc.finder.ModuleGraph;
import dev.pyjc.packager.OutputFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs one build. */
public final class Pipeline {
    private final BuildPlan plan;
    private final BuildListener listener;
    private final long startTime;

    private Pipeline(BuildPlan plan, BuildListener listener, long startTime) {
        this.plan = plan;
        this.listener = listener;
        this.startTime = startTime;
    }

    /**
     * Builds what the options describe. It never runs the user's code.
     *
     * @throws BuildException if the options or the input are at fault; any earlier output is then untouched
     */
    public static BuildResult build(BuildOptions options, BuildListener listener) {
        long startTime = System.nanoTime();
        try {
            return new Pipeline(new BuildPlan(options), listener, startTime).run();
        } catch (FinderException failure) {
            throw new BuildException(failure.getMessage(), false, failure);
        } catch (IOException failure) {
            throw new BuildException(OutputFiles.describe(failure), false, failure);
        } catch (UncheckedIOException failure) {
            throw new BuildException(OutputFiles.describe(failure.getCause()), false, failure);
        } catch (InvalidPathException failure) {
            throw new BuildException(
                    "cannot use the file name " + failure.getInput() + "; run pyjc in a UTF-8 locale", false, failure);
        }
    }

    private BuildResult run() throws IOException {
        CompileCache cache = new CompileCache(plan.options.noCache ? null : CompileCache.defaultFolder());
        try (Distribution distribution = Distribution.open();
                References references = new References();
                ModuleSearch search = new ModuleSearch(plan, distribution);
                BatchCompiler compiler = new BatchCompiler(
                        plan.root(), plan.python.optimize, distribution.compilerId(), cache, listener::compiled)) {
            for (Path jar : plan.references) {
                references.add(jar);
            }
            List<Component> parts = runtimeParts(distribution);
            ModuleGraph graph = search.run(references, compiler, parts);
            TypedClasses typed =
                    plan.options.javaPackage == null || hasErrors(graph) ? null : TypedLibrary.generate(plan, graph);
            if (typed != null && typed.needsEventLoop()) {
                graph = search.find(references, compiler, parts, List.of("asyncio"));
            }
            Payload program = ProgramPayload.collect(plan, graph, compiler, references);
            Payload runtime =
                    parts.isEmpty() ? new Payload() : RuntimePayload.collect(plan, graph, distribution, parts);
            Map<String, Long> sizes = new HashMap<>(runtime.moduleSizes);
            sizes.putAll(program.moduleSizes);
            report(graph, sizes);
            List<Path> written = new OutputWriter(
                            plan, new Assembly(plan, program, runtime, references.javaJars, typed), graph.jdkPackages())
                    .write();
            return new BuildResult(
                    written.get(0), sizeOf(written), sizes.size(), Duration.ofNanos(System.nanoTime() - startTime));
        }
    }

    private static boolean hasErrors(ModuleGraph graph) {
        return graph.diagnostics().stream().anyMatch(found -> found.severity() == Severity.ERROR);
    }

    private List<Component> runtimeParts(Distribution distribution) {
        if (plan.layout == BuildPlan.Layout.BARE) {
            return List.of();
        }
        Component runtime = distribution.part(Distribution.RUNTIME);
        return plan.target == BuildPlan.Target.DLL
                ? List.of(runtime, distribution.part(Distribution.HOSTING))
                : List.of(runtime);
    }

    /** Passes on what the finder has to say, and stops the build if any of it is an error. */
    private void report(ModuleGraph graph, Map<String, Long> sizes) throws IOException {
        BuildOptions options = plan.options;
        List<Diagnostic> diagnostics = new ArrayList<>(notes());
        for (Diagnostic found : graph.diagnostics()) {
            boolean raise = options.strict && found.severity() == Severity.WARNING;
            diagnostics.add(
                    raise ? new Diagnostic(Severity.ERROR, found.file(), found.line(), found.message()) : found);
        }
        diagnostics.forEach(listener::diagnostic);
        options.why.forEach(module -> listener.answer(BuildReport.why(graph, module)));
        if (options.report != null) {
            BuildReport.write(options.resolve(options.report), graph, sizes, diagnostics);
        }
        long errors = diagnostics.stream()
                .filter(found -> found.severity() == Severity.ERROR)
                .count();
        if (errors > 0) {
            throw new BuildException(errors + (errors == 1 ? " error" : " errors") + "; nothing was built");
        }
    }

    /** Returns a note for each option that has no effect. */
    private List<Diagnostic> notes() {
        BuildOptions options = plan.options;
        List<String> notes = new ArrayList<>();
        if (options.apartment) {
            notes.add("/mta and /sta choose a COM threading model, and mean nothing on the JVM");
        }
        plan.python.ignored.forEach(option -> notes.add("/py:" + option + " means nothing on the JVM"));
        if (plan.entryPoint == null && (options.errorFormat != null || !plan.python.launcherArguments.isEmpty())) {
            notes.add("a library takes its /errfmt: and run-time /py: options from the program that uses it");
        }
        if (plan.layout == BuildPlan.Layout.BARE && options.embed) {
            notes.add("/embed has no effect on a library; /standalone adds the runtime to it");
        }
        return notes.stream()
                .map(note -> Diagnostic.general(Severity.NOTE, note))
                .toList();
    }

    private static long sizeOf(List<Path> outputs) throws IOException {
        long size = 0;
        for (Path output : outputs) {
            try (Stream<Path> files = Files.walk(output.toRealPath())) {
                size += files.map(Path::toFile)
                        .filter(File::isFile)
                        .mapToLong(File::length)
                        .sum();
            }
        }
        return size;
    }
}
