package dev.pyjc.finder.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds import statements in text that has no syntax tree: code in a string, or a file with a syntax error. */
public final class TextImports {
    private static final Pattern STATEMENT = Pattern.compile(
            "(?:^|;)([ \\t]*+)(?:from ++([\\w.]++) ++)?import ++([\\w., ]++)", Pattern.UNICODE_CHARACTER_CLASS);

    private TextImports() {}

    /** Returns the imports, taking those that are not indented as certain. */
    public static List<ImportSite> scan(String text) {
        List<ImportSite> sites = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            Matcher found = STATEMENT.matcher(lines.get(index));
            while (found.find()) {
                Need need = found.group(1).isEmpty() ? Need.CERTAIN : Need.OPTIONAL;
                List<String> names = Arrays.stream(found.group(3).split(","))
                        .map(name -> name.strip().split(" ", 2)[0])
                        .filter(name -> !name.isEmpty())
                        .toList();
                boolean plain = found.group(2) == null;
                for (String module : plain ? names : List.of(found.group(2))) {
                    sites.add(new ImportSite(
                            module, plain ? List.of() : names, index + 1, need, false, false, OsFamily.ALL));
                }
            }
        }
        return sites;
    }
}
