package dev.pyjc.samples.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Rewrites the table at the end of the documentation's page of scores from the pass lists. */
final class ScoreTable {
    private static final Path PAGE = Path.of("../docs/compatibility.md");
    private static final String HEADER = "| Module | Passed | Failed | Skipped | Passed of those run |\n";

    private ScoreTable() {}

    static void rewrite() throws IOException {
        String page = Files.readString(PAGE);
        StringBuilder rows = new StringBuilder();
        int[] total = new int[3];
        for (PassList list :
                PassList.all().stream().filter(PassList::isRecorded).toList()) {
            List<Integer> counts = list.counts();
            Arrays.setAll(total, column -> total[column] + counts.get(column));
            rows.append(row("`" + list.module() + "`", counts.get(0), counts.get(1), counts.get(2)));
        }
        Files.writeString(
                PAGE,
                page.substring(0, page.indexOf(HEADER)) + HEADER + "|---|--:|--:|--:|--:|\n"
                        + row("All", total[0], total[1], total[2]) + rows);
    }

    private static String row(String name, int passed, int failed, int skipped) {
        int percent = 100 * passed / Math.max(1, passed + failed);
        return "| " + name + " | " + passed + " | " + failed + " | " + skipped + " | " + percent + "% |\n";
    }
}
