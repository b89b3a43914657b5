package dev.pyjc.cli.pipeline;

import dev.pyjc.cli.distribution.Component;
import dev.pyjc.cli.distribution.Distribution;
import dev.pyjc.finder.FoundModule;
import dev.pyjc.finder.ModuleGraph;
import dev.pyjc.packager.JarItem;
import dev.pyjc.runtime.bundle.BundleFormat;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Collects pyjc's side of a build: the runtime and the standard modules that were reached, copied as they are. */
final class RuntimePayload {
    private static final String NATIVE_PREFIX = "dev/pyjc/modules/Native_";

    private final Distribution distribution;
    private final Payload payload = new Payload();

    private final StartUpClasses startUp;

    private RuntimePayload(Distribution distribution, StartUpClasses startUp) {
        this.startUp = startUp;
        this.distribution = distribution;
    }

    static Payload collect(BuildPlan plan, ModuleGraph graph, Distribution distribution, List<Component> parts)
            throws IOException {
        RuntimePayload runtime = new RuntimePayload(
                distribution, new StartUpClasses(graph.modules().containsKey("re")));
        for (Component part : parts) {
            runtime.add(part, true);
        }
        Map<String, String> index = runtime.payload.index;
        for (String name : distribution.namesStartingWith("")) {
            FoundModule module = graph.modules().get(name);
            if (module != null && module.origin() == FoundModule.Origin.STANDARD) {
                // A module that only the runtime imports is not one that the program inspects.
                boolean withSource = !plan.options.noSource && !module.isForRuntimeOnly();
                runtime.payload.moduleSizes.put(name, runtime.add(distribution.module(name), withSource));
            } else if (!index.containsKey(BundleFormat.NATIVE + name)) {
                index.put(BundleFormat.OMITTED + name, "");
            }
        }
        runtime.startUp.listIn(runtime.payload.jar);
        return runtime.payload;
    }

    /** Adds a component's entries, and returns their size. */
    private long add(Component component, boolean withSource) throws IOException {
        long size = 0;
        for (String entry : component.entries()) {
            String row = distribution.indexRow(entry);
            if (row != null && !withSource && row.contains(" ")) {
                payload.index.put(entry, BundleFormat.NO_SOURCE + row.substring(row.indexOf(' ')));
                continue;
            } else if (row != null) {
                payload.index.put(entry, row);
            } else if (entry.startsWith(NATIVE_PREFIX)) {
                payload.index.put(
                        BundleFormat.NATIVE + entry.substring(NATIVE_PREFIX.length(), entry.lastIndexOf('.')), "");
            }
            JarItem item = distribution.item(entry);
            payload.jar.add(entry, startUp.formOf(entry, item));
            size += item.size();
        }
        return size;
    }
}
