package dev.pyjc.packager;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IconsTest {
    /** An icon of two pixels with a palette: a red one, and one that its mask makes transparent. */
    private static final byte[] ICON = HexFormat.of()
            .parseHex("000001000100" + "0201020001000100" + "3800000016000000"
                    + "280000000200000002000000" + "01000100" + "00".repeat(24)
                    + "000000000000ff00" + "80000000" + "40000000");

    @TempDir
    Path folder;

    @Test
    void convertsABitmapWithItsMask() throws IOException {
        byte[] png = Icons.toPng(Files.write(folder.resolve("app.ico"), ICON));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));

        assertEquals(List.of(0xffff0000, 0), List.of(image.getRGB(0, 0), image.getRGB(1, 0)));
    }

    @Test
    void refusesEveryTruncation() throws IOException {
        for (int length = 0; length < ICON.length; length++) {
            Path file = Files.write(folder.resolve("short.ico"), Arrays.copyOf(ICON, length));

            assertThrows(PackagingException.class, () -> Icons.toPng(file));
        }
    }
}
