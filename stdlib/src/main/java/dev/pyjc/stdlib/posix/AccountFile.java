package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.os.FileNames;
import dev.pyjc.stdlib.process.SystemTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The users or the groups of a Unix system: its file in {@code /etc}, and {@code getent} for a directory service. */
final class AccountFile {
    static final int NAME = 0;
    static final int NUMBER = 2;

    private final String database;
    private final int fieldCount;

    AccountFile(String database, int fieldCount) {
        this.database = database;
        this.fieldCount = fieldCount;
    }

    List<String[]> all() {
        try {
            return parse(FileNames.decode(Files.readAllBytes(Path.of("/etc", database))));
        } catch (IOException absent) {
            return List.of();
        }
    }

    private List<String[]> parse(String content) {
        List<String[]> entries = new ArrayList<>();
        for (String line : content.split("\n", -1)) {
            String[] fields = line.split(":", -1);
            if (fields.length == fieldCount && !fields[NUMBER].isEmpty() && "#+-".indexOf(line.charAt(0)) < 0) {
                entries.add(fields);
            }
        }
        return entries;
    }

    /** The entry that has a value in a field, or null. */
    String[] find(int field, String value) {
        String[] entry = search(all(), field, value);
        if (entry != null || value.isEmpty() || value.startsWith("-")) {
            return entry;
        }
        try {
            return search(parse(SystemTools.run("getent", database, value)), field, value);
        } catch (IOException unknown) {
            return null;
        }
    }

    private static String[] search(List<String[]> entries, int field, String value) {
        for (String[] entry : entries) {
            if (entry[field].equals(value)) {
                return entry;
            }
        }
        return null;
    }
}
