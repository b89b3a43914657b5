package dev.pyjc.stdlib.compile;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;

/**
 * Keeps the classes of compiled files in the folder that {@code -Dpyjc.cache} names, for the compiler that {@code
 * -Dpyjc.compiler.id} identifies. An entry holds the source it was made from and a checksum, so neither a clash of names
 * nor a damaged file gives wrong code. The cache only saves time: whatever fails here is compiled afresh.
 */
final class ClassCache {
    private final File folder;
    private final String compiler;

    ClassCache(File folder, String compiler) {
        this.folder = folder;
        this.compiler = compiler;
    }

    /** Returns the configured cache, or null. */
    static ClassCache fromProperties() {
        String folder = System.getProperty("pyjc.cache", "");
        String compiler = System.getProperty("pyjc.compiler.id", "") + "/" + System.getProperty("pyjc.split", "");
        return folder.isEmpty() ? null : new ClassCache(new File(folder), compiler);
    }

    /** Returns everything that determines the classes. */
    private byte[] keyOf(byte[] source, int optimize) {
        byte[] settings = (compiler + "/" + optimize + "\n").getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(settings.length + source.length)
                .put(settings)
                .put(source)
                .array();
    }

    private File fileOf(byte[] key) {
        return new File(folder, Integer.toHexString(checksum(key, key.length)) + "-" + key.length + ".classes");
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }

    /** Returns the classes for a source, or null. */
    Map<String, byte[]> find(byte[] source, int optimize) {
        byte[] key = keyOf(source, optimize);
        byte[] entry;
        try (InputStream file = new FileInputStream(fileOf(key))) {
            entry = file.readAllBytes();
        } catch (IOException absent) {
            return null;
        }
        int end = entry.length - Integer.BYTES;
        ByteBuffer fields = ByteBuffer.wrap(entry);
        if (end <= key.length || fields.getInt(end) != checksum(entry, end) || !Arrays.equals(key, readField(fields))) {
            return null;
        }
        Map<String, byte[]> classes = new LinkedHashMap<>();
        while (fields.position() < end) {
            classes.put(new String(readField(fields), StandardCharsets.UTF_8), readField(fields));
        }
        return classes;
    }

    private static byte[] readField(ByteBuffer fields) {
        byte[] field = new byte[fields.getInt()];
        fields.get(field);
        return field;
    }

    /** Adds an entry, which other processes see whole or not at all. */
    void store(byte[] source, int optimize, Map<String, byte[]> classes) {
        byte[] key = keyOf(source, optimize);
        File target = fileOf(key);
        File draft = new File(folder, target.getName() + "." + Long.toHexString(new Random().nextLong()));
        folder.mkdirs();
        try {
            try (OutputStream file = new FileOutputStream(draft)) {
                file.write(entryOf(key, classes));
            }
            Files.move(draft.toPath(), target.toPath(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritable) {
            draft.delete();
        }
    }

    private static byte[] entryOf(byte[] key, Map<String, byte[]> classes) throws IOException {
        ByteArrayOutputStream entry = new ByteArrayOutputStream();
        DataOutputStream fields = new DataOutputStream(entry);
        writeField(fields, key);
        for (Map.Entry<String, byte[]> type : classes.entrySet()) {
            writeField(fields, type.getKey().getBytes(StandardCharsets.UTF_8));
            writeField(fields, type.getValue());
        }
        fields.writeInt(checksum(entry.toByteArray(), entry.size()));
        return entry.toByteArray();
    }

    private static void writeField(DataOutputStream fields, byte[] field) throws IOException {
        fields.writeInt(field.length);
        fields.write(field);
    }
}
