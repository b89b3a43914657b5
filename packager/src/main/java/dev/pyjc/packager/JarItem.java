package dev.pyjc.packager;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** The content of one JAR entry. Content that is compressed already is copied as it is. */
public sealed interface JarItem permits JarItem.Packed, JarItem.OnDisk, JarItem.Stored, InputJar.Copied {
    /** Returns the size before compression. */
    long size();

    /** Returns a number that changes with the content of a class file. */
    long checksum();

    /** Returns the content, uncompressed. */
    byte[] read() throws IOException;

    /** Fills in the sizes and method of an entry, and writes it. */
    void write(ZipArchiveEntry entry, ZipArchiveOutputStream out) throws IOException;

    /** Compresses bytes now, so that many threads can share the work. */
    static Packed of(byte[] content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        deflater.setInput(content);
        deflater.finish();
        byte[] buffer = new byte[8192];
        while (!deflater.finished()) {
            packed.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return new Packed(packed.toByteArray(), content.length, checksum.getValue());
    }

    /** Compresses text as UTF-8. */
    static Packed of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns an item that reads a file only while it is written, so that it may be of any size. */
    static JarItem of(Path file) throws IOException {
        return new OnDisk(file, Files.size(file));
    }

    /** Deflated bytes in memory. */
    record Packed(byte[] deflated, long size, long checksum) implements JarItem {
        @Override
        public byte[] read() throws IOException {
            Inflater inflater = new Inflater(true);
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated), inflater)) {
                return in.readAllBytes();
            } finally {
                inflater.end();
            }
        }

        @Override
        public void write(ZipArchiveEntry entry, ZipArchiveOutputStream out) throws IOException {
            entry.setMethod(ZipEntry.DEFLATED);
            entry.setSize(size);
            entry.setCompressedSize(deflated.length);
            entry.setCrc(checksum);
            out.addRawArchiveEntry(entry, new ByteArrayInputStream(deflated));
        }
    }

    /** Another item, written without compression so that it is read sooner. */
    record Stored(JarItem item) implements JarItem {
        @Override
        public long size() {
            return item.size();
        }

        @Override
        public long checksum() {
            return item.checksum();
        }

        @Override
        public byte[] read() throws IOException {
            return item.read();
        }

        @Override
        public void write(ZipArchiveEntry entry, ZipArchiveOutputStream out) throws IOException {
            byte[] content = read();
            CRC32 checksum = new CRC32();
            checksum.update(content);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(content.length);
            entry.setCompressedSize(content.length);
            entry.setCrc(checksum.getValue());
            out.addRawArchiveEntry(entry, new ByteArrayInputStream(content));
        }
    }

    /** A data file. */
    record OnDisk(Path file, long size) implements JarItem {
        @Override
        public long checksum() {
            return size;
        }

        @Override
        public byte[] read() throws IOException {
            return Files.readAllBytes(file);
        }

        @Override
        public void write(ZipArchiveEntry entry, ZipArchiveOutputStream out) throws IOException {
            entry.setMethod(ZipEntry.DEFLATED);
            entry.setSize(size);
            out.putArchiveEntry(entry);
            Files.copy(file, out);
            out.closeArchiveEntry();
        }
    }
}
