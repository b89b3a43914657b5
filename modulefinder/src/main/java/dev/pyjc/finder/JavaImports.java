package dev.pyjc.finder;

import dev.pyjc.finder.Diagnostic.Severity;
import dev.pyjc.finder.FoundModule.Origin;
import dev.pyjc.finder.imports.Need;
import dev.pyjc.finder.jvm.JavaClasses;
import dev.pyjc.finder.jvm.JavaIndex;
import dev.pyjc.finder.jvm.JdkNeeds;
import dev.pyjc.finder.jvm.Suggestions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The imports that no Python module answers: which of them are Java's, and which of those are wrong. */
final class JavaImports {
    /** The standard module that lets a program import Java classes. */
    static final String BRIDGE = "_jvm";

    private static final String HELPERS = "jvm";

    /** Python keywords that can name a Java package, and then are written with a trailing underscore. */
    private static final Pattern ESCAPED = Pattern.compile("(?<![^.])(False|None|True|and|as|async|await|def|del|elif"
            + "|except|from|global|in|is|lambda|nonlocal|not|or|pass|raise|with|yield)_(?![^.])");

    private record Use(String name, Reach reach) {}

    private final JavaIndex index;
    private final JdkNeeds needs;
    private final List<Use> unchecked = new ArrayList<>();
    private final Set<FoundModule> users = new HashSet<>();

    JavaImports(JavaIndex index) {
        this.index = index;
        this.needs = new JdkNeeds(index);
    }

    boolean hasReferences() {
        return index.hasReferences();
    }

    /**
     * Takes on an import whose Python side ends early, if it leads into a Java package.
     *
     * @param parent the last Python module on the way, or null
     * @param mustExist false for a name after {@code from}, which may be any attribute of a Python module
     * @return whether the program uses Java through it
     */
    boolean take(String written, FoundModule parent, Reach reach, boolean mustExist) {
        if (reach.isFromStandardLibrary() || (parent != null && parent.origin == Origin.STANDARD && !hasReferences())) {
            return false;
        }
        boolean optional = reach.need() == Need.OPTIONAL;
        // A library that probes for Java is looking for Jython, and would go on to use its modules.
        if (optional && !hasReferences() && reach.importer() != null && reach.importer().origin == Origin.THIRD_PARTY) {
            return false;
        }
        String name = ESCAPED.matcher(written).replaceAll("$1");
        String packageName = index.packageOf(name);
        boolean known = packageName.equals(name)
                || index.holdsClasses(packageName.isEmpty() ? ModuleNames.topLevel(name) : packageName);
        if (!known) {
            return false;
        }
        needs.addName(name);
        users.add(reach.importer());
        boolean mayBePython = !mustExist && parent != null && parent.name.equals(packageName) && parent.source != null;
        if (!optional && !mayBePython && !packageName.isEmpty() && !packageName.equals(name)) {
            unchecked.add(new Use(name, reach));
        }
        return true;
    }

    /** Tells whether a folder without {@code __init__.py} only mirrors a Java package, as one of Java sources does. */
    boolean isMirror(FoundModule module, PackageContents contents) {
        return module.source == null
                && !module.folders.isEmpty()
                && index.isPackage(module.name)
                && module.folders.stream()
                        .flatMap(folder -> contents.list(folder, module.name).stream())
                        .noneMatch(file -> file.path().endsWith(".py"));
    }

    /** Reports an import that neither Python nor Java has. It may be a misspelt Java package, or one from a JAR. */
    boolean reportUnknown(String name, Reach reach, ImportProblems problems) {
        if (reach.need() == Need.OPTIONAL || reach.importer() == null || reach.isFromStandardLibrary()) {
            return false;
        }
        if (reach.importer().imports.stream().anyMatch(site -> site.module().equals(HELPERS))
                && textOf(reach.importer()).contains("add_reference")) {
            problems.add(
                    Severity.NOTE,
                    name,
                    reach,
                    "'" + name + "' is not bundled, so it must come from jvm.add_reference()");
            return true;
        }
        String packageName = index.packageOf(name);
        if (!packageName.isEmpty()) {
            report(new Use(name, reach), packageName, List.of(), problems);
        }
        return !packageName.isEmpty();
    }

    /** Checks the class names, with one reading of all their packages. */
    void check(ImportProblems problems) {
        Set<String> packages =
                unchecked.stream().map(use -> index.packageOf(use.name())).collect(Collectors.toSet());
        boolean reachesIntoClasses =
                unchecked.stream().anyMatch(use -> !index.isPackage(ModuleNames.parent(use.name())));
        JavaClasses classes = index.classesOf(packages, reachesIntoClasses);
        for (Use use : unchecked) {
            String packageName = index.packageOf(use.name());
            String simple = partAfter(packageName, use.name());
            List<String> available = classes.publicNames(packageName);
            if (!classes.has(packageName, simple)) {
                report(use, packageName, available, problems);
            } else if (!available.contains(simple)) {
                String full = packageName + "." + simple;
                problems.add(
                        Severity.WARNING,
                        full,
                        use.reach(),
                        "the Java class '" + full + "' is not public; use it through a public class or interface");
            } else if (!use.name().equals(packageName + "." + simple)) {
                checkMember(use, packageName + "." + simple, classes, problems);
            }
        }
    }

    private static void checkMember(Use use, String className, JavaClasses classes, ImportProblems problems) {
        String member = partAfter(className, use.name());
        classes.membersOf(className)
                .filter(names -> !names.contains(member) && !member.equals("class_"))
                .ifPresent(names -> {
                    String remedy = Suggestions.closest(member, names)
                            .map(meant -> "did you mean '" + className + "." + meant + "'?")
                            .orElse("check the spelling");
                    problems.add(
                            Severity.WARNING,
                            use.name(),
                            use.reach(),
                            "the Java class '" + className + "' has no member '" + member + "'; " + remedy);
                });
    }

    private void report(Use use, String packageName, List<String> classes, ImportProblems problems) {
        String simple = partAfter(packageName, use.name());
        String full = packageName + "." + simple;
        List<String> candidates = new ArrayList<>(classes);
        candidates.addAll(index.subpackages(packageName));
        String kind = Character.isUpperCase(simple.charAt(0)) ? "Java class" : "module or Java package";
        String remedy = Suggestions.closest(simple, candidates)
                .map(meant -> "did you mean '" + packageName + "." + meant + "'?")
                .orElse("add its JAR with /reference:, or pass /exclude:" + full + " if it is not needed");
        problems.add(Severity.WARNING, full, use.reach(), "cannot find the " + kind + " '" + full + "'; " + remedy);
    }

    private static String partAfter(String packageName, String name) {
        return ModuleNames.topLevel(name.substring(packageName.length() + 1));
    }

    /** Returns the packages of the JDK that the program needs. */
    SortedSet<String> jdkPackages() {
        users.stream().filter(Objects::nonNull).forEach(user -> needs.addSource(textOf(user)));
        return needs.packages();
    }

    private static String textOf(FoundModule module) {
        try {
            return module.source == null ? "" : Files.readString(module.source.file(), StandardCharsets.ISO_8859_1);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
