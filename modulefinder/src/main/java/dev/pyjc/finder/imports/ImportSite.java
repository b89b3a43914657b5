package dev.pyjc.finder.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * One import in a module.
 *
 * @param module the dotted name, with a leading dot for each level of a relative import
 * @param names what a {@code from} import takes; any of them may be a submodule
 * @param deferred whether it stands in a function, and so does not run on import
 * @param guessed whether it is only a string that looks like the name of a module
 * @param systems the {@link OsFamily} mask of the systems on which it can run
 */
public record ImportSite(
        String module, List<String> names, int line, Need need, boolean deferred, boolean guessed, int systems) {

    /** Stands as the module of a site whose names may be groups of entry points. */
    public static final String ENTRY_POINTS = "<entry-points>";

    /** Returns an import that runs on every system and has no line, such as one made by Java code. */
    public static ImportSite of(String module, Need need, boolean deferred) {
        return new ImportSite(module, List.of(), 0, need, deferred, false, OsFamily.ALL);
    }

    /** Returns the sites as text without line breaks, for a cache or catalog. */
    public static String encode(List<ImportSite> sites) {
        StringJoiner text = new StringJoiner(";");
        for (ImportSite site : sites) {
            int flags = site.systems << 4 | site.need.ordinal() << 2 | (site.deferred ? 2 : 0) | (site.guessed ? 1 : 0);
            StringJoiner fields = new StringJoiner(" ").add(site.module).add(site.line + " " + flags);
            site.names.forEach(fields::add);
            text.add(fields.toString());
        }
        return text.toString();
    }

    /** Reads what {@link #encode} wrote. */
    public static List<ImportSite> decode(String text) {
        List<ImportSite> sites = new ArrayList<>();
        for (String site : text.isEmpty() ? new String[0] : text.split(";", -1)) {
            List<String> fields = List.of(site.split(" ", -1));
            int flags = Integer.parseInt(fields.get(2));
            sites.add(new ImportSite(
                    fields.get(0),
                    fields.subList(3, fields.size()),
                    Integer.parseInt(fields.get(1)),
                    Need.values()[flags >> 2 & 3],
                    (flags & 2) != 0,
                    (flags & 1) != 0,
                    flags >> 4));
        }
        return sites;
    }
}
