package dev.pyjc.runtime.bundle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SortedTableTest {
    private static final List<String> LETTERS = List.of("a", "b", "/", "\t", "\n", "\\", "n", "\u0001", "é", "😀");

    private static String text(Random random) {
        return random.ints(random.nextInt(4), 0, LETTERS.size())
                .mapToObj(LETTERS::get)
                .collect(Collectors.joining());
    }

    @Test
    void agreesWithAMap() {
        Random random = new Random(1);
        for (int size = 0; size < 60; size++) {
            Map<String, String> rows = new HashMap<>();
            while (rows.size() < size) {
                rows.put(text(random), text(random));
            }
            SortedTable table = new SortedTable(SortedTable.encode(rows));
            for (int probe = 0; probe < 100; probe++) {
                String key = text(random);
                Set<String> below = rows.keySet().stream()
                        .filter(other -> other.startsWith(key))
                        .map(other -> other.substring(key.length()))
                        .collect(Collectors.toSet());

                assertEquals(rows.get(key), table.get(key));
                assertEquals(below, Set.copyOf(table.keysAfter(key)));
                assertEquals(!below.isEmpty(), table.hasPrefix(key));
            }
        }
    }
}
