package dev.pyjc.cli.pipeline;

import dev.pyjc.cli.typed.TypedClasses;
import dev.pyjc.finder.FoundModule;
import dev.pyjc.finder.ModuleGraph;
import dev.pyjc.finder.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the modules of a library that Java sees, for {@code /package:}. */
final class TypedLibrary {
    private TypedLibrary() {}

    /** Checks the option, if it is given. */
    static void check(BuildOptions options, BuildPlan.Target target) {
        if (options.javaPackage == null) {
            return;
        } else if (target != BuildPlan.Target.DLL) {
            throw BuildException.usage("/package: gives a library its Java classes; add /target:dll, or leave it out");
        } else if (!TypedClasses.isUsablePackage(options.javaPackage)) {
            throw BuildException.usage(
                    "/package: takes a Java package of your own, such as com.acme, not '" + options.javaPackage + "'");
        }
    }

    /**
     * Generates a class for each module that the user has named, and for each public module below a named package. The
     * classes of the program's other modules appear where a hint needs them.
     */
    static TypedClasses generate(BuildPlan plan, ModuleGraph graph) throws IOException {
        Set<String> named = new HashSet<>();
        plan.modules.forEach(module -> named.add(module.name()));
        plan.options.includes.forEach(pattern -> named.add(pattern.replaceFirst("\\.\\*$", "")));
        Map<String, SourceFile> sources = new HashMap<>();
        List<String> published = new ArrayList<>();
        for (FoundModule module : graph.modules().values()) {
            String name = module.name();
            boolean wanted = named.contains(name) || named.stream().anyMatch(parent -> name.startsWith(parent + "."));
            if (module.source() != null && (wanted || module.origin() == FoundModule.Origin.PROGRAM)) {
                sources.put(name, module.source());
                if (wanted && !name.matches("(.*\\.)?_.*")) {
                    published.add(name);
                }
            }
        }
        if (published.isEmpty()) {
            throw new BuildException("/package: finds no public module to make a class of; name a source file that does"
                    + " not start with an underscore");
        }
        published.sort(Comparator.comparingInt(name -> name.split("\\.", -1).length));
        return new TypedClasses(plan.options.javaPackage, plan.bundleName(), sources, published);
    }
}
