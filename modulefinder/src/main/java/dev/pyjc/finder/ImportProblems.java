package dev.pyjc.finder;

import dev.pyjc.finder.Diagnostic.Severity;
import dev.pyjc.finder.imports.Need;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Words and collects what goes wrong while following imports. */
final class ImportProblems {
    /** Modules that exist at run time without a file, or only on Windows or inside an interactive session. */
    private static final Set<String> NEVER_MISSED = Set.of(
            "__main__",
            "sys",
            "collections.abc",
            "msvcrt",
            "nt",
            "winreg",
            "winsound",
            "_winapi",
            "_overlapped",
            "_wmi");

    private final StandardLibrary library;
    private final Map<String, Diagnostic> found = new TreeMap<>();

    ImportProblems(StandardLibrary library) {
        this.library = library;
    }

    void missing(String name, Reach reach) {
        if (reach.need() == Need.OPTIONAL || NEVER_MISSED.contains(name)) {
            return;
        }
        if (reach.importer() == null) {
            throw new FinderException("cannot find the module '" + name + "', " + reach.reason()
                    + "; check the spelling, or add its folder with /path:");
        }
        String remedy = library.isUnsupported(name)
                ? "the standard module '" + name + "' is not available in pyjc; guard the import"
                : "cannot find the module '" + name + "'; add its folder, environment or wheel with /path:,"
                        + " or its JAR with /reference:";
        add(Severity.WARNING, name, reach, remedy + ", or pass /exclude:" + name + " if it is not needed");
    }

    void beyondTopLevel(String module, Reach reach) {
        if (reach.need() != Need.OPTIONAL) {
            add(
                    Severity.WARNING,
                    module,
                    reach,
                    "the relative import '" + module + "' has no parent package;"
                            + " use an absolute import, or give /main: the package's folder");
        }
    }

    void extension(FoundModule module, Reach reach) {
        if (reach.importer() == null && reach.need() != Need.OPTIONAL) {
            throw new FinderException("'" + module.name + "', " + reach.reason()
                    + ", is a C extension, which cannot run on the JVM; use a pure-Python package");
        } else if (reach.importer() != null && reach.importer().source != null) {
            String subject = "'" + module.name + "', imported by " + reach.importer().name + ", is a C extension";
            if (reach.need() == Need.OPTIONAL) {
                add(Severity.NOTE, module.name, reach, subject + "; the import is optional, so it is left out");
            } else {
                add(
                        Severity.WARNING,
                        module.name,
                        reach,
                        subject + " and cannot run on the JVM; use a pure-Python package, or pass /exclude:"
                                + module.name + " if it is not needed");
            }
        }
    }

    void doesNotCompile(FoundModule module) {
        boolean fatal = module.reach.need() == Need.CERTAIN;
        String message = fatal ? "cannot compile this module" : "importing this module will raise SyntaxError";
        String file = module.source.display();
        found.put(
                file,
                new Diagnostic(
                        fatal ? Severity.ERROR : Severity.WARNING,
                        file,
                        module.failure.errorLine(),
                        message + "\n" + module.failure.error().stripTrailing()));
    }

    void add(Severity severity, String name, Reach reach, String message) {
        String file = reach.importer().source.display();
        found.merge(
                file + " " + name,
                new Diagnostic(severity, file, reach.line(), message),
                (earlier, later) -> later.severity().compareTo(earlier.severity()) > 0 ? later : earlier);
    }

    List<Diagnostic> sorted() {
        return found.values().stream()
                .sorted(Comparator.comparing(Diagnostic::severity)
                        .thenComparing(Diagnostic::file)
                        .thenComparingInt(Diagnostic::line))
                .toList();
    }
}
