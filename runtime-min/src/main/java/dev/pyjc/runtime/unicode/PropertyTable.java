package dev.pyjc.runtime.unicode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * The generated two-level table from a code point to its record. A record is a word of flags followed by one word per
 * {@link CaseMapping}. The low two bits of a mapping word give the length of its expansion, and the rest the position of
 * that expansion; with a length of zero, the rest is the distance to the single mapped code point.
 */
final class PropertyTable {
    private static final String RESOURCE = "properties.bin";
    private static final int BLOCK_BITS = 7;
    private static final int BLOCK_MASK = (1 << BLOCK_BITS) - 1;

    private static final char[] BLOCKS;
    private static final char[] RECORD_OFFSETS;
    private static final int[] RECORDS;
    private static final int[] EXPANSIONS;

    static {
        ByteBuffer data = load();
        BLOCKS = readChars(data);
        RECORD_OFFSETS = readChars(data);
        RECORDS = readInts(data);
        EXPANSIONS = readInts(data);
    }

    private PropertyTable() {}

    static int flags(int codePoint) {
        return RECORDS[record(codePoint)];
    }

    /** The first code point of a full case mapping. */
    static int mapFirst(int codePoint, CaseMapping mapping) {
        int word = RECORDS[record(codePoint) + 1 + mapping.ordinal()];
        return (word & 3) == 0 ? codePoint + (word >> 2) : EXPANSIONS[word >> 2];
    }

    /** Stores a full case mapping and returns its length. */
    static int map(int codePoint, CaseMapping mapping, int[] target, int position) {
        int word = RECORDS[record(codePoint) + 1 + mapping.ordinal()];
        int length = word & 3;
        if (length == 0) {
            target[position] = codePoint + (word >> 2);
            return 1;
        }
        System.arraycopy(EXPANSIONS, word >> 2, target, position, length);
        return length;
    }

    private static int record(int codePoint) {
        return RECORD_OFFSETS[(BLOCKS[codePoint >> BLOCK_BITS] << BLOCK_BITS) | (codePoint & BLOCK_MASK)];
    }

    private static ByteBuffer load() {
        try (InputStream in = PropertyTable.class.getResourceAsStream(RESOURCE)) {
            if (in == null) {
                throw new IllegalStateException("the Unicode table " + RESOURCE + " is missing; rebuild the program");
            }
            return ByteBuffer.wrap(in.readAllBytes());
        } catch (IOException e) {
            throw new IllegalStateException("the Unicode table " + RESOURCE + " is damaged; rebuild the program", e);
        }
    }

    private static char[] readChars(ByteBuffer data) {
        char[] values = new char[data.getInt()];
        data.asCharBuffer().get(values);
        data.position(data.position() + Character.BYTES * values.length);
        return values;
    }

    private static int[] readInts(ByteBuffer data) {
        int[] values = new int[data.getInt()];
        data.asIntBuffer().get(values);
        data.position(data.position() + Integer.BYTES * values.length);
        return values;
    }
}
