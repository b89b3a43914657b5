package dev.pyjc.cli.pipeline;

import dev.pyjc.cli.compile.BatchCompiler;
import dev.pyjc.cli.compile.PackedModule;
import dev.pyjc.finder.FoundModule;
import dev.pyjc.finder.ModuleGraph;
import dev.pyjc.finder.SourceFile;
import dev.pyjc.packager.JarItem;
import dev.pyjc.runtime.bundle.BundleFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Collects the user's side of a build: compiled modules, package data, resources and referenced libraries. */
final class ProgramPayload {
    private final BuildPlan plan;
    private final Payload payload = new Payload();
    private final String prefix;

    private ProgramPayload(BuildPlan plan) {
        this.plan = plan;
        this.prefix = plan.root() + "/";
    }

    static Payload collect(BuildPlan plan, ModuleGraph graph, BatchCompiler compiler, References references)
            throws IOException {
        ProgramPayload program = new ProgramPayload(plan);
        program.payload.roots.add(plan.root());
        for (FoundModule module : graph.modules().values()) {
            program.addModule(module, compiler);
        }
        graph.jdkPackages().forEach(name -> program.payload.index.put(BundleFormat.REQUIRED + name, ""));
        for (String resource : plan.options.resources) {
            program.addResource(resource);
        }
        for (SourceFile file : graph.data()) {
            program.addData(file.path(), file.file());
        }
        for (LibraryJar library : references.libraries) {
            library.addTo(program.payload);
        }
        return program.payload;
    }

    private void addModule(FoundModule module, BatchCompiler compiler) throws IOException {
        if (module.source() != null) {
            PackedModule compiled = compiler.resultFor(module.source());
            String entry = prefix + module.source().path();
            payload.index.put(entry, compiled.addTo(payload.jar, entry, !plan.options.noSource));
            long classBytes = compiled.classes().values().stream()
                    .mapToLong(JarItem::size)
                    .sum();
            payload.moduleSizes.put(
                    module.name(),
                    classBytes + (plan.options.noSource ? 0 : compiled.source().size()));
        } else if (module.origin() == FoundModule.Origin.STANDARD && !module.isForRuntimeOnly()) {
            payload.index.put(BundleFormat.REQUIRED + module.name(), "");
        }
    }

    /** A resource keeps its place relative to the main script, or else goes beside it, unless it is given a name. */
    private void addResource(String given) throws IOException {
        int equals = given.lastIndexOf('=');
        boolean renamed = equals > 0 && !Files.exists(plan.options.resolve(given.replaceAll("[*?]", "_")));
        String pattern = renamed ? given.substring(0, equals) : given;
        Path base = plan.options.resolve(pattern.replaceAll("[*?]", "_"));
        boolean glob = !Files.exists(base) && FilePatterns.firstWildcard(pattern) >= 0;
        List<Path> files;
        if (glob) {
            int fixed = FilePatterns.fixedLength(pattern);
            base = plan.options.resolve(pattern.substring(0, fixed));
            files = FilePatterns.find(base, pattern.substring(fixed));
        } else {
            files = Files.isRegularFile(base) ? List.of(base) : FilePatterns.find(base, "**");
        }
        if (files.isEmpty()) {
            throw new BuildException(
                    "the resource " + pattern + " matches no file; check the path given to /resource:");
        }
        Path place = renamed ? Path.of(given.substring(equals + 1)) : defaultPlace(base);
        if (place.isAbsolute() || place.normalize().startsWith("..")) {
            throw BuildException.usage("the resource name " + place + " lies outside the JAR; give a relative name");
        }
        for (Path file : files) {
            if (!plan.isOutput(file)) {
                Path path = place.resolve(base.relativize(file)).normalize();
                String name = (path.toString().isEmpty() ? file.getFileName() : path).toString();
                addData(name.replace(File.separatorChar, '/'), file);
            }
        }
    }

    private Path defaultPlace(Path source) {
        Path home = plan.homeFolder();
        return source.startsWith(home) ? home.relativize(source) : Path.of(String.valueOf(source.getFileName()));
    }

    private void addData(String path, Path file) throws IOException {
        if (!Files.isReadable(file)) {
            throw new BuildException("cannot read " + file + "; check its permissions");
        }
        payload.addData(prefix + path, JarItem.of(file));
    }
}
