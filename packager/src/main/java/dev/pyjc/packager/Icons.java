package dev.pyjc.packager;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import javax.imageio.ImageIO;

/** Turns a Windows icon into a PNG image, which is what Java's windows can show. */
public final class Icons {
    private static final byte[] PNG_SIGNATURE = {(byte) 0x89, 'P', 'N', 'G'};
    private static final int ICO_SIGNATURE = 0x10000;
    private static final int HEADER_SIZE = 6;
    private static final int ENTRY_SIZE = 16;
    private static final int LARGEST_SIDE = 256;

    private Icons() {}

    /** Returns the largest picture of an {@code .ico} file as PNG. A PNG file is returned as it is. */
    public static byte[] toPng(Path file) throws IOException {
        byte[] content = Files.readAllBytes(file);
        try {
            return isPng(content) ? content : largestPicture(littleEndian(content));
        } catch (IndexOutOfBoundsException | IllegalArgumentException malformed) {
            throw new PackagingException(file + " is not an icon; give /win32icon: an .ico or .png file", malformed);
        }
    }

    static boolean isPng(byte[] content) {
        return Arrays.equals(Arrays.copyOf(content, PNG_SIGNATURE.length), PNG_SIGNATURE);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] largestPicture(ByteBuffer icon) throws IOException {
        if (icon.getInt(0) != ICO_SIGNATURE || icon.getShort(4) < 1) {
            throw new IllegalArgumentException("no icon header");
        }
        int best = HEADER_SIZE;
        for (int i = 1; i < icon.getShort(4); i++) {
            int entry = HEADER_SIZE + i * ENTRY_SIZE;
            best = quality(icon, entry) > quality(icon, best) ? entry : best;
        }
        int start = Objects.checkFromIndexSize(icon.getInt(best + 12), icon.getInt(best + 8), icon.limit());
        byte[] picture = Arrays.copyOfRange(icon.array(), start, start + icon.getInt(best + 8));
        if (isPng(picture)) {
            return picture;
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(decodeBitmap(littleEndian(picture)), "png", png);
        return png.toByteArray();
    }

    /** Orders pictures by width, where 0 stands for 256, and then by colour depth. */
    private static int quality(ByteBuffer icon, int entry) {
        return ((icon.get(entry) - 1) & 0xff) << 8 | (icon.get(entry + 6) & 0xff);
    }

    /** Decodes rows of colours followed by rows of a transparency mask, both from the bottom up. */
    private static BufferedImage decodeBitmap(ByteBuffer bitmap) {
        int palette = bitmap.getInt(0);
        int width = Objects.checkIndex(bitmap.getInt(4), LARGEST_SIDE + 1);
        int height = Objects.checkIndex(bitmap.getInt(8) / 2, LARGEST_SIDE + 1);
        int depth = bitmap.getShort(14);
        if (!Set.of(1, 4, 8, 24, 32).contains(depth)) {
            throw new IllegalArgumentException("colour depth " + depth);
        }
        int colours = depth > 8 || bitmap.getInt(32) != 0 ? bitmap.getInt(32) : 1 << depth;
        int pixels = palette + 4 * colours;
        int stride = (width * depth + 31) / 32 * 4;
        int mask = pixels + stride * height;
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int row = 0; row < height; row++) {
            for (int x = 0; x < width; x++) {
                int at = pixels + row * stride + x * depth / 8;
                if (depth <= 8) {
                    at = palette + 4 * ((bitmap.get(at) >> (8 - depth - x * depth % 8)) & ((1 << depth) - 1));
                }
                int colour = bitmap.getInt(at);
                if (depth != 32) {
                    boolean clear = (bitmap.get(mask + row * ((width + 31) / 32 * 4) + x / 8) & (0x80 >> (x % 8))) != 0;
                    colour = clear ? 0 : colour | 0xff000000;
                }
                image.setRGB(x, height - 1 - row, colour);
            }
        }
        return image;
    }
}
