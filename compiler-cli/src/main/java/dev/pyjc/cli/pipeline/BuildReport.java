package dev.pyjc.cli.pipeline;

import dev.pyjc.finder.Diagnostic;
import dev.pyjc.finder.FoundModule;
import dev.pyjc.finder.ModuleGraph;
import dev.pyjc.finder.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The answers to {@code /report:} and {@code /why:}. */
final class BuildReport {
    private BuildReport() {}

    /** Returns the chain of imports that reaches a module, one step a line. */
    static String why(ModuleGraph graph, String name) {
        List<FoundModule> chain = graph.chainTo(name);
        if (chain.isEmpty()) {
            return name + " is not bundled: nothing imports it, or it is missing or excluded";
        }
        return chain.stream()
                .map(module -> "  " + module.name() + ": " + module.reason())
                .collect(Collectors.joining("\n", name + " is bundled through:\n", ""));
    }

    /** Writes the modules, data files and diagnostics as JSON. Sizes are in bytes, before compression. */
    static void write(Path file, ModuleGraph graph, Map<String, Long> sizes, List<Diagnostic> diagnostics)
            throws IOException {
        List<String> modules = new ArrayList<>();
        for (FoundModule module : graph.modules().values()) {
            modules.add("{\"name\": " + quote(module.name())
                    + ", \"origin\": " + quote(module.origin().name().toLowerCase(Locale.ROOT))
                    + ", \"file\": "
                    + (module.source() == null ? "null" : quote(module.source().display()))
                    + ", \"size\": " + sizes.getOrDefault(module.name(), 0L)
                    + ", \"reason\": " + quote(module.reason()) + "}");
        }
        List<String> data = new ArrayList<>();
        for (SourceFile source : graph.data()) {
            data.add("{\"path\": " + quote(source.path()) + ", \"size\": " + Files.size(source.file()) + "}");
        }
        List<String> warnings = diagnostics.stream()
                .map(found -> "{\"severity\": " + quote(found.severity().name().toLowerCase(Locale.ROOT))
                        + ", \"file\": " + quote(found.file())
                        + ", \"line\": " + found.line()
                        + ", \"message\": " + quote(found.message()) + "}")
                .toList();
        Files.createDirectories(file.getParent());
        Files.writeString(
                file,
                "{\n" + array("modules", modules) + ",\n" + array("data", data) + ",\n" + array("warnings", warnings)
                        + "\n}\n");
    }

    private static String array(String key, List<String> items) {
        return "  \"" + key + "\": [" + (items.isEmpty() ? "]" : "\n    " + String.join(",\n    ", items) + "\n  ]");
    }

    private static String quote(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (char letter : text.toCharArray()) {
            if (letter == '"' || letter == '\\') {
                json.append('\\').append(letter);
            } else if (letter < ' ' || letter > '~') {
                json.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                json.append(letter);
            }
        }
        return json.append('"').toString();
    }
}
