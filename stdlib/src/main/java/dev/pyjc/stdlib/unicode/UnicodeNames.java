package dev.pyjc.stdlib.unicode;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The names of characters, in both directions. */
public final class UnicodeNames {
    private static final String IDEOGRAPH_PREFIX = "CJK UNIFIED IDEOGRAPH-";

    private static final NameList NAMES;
    private static final NameList CORRECTIONS;
    private static final RunTable IDEOGRAPHS;

    static {
        try (DataInputStream in = TableReader.open("names.bin")) {
            NAMES = new NameList(in);
            CORRECTIONS = new NameList(in);
            IDEOGRAPHS = new RunTable(in, false);
        } catch (IOException e) {
            throw TableReader.failure(e);
        }
    }

    private UnicodeNames() {}

    /** The name of a character, or null if it has none. */
    public static String name(int codePoint) {
        if (Hangul.isSyllable(codePoint)) {
            return Hangul.name(codePoint);
        }
        if (IDEOGRAPHS.isSet(codePoint)) {
            return IDEOGRAPH_PREFIX + Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
        }
        int position = Arrays.binarySearch(NAMES.codePoints, codePoint);
        return position < 0 ? null : NAMES.names[position];
    }

    /** The character with this name or alias, in any case, or -1. */
    public static int lookup(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 'z') {
                return -1;
            }
        }
        String key = name.toUpperCase(Locale.ROOT);
        if (key.startsWith(Hangul.NAME_PREFIX)) {
            return Hangul.lookup(key);
        }
        if (key.startsWith(IDEOGRAPH_PREFIX)) {
            return ideograph(key);
        }
        return Index.CODE_POINTS.getOrDefault(key, -1);
    }

    private static int ideograph(String key) {
        try {
            int codePoint = Integer.parseInt(key, IDEOGRAPH_PREFIX.length(), key.length(), 16);
            return Character.isValidCodePoint(codePoint) && key.equals(name(codePoint)) ? codePoint : -1;
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    /** Names in the order of their code points. */
    private static final class NameList {
        final int[] codePoints;
        final String[] names;

        NameList(DataInputStream in) throws IOException {
            codePoints = new int[in.readInt()];
            names = new String[codePoints.length];
            int codePoint = 0;
            String name = "";
            for (int i = 0; i < names.length; i++) {
                codePoint += in.readInt();
                name = name.substring(0, in.readUnsignedByte()).concat(in.readUTF());
                codePoints[i] = codePoint;
                names[i] = name;
            }
        }

        void addTo(Map<String, Integer> index) {
            for (int i = 0; i < names.length; i++) {
                index.put(names[i], codePoints[i]);
            }
        }
    }

    /** Built on the first search by name. */
    private static final class Index {
        static final Map<String, Integer> CODE_POINTS = new HashMap<>(2 * NAMES.names.length);

        static {
            NAMES.addTo(CODE_POINTS);
            CORRECTIONS.addTo(CODE_POINTS);
            ControlAliases.addTo(CODE_POINTS);
        }

        private Index() {}
    }
}
