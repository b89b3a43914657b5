package dev.pyjc.stdlib.time;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Period;
import java.util.Arrays;
import java.util.Objects;

/** A zone read from a file in the TZif format, version 2 or later. */
final class ZoneFile implements TimeZoneRules {
    private static final int MAGIC = 0x545A6966;
    private static final int COUNTS_OFFSET = 20;
    private static final int TYPE_BYTES = 6;

    private final long[] transitions;
    private final byte[] periodIndexes;
    private final Period[] periods;

    /** The rule for all time after the last transition, or null. */
    private final TimeZoneRules future;

    /** The zone, or null if the file is missing or not in this format. */
    static ZoneFile read(String path) {
        try (InputStream input = new FileInputStream(path)) {
            ByteBuffer data = ByteBuffer.wrap(input.readNBytes(1 << 20));
            return data.getInt(0) == MAGIC && data.get(Integer.BYTES) >= '2' ? new ZoneFile(data) : null;
        } catch (IOException
                | BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException unusable) {
            return null;
        }
    }

    private ZoneFile(ByteBuffer data) {
        // The first block repeats the second with 32-bit times.
        int[] counts = readCounts(data);
        data.position(data.position() + counts[3] * 5 + counts[4] * TYPE_BYTES + counts[5] + trailerBytes(counts, 4));
        counts = readCounts(data);
        transitions = new long[counts[3]];
        for (int i = 0; i < transitions.length; i++) {
            transitions[i] = data.getLong();
        }
        periodIndexes = new byte[transitions.length];
        data.get(periodIndexes);
        periods = new Period[counts[4]];
        int namesStart = data.position() + periods.length * TYPE_BYTES;
        String names = new String(data.array(), namesStart, counts[5], StandardCharsets.ISO_8859_1);
        for (int i = 0; i < periods.length; i++) {
            int offset = data.getInt();
            boolean daylight = data.get() != 0;
            int name = data.get() & 0xff;
            periods[i] = new Period(offset, daylight, names.substring(name, names.indexOf(0, name)));
        }
        int footer = namesStart + counts[5] + trailerBytes(counts, 8);
        future = PosixZone.parse(
                new String(data.array(), footer, data.limit() - footer, StandardCharsets.ISO_8859_1).trim());
    }

    /** The counts of UT flags, standard flags, leap seconds, transitions, periods and name bytes. */
    private static int[] readCounts(ByteBuffer data) {
        data.position(data.position() + COUNTS_OFFSET);
        int[] counts = new int[6];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = Objects.checkIndex(data.getInt(), data.limit());
        }
        return counts;
    }

    private static int trailerBytes(int[] counts, int timeBytes) {
        return counts[2] * (timeBytes + Integer.BYTES) + counts[1] + counts[0];
    }

    @Override
    public Period at(long epochSecond) {
        int found = Arrays.binarySearch(transitions, epochSecond);
        int last = found >= 0 ? found : -found - 2;
        if (last == transitions.length - 1 && future != null) {
            return future.at(epochSecond);
        }
        return periods[last < 0 ? 0 : periodIndexes[last] & 0xff];
    }
}
