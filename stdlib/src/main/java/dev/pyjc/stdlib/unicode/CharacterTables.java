package dev.pyjc.stdlib.unicode;

import java.io.DataInputStream;
import java.io.IOException;

/** The properties that only {@code unicodedata} reports. */
final class CharacterTables {
    static final RunTable BIDIRECTIONAL;
    static final RunTable EAST_ASIAN_WIDTH;

    /** The text of a double, or the empty string. */
    static final RunTable NUMERIC;

    static final RunTable MIRRORED;
    static final RunTable ASSIGNED_IN_3_2;

    static {
        try (DataInputStream in = TableReader.open("characters.bin")) {
            BIDIRECTIONAL = new RunTable(in, true);
            EAST_ASIAN_WIDTH = new RunTable(in, true);
            NUMERIC = new RunTable(in, true);
            MIRRORED = new RunTable(in, false);
            ASSIGNED_IN_3_2 = new RunTable(in, false);
        } catch (IOException e) {
            throw TableReader.failure(e);
        }
    }

    private CharacterTables() {}
}
