package dev.pyjc.runtime.bundle;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A map from text to text, stored as sorted lines of {@code key<TAB>value}. It is searched in place, so opening one
 * costs nothing at start-up however many lines it has.
 */
public final class SortedTable {
    private final byte[] data;

    /** Wraps bytes that {@link #encode} wrote. */
    public SortedTable(byte[] data) {
        this.data = data;
    }

    /** Returns the stored form of the rows. */
    public static byte[] encode(Map<String, String> rows) {
        Map<byte[], String> sorted = new TreeMap<>(Arrays::compareUnsigned);
        rows.forEach((key, value) -> sorted.put(escape(key), value));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        sorted.forEach((key, value) -> {
            out.writeBytes(key);
            out.write('\t');
            out.writeBytes(escape(value));
            out.write('\n');
        });
        return out.toByteArray();
    }

    /** Returns the value of a key, or null. */
    public String get(String key) {
        byte[] wanted = escape(key);
        int line = firstLineFrom(wanted);
        int tab = line + wanted.length;
        return startsWith(line, wanted) && data[tab] == '\t' ? unescape(tab + 1, indexOf('\n', tab)) : null;
    }

    /** Tells whether any key starts with the prefix. */
    public boolean hasPrefix(String prefix) {
        byte[] wanted = escape(prefix);
        return startsWith(firstLineFrom(wanted), wanted);
    }

    /** Returns what follows the prefix in each key that starts with it, in order. */
    public List<String> keysAfter(String prefix) {
        byte[] wanted = escape(prefix);
        List<String> keys = new ArrayList<>();
        for (int line = firstLineFrom(wanted); startsWith(line, wanted); line = indexOf('\n', line) + 1) {
            keys.add(unescape(line + wanted.length, indexOf('\t', line)));
        }
        return keys;
    }

    /** Returns the start of the first line whose key is not less than the given one. */
    private int firstLineFrom(byte[] key) {
        int low = 0;
        int high = data.length;
        while (low < high) {
            int line = (low + high) >>> 1;
            while (line > low && data[line - 1] != '\n') {
                line--;
            }
            if (isKeyLess(line, key)) {
                low = indexOf('\n', line) + 1;
            } else {
                high = line;
            }
        }
        return low;
    }

    private boolean isKeyLess(int line, byte[] key) {
        for (int i = 0; i < key.length; i++) {
            byte stored = data[line + i];
            if (stored != key[i]) {
                return stored == '\t' || (stored & 0xff) < (key[i] & 0xff);
            }
        }
        return false;
    }

    private boolean startsWith(int line, byte[] prefix) {
        int end = line + prefix.length;
        return end < data.length && Arrays.equals(data, line, end, prefix, 0, prefix.length);
    }

    private int indexOf(char separator, int from) {
        int at = from;
        while (data[at] != separator) {
            at++;
        }
        return at;
    }

    private static byte[] escape(String text) {
        return text.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private String unescape(int from, int to) {
        String text = new String(data, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == '\\') {
                char code = text.charAt(at++);
                next = code == 't' ? '\t' : code == 'n' ? '\n' : code;
            }
            plain.append(next);
        }
        return plain.toString();
    }
}
