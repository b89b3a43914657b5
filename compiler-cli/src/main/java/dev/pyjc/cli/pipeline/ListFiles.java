package dev.pyjc.cli.pipeline;

import dev.pyjc.packager.OutputFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads response files and file lists, as editors and shells on any system save them. */
public final class ListFiles {
    private ListFiles() {}

    /** Returns the lines without surrounding space, leaving out empty ones and {@code #} comments. */
    public static List<String> read(Path file) {
        try {
            return decode(Files.readAllBytes(file))
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        } catch (IOException failure) {
            throw new BuildException(
                    "cannot read the list " + file + ": " + OutputFiles.describe(failure) + "; check the path",
                    true,
                    failure);
        }
    }

    private static String decode(byte[] bytes) {
        Charset charset = StandardCharsets.UTF_8;
        if (bytes.length >= 2) {
            if (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)) {
                charset = StandardCharsets.UTF_16LE;
            } else if (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)) {
                charset = StandardCharsets.UTF_16BE;
            }
        }
        String text = new String(bytes, charset);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
