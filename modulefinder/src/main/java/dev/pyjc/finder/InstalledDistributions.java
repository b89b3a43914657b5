package dev.pyjc.finder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the {@code dist-info} and {@code egg-info} folders that describe the bundled modules. */
final class InstalledDistributions {
    /** Files that record where and how a distribution was installed, and so would put build paths into the JAR. */
    private static final Set<String> LOCAL_FILES = Set.of("direct_url.json", "installed-files.txt");

    private final SearchPath path;
    private final PackageContents contents;

    InstalledDistributions(SearchPath path, PackageContents contents) {
        this.path = path;
        this.contents = contents;
    }

    /**
     * Returns the metadata files of each distribution that owns one of the modules.
     *
     * @param modules the names of the bundled modules that have a source file
     */
    List<SourceFile> metadataFor(Set<String> modules) {
        Set<String> topLevel = modules.stream().map(ModuleNames::topLevel).collect(Collectors.toSet());
        Set<String> seen = new HashSet<>();
        List<SourceFile> files = new ArrayList<>();
        for (Path folder : metadataFolders()) {
            String name = folder.getFileName().toString();
            if (owns(folder, modules, topLevel) && seen.add(projectName(name).toLowerCase(Locale.ROOT))) {
                files.addAll(contents.list(folder, name));
            }
        }
        files.removeIf(file -> LOCAL_FILES.contains(file.file().getFileName().toString()));
        return files;
    }

    /** Returns the modules that installed distributions offer as entry points in any of the groups. */
    List<String> pluginsIn(List<String> groups) {
        List<String> plugins = new ArrayList<>();
        for (Path folder : metadataFolders()) {
            boolean wanted = false;
            for (String line : lines(folder, "entry_points.txt")) {
                String text = line.strip();
                if (text.startsWith("[") && text.endsWith("]")) {
                    wanted = groups.contains(text.substring(1, text.length() - 1));
                } else if (wanted && text.contains("=") && !text.startsWith("#")) {
                    plugins.add(text.split("=", 2)[1].split("[:\\[]", 2)[0].strip());
                }
            }
        }
        plugins.removeIf(name -> !ModuleNames.isValid(name));
        return plugins;
    }

    private List<Path> metadataFolders() {
        return path.roots().stream()
                .flatMap(root -> path.list(root.folder()).stream()
                        .filter(name -> name.endsWith(".dist-info") || name.endsWith(".egg-info"))
                        .map(root.folder()::resolve))
                .filter(Files::isDirectory)
                .toList();
    }

    private boolean owns(Path folder, Set<String> modules, Set<String> topLevel) {
        List<String> recorded = lines(folder, "RECORD").stream()
                .map(line -> ModuleNames.ofPath(line.split(",", 2)[0]))
                .filter(Objects::nonNull)
                .toList();
        if (recorded.stream().anyMatch(modules::contains)) {
            return true;
        }
        String project = projectName(folder.getFileName().toString());
        return topLevel.contains(project)
                || topLevel.contains(project.toLowerCase(Locale.ROOT))
                || lines(folder, "top_level.txt").stream().map(String::strip).anyMatch(topLevel::contains);
    }

    private static String projectName(String folderName) {
        return folderName.substring(0, folderName.lastIndexOf('.')).split("-", 2)[0];
    }

    private List<String> lines(Path folder, String name) {
        return path.list(folder).contains(name) ? SearchPath.readLines(folder.resolve(name)) : List.of();
    }
}
