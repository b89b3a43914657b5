package dev.pyjc.cli.compile;

import dev.pyjc.finder.SourceAnalyzer;
import dev.pyjc.finder.imports.ImportSite;
import dev.pyjc.packager.JarItem;
import dev.pyjc.packager.OutputFiles;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Compiled modules from earlier builds, one file each, named by a hash of everything that went into it. The cache only
 * ever saves time: an entry that cannot be read or written is compiled again.
 */
public final class CompileCache {
    private static final Duration LIFETIME = Duration.ofDays(30);
    private static final Duration SWEEP_INTERVAL = Duration.ofDays(1);

    private final Path folder;

    /** Uses a folder, or keeps nothing if it is null. */
    public CompileCache(Path folder) {
        this.folder = folder != null && prepare(folder) ? folder : null;
    }

    /** Returns the user's cache folder, or null if there is no such place. */
    public static Path defaultFolder() {
        for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA", "HOME")) {
            String value = System.getenv(variable);
            if (value != null && Path.of(value).isAbsolute()) {
                return Path.of(value, variable.equals("HOME") ? ".cache" : "", "pyjc", "modules");
            }
        }
        return null;
    }

    private static boolean prepare(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                if (Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                }
            }
            File stamp = folder.resolve("last-sweep").toFile();
            if (isOlder(stamp, SWEEP_INTERVAL)) {
                Files.writeString(stamp.toPath(), "Entries older than " + LIFETIME.toDays() + " days are deleted.\n");
                try (Stream<Path> entries = Files.list(folder)) {
                    entries.map(Path::toFile)
                            .filter(entry -> isOlder(entry, LIFETIME))
                            .forEach(File::delete);
                }
            }
            return true;
        } catch (IOException unusable) {
            return false;
        }
    }

    private static boolean isOlder(File file, Duration age) {
        return file.lastModified() < System.currentTimeMillis() - age.toMillis();
    }

    /** Returns the SHA-256 of some byte strings, in hexadecimal. */
    public static String digest(List<byte[]> parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            parts.forEach(digest::update);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Returns the module stored under a key, or null. */
    PackedModule load(String key) {
        if (folder == null || !Files.isRegularFile(folder.resolve(key))) {
            return null;
        }
        try {
            ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(key)));
            if (in.limit() < Long.BYTES
                    || in.getLong(in.limit() - Long.BYTES) != checksum(in.array(), in.limit() - Long.BYTES)) {
                return null;
            }
            String className = readText(in);
            List<ImportSite> imports = ImportSite.decode(readText(in));
            JarItem.Packed source = readItem(in);
            SortedMap<String, JarItem.Packed> classes = new TreeMap<>();
            while (in.remaining() > Long.BYTES) {
                classes.put(readText(in), readItem(in));
            }
            return new PackedModule(className, classes, source, new SourceAnalyzer.Analysis(imports, null, 0));
        } catch (IOException unreadable) {
            return null;
        }
    }

    void store(String key, PackedModule module) {
        if (folder == null) {
            return;
        }
        Path draft = folder.resolve(
                key + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            writeText(out, module.className());
            writeText(out, ImportSite.encode(module.analysis().imports()));
            writeItem(out, module.source());
            for (Map.Entry<String, JarItem.Packed> entry : module.classes().entrySet()) {
                writeText(out, entry.getKey());
                writeItem(out, entry.getValue());
            }
            out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
            Files.write(draft, bytes.toByteArray());
            Files.move(draft, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritable) {
            OutputFiles.delete(draft.toFile());
        }
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void writeItem(DataOutputStream out, JarItem.Packed item) throws IOException {
        writeBytes(out, item.deflated());
        out.writeLong(item.size());
        out.writeLong(item.checksum());
    }

    private static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return bytes;
    }

    private static String readText(ByteBuffer in) {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }

    private static JarItem.Packed readItem(ByteBuffer in) {
        return new JarItem.Packed(readBytes(in), in.getLong(), in.getLong());
    }
}
