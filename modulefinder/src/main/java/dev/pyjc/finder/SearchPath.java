package dev.pyjc.finder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folders in which modules are looked for. Wheels and zips are opened as file systems and count as folders. */
public final class SearchPath implements AutoCloseable {
    /** How a folder takes part in the search. */
    enum Role {
        /** The program's own code. */
        PROGRAM,
        /** Searched before the standard library, like {@code PYTHONPATH}. */
        PATH,
        /** Searched after it, like {@code site-packages}. */
        SITE
    }

    record Root(Path folder, Role role) {}

    /** A package's folder in the import hook that setuptools writes for an editable install. */
    private static final Pattern MAPPED_PACKAGE = Pattern.compile("': '([^']+)'");

    private final List<Root> roots = new ArrayList<>();
    private final List<java.nio.file.FileSystem> archives = new ArrayList<>();
    private final Map<Path, NavigableSet<String>> listings = new HashMap<>();

    /** Adds a folder of the program's own modules. */
    public void addProgramFolder(Path folder) {
        addProject(folder.toAbsolutePath().normalize(), Role.PROGRAM);
    }

    /** Adds a folder, a virtual environment, a wheel or a zip. */
    public void add(Path place) {
        Path path = place.toAbsolutePath().normalize();
        if (Files.isRegularFile(path)) {
            addArchive(path);
        } else if (!Files.isDirectory(path)) {
            throw new FinderException("the search path entry " + place
                    + " does not exist; /path: takes a folder, a virtual environment, a wheel or a zip");
        } else if (isEnvironment(path)) {
            siteFolders(path).forEach(this::addSite);
        } else if (path.endsWith("site-packages")) {
            addSite(path);
        } else {
            addProject(path, Role.PATH);
        }
    }

    /** Returns the folders and archives in order, as entries for {@code sys.path}. */
    public List<String> entries() {
        return roots.stream()
                .map(root -> root.folder.getFileSystem().equals(FileSystems.getDefault())
                        ? root.folder.toString()
                        : (root.folder.getFileSystem() + root.folder.toString()).replaceFirst("/$", ""))
                .toList();
    }

    private boolean isEnvironment(Path folder) {
        return list(folder).contains("pyvenv.cfg") || list(folder).contains("conda-meta");
    }

    private List<Path> siteFolders(Path environment) {
        List<Path> candidates = new ArrayList<>(List.of(environment.resolve("Lib/site-packages")));
        for (String lib : List.of("lib", "lib64")) {
            for (String version : list(environment.resolve(lib)).descendingSet()) {
                candidates.add(environment.resolve(lib).resolve(version).resolve("site-packages"));
            }
        }
        candidates.removeIf(folder -> !Files.isDirectory(folder));
        if (candidates.isEmpty()) {
            throw new FinderException(
                    "the virtual environment " + environment
                            + " has no site-packages folder; create it again, or give /path: the folder that holds the packages");
        }
        return candidates;
    }

    private void addProject(Path folder, Role role) {
        addRoot(folder, role);
        Path sources = folder.resolve("src");
        if (Files.isDirectory(sources) && !list(sources).contains("__init__.py")) {
            addRoot(sources, role);
        }
    }

    /** Adds {@code site-packages} with the folders that its {@code .pth} files name, as editable installs do. */
    private void addSite(Path folder) {
        addRoot(folder, Role.SITE);
        for (String name : list(folder)) {
            if (name.endsWith(".pth") && !name.startsWith(".")) {
                readLines(folder.resolve(name)).stream()
                        .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.matches("import\\s.*"))
                        .map(line -> folder.resolve(line.strip()).normalize())
                        .filter(Files::isDirectory)
                        .forEach(linked -> addRoot(linked, Role.SITE));
            } else if (name.startsWith("__editable__") && name.endsWith("_finder.py")) {
                readLines(folder.resolve(name)).stream()
                        .filter(line -> line.startsWith("MAPPING"))
                        .flatMap(line -> MAPPED_PACKAGE.matcher(line).results())
                        .map(mapped -> folder.resolve(mapped.group(1).replace("\\\\", "\\"))
                                .getParent())
                        .forEach(project -> addRoot(project, Role.SITE));
            }
        }
    }

    private void addArchive(Path file) {
        try {
            java.nio.file.FileSystem archive = FileSystems.newFileSystem(file);
            archives.add(archive);
            Path top = archive.getPath("/");
            addProject(top, Role.PATH);
            for (String name : list(top)) {
                if (name.endsWith(".data")) {
                    addRoot(top.resolve(name).resolve("purelib"), Role.PATH);
                    addRoot(top.resolve(name).resolve("platlib"), Role.PATH);
                }
            }
        } catch (IOException | ProviderNotFoundException failure) {
            String detail = failure instanceof IOException ? " (" + failure.getMessage() + ")" : "";
            throw new FinderException(
                    file + " is not a usable wheel or zip" + detail + "; download it again, or give /path: a folder",
                    failure);
        }
    }

    private void addRoot(Path folder, Role role) {
        if (Files.isDirectory(folder) && roots.stream().noneMatch(root -> root.folder.equals(folder))) {
            roots.add(new Root(folder, role));
        }
    }

    List<Root> roots() {
        return roots;
    }

    /** Returns the names in a folder, or none if it is not one. Lookups go by these, so case always matters. */
    NavigableSet<String> list(Path folder) {
        return listings.computeIfAbsent(folder, SearchPath::readFolder);
    }

    private static NavigableSet<String> readFolder(Path folder) {
        NavigableSet<String> names = new TreeSet<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> children = Files.list(folder)) {
                children.forEach(child -> names.add(child.getFileName().toString()));
            } catch (IOException failure) {
                throw new FinderException("cannot list the folder " + folder + "; check its permissions", failure);
            }
        }
        return names;
    }

    static List<String> readLines(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } catch (IOException failure) {
            throw new FinderException("cannot read " + file + "; check its permissions", failure);
        }
    }

    @Override
    public void close() throws IOException {
        for (java.nio.file.FileSystem archive : archives) {
            archive.close();
        }
    }
}
