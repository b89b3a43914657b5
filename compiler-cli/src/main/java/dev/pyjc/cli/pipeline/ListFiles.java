package dev.pyjc.cli.pipeline;

import dev.pyjc.packager.OutputFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Reads response files and file lists, as editors and shells on any system save them. */
public final class ListFiles {
    private ListFiles() {}

    /** Returns the lines without surrounding space, leaving out empty ones and {@code #} comments. */
    public static List<String> read(Path file) {
        try {
            return decode(Files.readAllBytes(file), file)
                    .lines()
                    .map(line -> line.replaceAll("^\\h+|\\h+$", "").strip())
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        } catch (IOException failure) {
            throw new BuildException(
                    "cannot read the list " + file + ": " + OutputFiles.describe(failure) + "; check the path",
                    true,
                    failure);
        }
    }

    /** Text in a legacy code page is refused, since nothing in it tells which one it is. */
    private static String decode(byte[] bytes, Path file) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        Charset charset = charsetOf(bytes);
        boolean malformed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (malformed) {
            throw BuildException.usage(file + ":" + (decoded + " ").lines().count() + ": the text is not valid "
                    + charset + "; save the file as UTF-8");
        }
        // Joined files have a byte-order mark at each seam, and DOS tools end a file with Ctrl-Z.
        return decoded.replace("\uFEFF", "").replace("\u001A", "");
    }

    private static Charset charsetOf(byte[] bytes) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (head.matches("(fffe|..00)0000")) {
            return Charset.forName("UTF-32LE");
        } else if (head.startsWith("0000")) {
            return Charset.forName("UTF-32BE");
        } else if (head.matches("(fffe|..00).*")) {
            return StandardCharsets.UTF_16LE;
        }
        return head.matches("(feff|00..).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
