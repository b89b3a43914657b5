package dev.pyjc.cli.distribution;

import dev.pyjc.finder.imports.ImportSite;
import dev.pyjc.runtime.bundle.BundleFormat;
import java.util.List;

/**
 * A row of the catalog: a standard module, or a part of the runtime.
 *
 * @param entries the entries of {@code pyjc.jar} that it needs beyond those of {@link Distribution#RUNTIME}
 */
public record Component(Kind kind, List<ImportSite> imports, List<String> entries) {
    /** What a component is made of. */
    public enum Kind {
        MODULE,
        PACKAGE,
        JAVA
    }

    String encode() {
        return kind + "\n" + ImportSite.encode(imports) + "\n" + String.join("\n", entries);
    }

    static Component decode(String row) {
        String[] fields = row.split("\n", 3);
        return new Component(Kind.valueOf(fields[0]), ImportSite.decode(fields[1]), BundleFormat.lines(fields[2]));
    }
}
