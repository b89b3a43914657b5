package dev.pyjc.cli.pipeline;

import dev.pyjc.cli.distribution.Distribution;
import dev.pyjc.cli.distribution.NativeLibraries;
import dev.pyjc.cli.distribution.RuntimeManifest;
import dev.pyjc.cli.typed.TypedClasses;
import dev.pyjc.packager.Icons;
import dev.pyjc.packager.InputJar;
import dev.pyjc.packager.JarBuilder;
import dev.pyjc.packager.JarItem;
import dev.pyjc.packager.JavaJars;
import dev.pyjc.runtime.bundle.BundleFormat;
import dev.pyjc.runtime.bundle.BundleMain;
import dev.pyjc.runtime.bundle.QuickMain;
import dev.pyjc.runtime.bundle.TargetPlatform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The files of a build's output, by their paths relative to the folder of the main JAR, which comes last. */
final class Assembly {
    private static final String LIBRARY_FOLDER = "lib/";
    private static final String INTEROP = "dev/pyjc/interop/";

    final Map<String, JarBuilder> jars = new LinkedHashMap<>();
    final Map<String, Path> copies = new LinkedHashMap<>();
    final JarBuilder mainJar;

    private final BuildPlan plan;
    private final Payload main = new Payload();

    /** Spreads the payloads over JARs as the plan's layout says. The typed classes may be null. */
    Assembly(BuildPlan plan, Payload program, Payload runtime, List<InputJar> javaJars, TypedClasses typed)
            throws IOException {
        this.plan = plan;
        main.describe(program);
        main.describe(runtime);
        if (plan.layout == BuildPlan.Layout.SPLIT) {
            jars.put(
                    LIBRARY_FOLDER + plan.name + "-program.jar",
                    program.seal(plan.root().replace(BundleFormat.FILES, "")));
        } else {
            main.jar.addAll(program.jar);
        }
        if (plan.layout == BuildPlan.Layout.STANDALONE) {
            main.jar.addAll(runtime.jar);
            for (InputJar jar : javaJars) {
                JavaJars.merge(jar, main.jar);
            }
        } else if (plan.layout != BuildPlan.Layout.BARE) {
            jars.put(LIBRARY_FOLDER + plan.name + "-runtime.jar", runtime.jar);
            javaJars.forEach(this::addCopy);
            main.jar.classPath(Stream.concat(jars.keySet().stream(), copies.keySet().stream())
                    .toList());
        }
        if (typed != null) {
            main.jar.addAll(typed.classes());
            jars.put(plan.sourcesJar(), typed.sources());
        }
        describeProduct();
        if (plan.entryPoint != null) {
            describeProgram();
        }
        mainJar = main.seal(plan.bundleName());
        jars.put(plan.output.getFileName().toString(), mainJar);
    }

    private void addCopy(InputJar jar) {
        String place = LIBRARY_FOLDER + jar.path().getFileName();
        if (jars.containsKey(place) || copies.put(place, jar.path()) != null) {
            throw new BuildException("two JARs would both be " + place + "; rename " + jar.path());
        }
    }

    /** Leaves out the native libraries that are of no use on a platform. */
    void restrictTo(TargetPlatform platform) {
        jars.values()
                .forEach(jar -> jar.removeIf(entry ->
                        !entry.startsWith(BundleFormat.FILES) && NativeLibraries.isForeignTo(platform, entry)));
    }

    private void describeProduct() throws IOException {
        BuildOptions options = plan.options;
        attribute("Created-By", "pyjc " + Distribution.version());
        attribute("File-Version", options.fileVersion);
        attribute("Implementation-Title", options.productName);
        attribute("Implementation-Version", options.productVersion);
        attribute("Copyright", options.copyright);
        if (options.icon != null) {
            main.jar.add(BundleFormat.ICON, JarItem.of(Icons.toPng(options.resolve(options.icon))));
        }
    }

    private void describeProgram() {
        BuildOptions options = plan.options;
        // Java code of the user's must see the same classes of pyjc as the program does.
        boolean onlyPython = plan.layout == BuildPlan.Layout.STANDALONE
                && main.jar.items().keySet().stream().noneMatch(entry -> entry.startsWith(INTEROP));
        attribute("Main-Class", (onlyPython ? QuickMain.class : BundleMain.class).getName());
        RuntimeManifest.ATTRIBUTES.forEach(this::attribute);
        main.index.keySet().removeIf(key -> key.startsWith(BundleFormat.REQUIRED));
        main.setting(BundleFormat.MAIN, plan.entryPoint.launchTarget());
        main.setting(BundleFormat.ERROR_FORMAT, options.errorFormat);
        if (!plan.python.launcherArguments.isEmpty()) {
            main.setting(BundleFormat.OPTIONS, String.join("\n", plan.python.launcherArguments));
        }
        if (!plan.platform.label().equals("anycpu")) {
            main.setting(BundleFormat.PLATFORM, plan.platform.label());
        }
        if (plan.target == BuildPlan.Target.WINEXE) {
            main.setting(
                    BundleFormat.WINDOWED, Objects.requireNonNullElse(options.productName, plan.entryPoint.name()));
        }
        if (plan.layout == BuildPlan.Layout.STANDALONE) {
            main.jar.makeRunAsScript();
        }
    }

    private void attribute(String name, String value) {
        if (value != null) {
            main.jar.attribute(name, value);
        }
    }
}
