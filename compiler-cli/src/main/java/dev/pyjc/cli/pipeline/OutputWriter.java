package dev.pyjc.cli.pipeline;

import dev.pyjc.packager.InputJar;
import dev.pyjc.packager.JarBuilder;
import dev.pyjc.packager.JarItem;
import dev.pyjc.packager.Jdk;
import dev.pyjc.packager.JdkModules;
import dev.pyjc.packager.OutputFiles;
import dev.pyjc.packager.RuntimeImage;
import dev.pyjc.runtime.bundle.TargetPlatform;
import dev.pyjc.runtime.bundle.WindowedProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes an assembly as JARs, as an image, or as both. */
final class OutputWriter {
    private final BuildPlan plan;
    private final Assembly assembly;
    private final Set<String> jdkPackages;

    OutputWriter(BuildPlan plan, Assembly assembly, Set<String> jdkPackages) {
        this.plan = plan;
        this.assembly = assembly;
        this.jdkPackages = jdkPackages;
    }

    /** Writes everything and moves it into place. Returns what was written, with the chief output first. */
    List<Path> write() throws IOException {
        BuildOptions options = plan.options;
        List<Path> written = new ArrayList<>();
        assembly.restrictTo(plan.platform);
        try (OutputFiles output = new OutputFiles()) {
            if (options.image == null || options.out != null) {
                written.addAll(writeFiles(output, plan.output.getParent()));
            }
            if (options.image != null) {
                written.add(writeImage(output, options.resolve(options.image)));
            }
            output.commit();
        }
        Collections.reverse(written);
        return written;
    }

    private List<Path> writeFiles(OutputFiles output, Path folder) throws IOException {
        List<Path> written = new ArrayList<>();
        for (Map.Entry<String, Path> copy : assembly.copies.entrySet()) {
            output.addCopy(folder.resolve(copy.getKey()), copy.getValue());
            written.add(folder.resolve(copy.getKey()));
        }
        for (Map.Entry<String, JarBuilder> jar : assembly.jars.entrySet()) {
            output.addJar(folder.resolve(jar.getKey()), jar.getValue());
            written.add(folder.resolve(jar.getKey()));
        }
        return written;
    }

    private Path writeImage(OutputFiles output, Path folder) throws IOException {
        BuildOptions options = plan.options;
        Jdk jdk = options.jdk == null ? Jdk.running() : new Jdk(options.resolve(options.jdk));
        TargetPlatform platform = TargetPlatform.of(jdk.osName(), jdk.osArch());
        if (!platform.overlaps(plan.platform)) {
            throw BuildException.usage("the JDK is for " + platform.label() + ", not for " + plan.platform.label()
                    + "; give /jdk: one for that platform");
        }
        if (plan.output.startsWith(folder) && options.out != null) {
            throw BuildException.usage("the image replaces all of " + folder + "; put /out: outside it");
        }
        assembly.restrictTo(platform);
        boolean windowed = plan.target == BuildPlan.Target.WINEXE;
        Path icon = options.icon == null ? null : options.resolve(options.icon);
        RuntimeImage image =
                new RuntimeImage(folder, plan.name, jdk, platform.overlaps(TargetPlatform.current()), windowed, icon);
        Path programFolder = image.prepare(output, jdkModules(windowed), assembly.mainJar);
        try (OutputFiles inside = new OutputFiles()) {
            writeFiles(inside, programFolder);
            inside.commit();
        }
        return folder;
    }

    private JdkModules jdkModules(boolean windowed) throws IOException {
        JdkModules modules = new JdkModules();
        jdkPackages.forEach(modules::addOwnerOf);
        String windowCode = WindowedProgram.class.getName().replace('.', '/');
        for (JarBuilder jar : assembly.jars.values()) {
            Map<String, JarItem> items = new HashMap<>(jar.items());
            items.keySet().removeIf(entry -> !windowed && entry.startsWith(windowCode));
            modules.scan(items);
        }
        for (Path copy : assembly.copies.values()) {
            try (InputJar jar = InputJar.open(copy)) {
                modules.scan(jar.names().stream().distinct().collect(Collectors.toMap(name -> name, jar::item)));
            }
        }
        return modules;
    }
}
