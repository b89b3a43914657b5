package dev.pyjc.packager;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** An open JAR whose entries can be copied into another without being compressed again. */
public final class InputJar implements Closeable {
    private final Path path;
    private final ZipFile zip;

    private InputJar(Path path, ZipFile zip) {
        this.path = path;
        this.zip = zip;
    }

    /** Opens a JAR. Its items can be read until it is closed. */
    public static InputJar open(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new PackagingException("cannot find the JAR " + path + "; check the path");
        }
        try {
            return new InputJar(
                    path,
                    ZipFile.builder()
                            .setPath(path)
                            .setIgnoreLocalFileHeader(true)
                            .get());
        } catch (IOException failure) {
            throw new PackagingException(path + " is not a readable JAR; build or download it again", failure);
        }
    }

    public Path path() {
        return path;
    }

    /** Returns the names of the entries in their stored order. A folder's name ends with a slash. */
    public List<String> names() {
        return Collections.list(zip.getEntries()).stream()
                .map(ZipArchiveEntry::getName)
                .toList();
    }

    /** Returns an entry, or null. */
    public JarItem item(String name) {
        ZipArchiveEntry entry = zip.getEntry(name);
        return entry == null ? null : new Copied(zip, entry);
    }

    /** Returns an attribute of the manifest's main section, or null. */
    public String attribute(String name) throws IOException {
        JarItem manifest = item(JarFile.MANIFEST_NAME);
        return manifest == null
                ? null
                : new Manifest(new ByteArrayInputStream(manifest.read()))
                        .getMainAttributes()
                        .getValue(name);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    record Copied(ZipFile zip, ZipArchiveEntry source) implements JarItem {
        @Override
        public long size() {
            return source.getSize();
        }

        @Override
        public long checksum() {
            return source.getCrc();
        }

        @Override
        public byte[] read() throws IOException {
            try (InputStream in = zip.getInputStream(source)) {
                return in.readAllBytes();
            }
        }

        @Override
        public void write(ZipArchiveEntry entry, ZipArchiveOutputStream out) throws IOException {
            entry.setMethod(source.getMethod());
            entry.setSize(source.getSize());
            entry.setCompressedSize(source.getCompressedSize());
            entry.setCrc(source.getCrc());
            // Opening the content is what locates it behind its local header.
            zip.getInputStream(source).close();
            try (InputStream raw = zip.getRawInputStream(source)) {
                out.addRawArchiveEntry(entry, raw);
            }
        }
    }
}
