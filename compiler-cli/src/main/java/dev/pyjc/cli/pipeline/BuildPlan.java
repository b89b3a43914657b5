package dev.pyjc.cli.pipeline;

import dev.pyjc.finder.ModuleNames;
import dev.pyjc.runtime.bundle.BundleFormat;
import dev.pyjc.runtime.bundle.TargetPlatform;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The options of a build, checked against each other and with the defaults filled in. */
final class BuildPlan {
    /** What is built. */
    enum Target {
        EXE,
        WINEXE,
        DLL
    }

    /** How it is spread over files. */
    enum Layout {
        STANDALONE,
        EMBED,
        SPLIT,
        /** A library without the runtime. */
        BARE
    }

    final BuildOptions options;
    final Target target;
    final Layout layout;
    final TargetPlatform platform;
    final PythonOptions python;
    final boolean wholeStandardLibrary;

    /** Null for a library. */
    final EntryPoint entryPoint;

    final List<ModuleFile> modules = new ArrayList<>();
    final List<Path> references = new ArrayList<>();

    /** The main JAR. With an image and no {@code /out:}, only its name is used. */
    final Path output;

    /** The output's file name without its extension. */
    final String name;

    BuildPlan(BuildOptions options) throws IOException {
        this.options = options;
        target = parseTarget();
        layout = parseLayout();
        platform = parsePlatform();
        python = new PythonOptions(options.pythonOptions);
        wholeStandardLibrary =
                choice("stdlib", options.standardLibrary, "used", "all").equals("all");
        requireConsistency();
        TypedLibrary.check(options, target);
        EntryPoint main = options.main == null ? null : EntryPoint.parse(options);
        entryPoint = target == Target.DLL ? null : main;
        if (main != null && target == Target.DLL) {
            addFile(options.main);
        }
        collectFiles();
        if (entryPoint == null && modules.isEmpty() && options.includes.isEmpty()) {
            throw BuildException.usage("there is nothing to compile; give /main:SCRIPT, or the modules of a library");
        }
        String file = options.out != null ? options.out : defaultName();
        output = options.resolve(file.toLowerCase(Locale.ROOT).endsWith(".jar") ? file : withExtension(file));
        name = output.getFileName().toString().replaceFirst("(?i)\\.jar$", "");
        if (references.contains(output)) {
            throw BuildException.usage(file + " is both an input and the output; choose another name with /out:");
        }
    }

    private String withExtension(String file) {
        boolean folder = file.endsWith("/") || file.endsWith(File.separator) || file.matches("(.*/)?\\.\\.?");
        return (folder ? file + "/" + defaultName() : file) + ".jar";
    }

    private String defaultName() {
        if (entryPoint != null) {
            return entryPoint.name();
        }
        return ModuleNames.topLevel(
                modules.isEmpty() ? options.includes.get(0) : modules.get(0).name());
    }

    /** Returns the given value in lower case, or the first choice if none was given. */
    private static String choice(String flag, String given, String... choices) {
        String value = given == null ? choices[0] : given.toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(value)) {
            throw BuildException.usage("/" + flag + ": takes " + String.join(", ", choices) + ", not '" + given + "'");
        }
        return value;
    }

    private Target parseTarget() {
        if (options.target == null) {
            return options.main == null ? Target.DLL : Target.EXE;
        }
        return Target.valueOf(
                choice("target", options.target, "exe", "winexe", "dll").toUpperCase(Locale.ROOT));
    }

    /** As in pyc, {@code /standalone} goes together with {@code /embed} and includes it. */
    private Layout parseLayout() {
        if (options.split && (options.standalone || options.embed)) {
            throw BuildException.usage("/split excludes /standalone and /embed; give only one of them");
        } else if (options.standalone) {
            return Layout.STANDALONE;
        } else if (target == Target.DLL) {
            if (options.split) {
                throw BuildException.usage("/split is for programs; leave it out, or give /main:");
            }
            return Layout.BARE;
        }
        return options.split ? Layout.SPLIT : options.embed ? Layout.EMBED : Layout.STANDALONE;
    }

    private TargetPlatform parsePlatform() {
        TargetPlatform parsed = TargetPlatform.parse(Objects.requireNonNullElse(options.platform, "anycpu"));
        if (!Set.of("", "linux", "macos", "windows").contains(parsed.os())
                || !Set.of("", "x86", "x64", "arm64").contains(parsed.arch())) {
            throw BuildException.usage("/platform: takes anycpu, x86, x64 or arm64, perhaps after linux-, macos- or"
                    + " windows-, not '" + options.platform + "'");
        }
        return parsed;
    }

    private void requireConsistency() {
        if (target != Target.DLL && options.main == null) {
            throw BuildException.usage("a program needs a main script; give /main:SCRIPT");
        } else if (options.jdk != null && options.image == null) {
            throw BuildException.usage("/jdk: chooses the runtime of an image; give /image:DIR too");
        } else if (options.image != null && target == Target.DLL) {
            throw BuildException.usage("an image needs a program to launch; give /main:SCRIPT and /target:exe");
        }
        for (String module : options.includes) {
            if (module.contains("/")
                    || module.endsWith(".py")
                    || module.replaceFirst("\\.\\*$", "").contains("*")) {
                throw BuildException.usage("/include: takes a module's name such as json.tool, not '" + module
                        + "'; name a source file by itself, and a data file with /resource:");
            }
        }
    }

    private void collectFiles() throws IOException {
        for (String file : options.files) {
            addFile(file);
        }
        for (String list : options.fileLists) {
            for (String item : list.split("[,;]", -1)) {
                boolean direct = item.matches("(?i).*\\.(py|jar)") || Files.isDirectory(options.resolve(item));
                for (String file : direct ? List.of(item) : ListFiles.read(options.resolve(item))) {
                    if (!file.isBlank()) {
                        addFile(file.strip());
                    }
                }
            }
        }
        for (String pattern : options.recurse) {
            addMatches(pattern);
        }
        options.references.forEach(jar -> references.add(options.resolve(jar)));
    }

    private void addFile(String given) throws IOException {
        Path file = options.resolve(given);
        if (given.toLowerCase(Locale.ROOT).endsWith(".jar")) {
            references.add(file);
        } else if (Files.isRegularFile(file.resolve("__init__.py"))) {
            addModule(file.resolve("__init__.py"));
        } else if (Files.isRegularFile(file)) {
            addModule(file);
        } else if (Files.isDirectory(file) || FilePatterns.firstWildcard(given) >= 0) {
            addMatches(given);
        } else {
            throw new BuildException("cannot find the source file " + given + "; check the path");
        }
    }

    private void addMatches(String pattern) throws IOException {
        boolean folder = Files.isDirectory(options.resolve(pattern.replaceAll("[*?]", "_")));
        int fixed = folder ? pattern.length() : FilePatterns.fixedLength(pattern);
        String glob = folder ? "*" : pattern.substring(fixed);
        List<Path> found = FilePatterns.find(options.resolve(pattern.substring(0, fixed)), "**/" + glob);
        found.removeIf(file -> !file.toString().endsWith(".py"));
        if (found.isEmpty()) {
            throw new BuildException("no .py file matches " + pattern + "; check the pattern");
        }
        found.forEach(this::addModule);
    }

    private void addModule(Path file) {
        if (entryPoint != null
                && entryPoint.script() != null
                && entryPoint.script().file().equals(file)) {
            return;
        }
        modules.add(ModuleFile.of(file));
    }

    /** Returns the name of the index. A library's differs from that of any library with other modules. */
    String bundleName() {
        return target == Target.DLL ? libraryRoot().substring(BundleFormat.FILES.length()) : "app";
    }

    /** Returns the folder of the JAR that the user's modules go into. */
    String root() {
        return target == Target.DLL || layout == Layout.SPLIT ? libraryRoot() : BundleFormat.PROGRAM_ROOT;
    }

    private String libraryRoot() {
        SortedSet<String> names = new TreeSet<>(options.includes);
        modules.forEach(module -> names.add(module.name()));
        if (options.javaPackage != null) {
            names.add(options.javaPackage + ".");
        }
        String plain = defaultName().replaceAll("[^A-Za-z0-9]", "_");
        return BundleFormat.FILES + plain + "_"
                + Integer.toHexString(String.join(" ", names).hashCode());
    }

    /** Returns the folder that the places of resources are reckoned from. */
    Path homeFolder() {
        return entryPoint != null
                ? entryPoint.folder()
                : modules.isEmpty() ? options.workingFolder : modules.get(0).root();
    }

    /** Returns the file name of the JAR with the sources of the typed classes. */
    String sourcesJar() {
        return name + "-sources.jar";
    }

    /** Tells whether a file is one that this build writes. */
    boolean isOutput(Path file) {
        return file.equals(output)
                || (options.javaPackage != null && file.equals(output.resolveSibling(sourcesJar())))
                || Stream.of(options.image, options.report)
                        .filter(Objects::nonNull)
                        .map(options::resolve)
                        .anyMatch(file::equals);
    }
}
