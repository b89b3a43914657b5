package term;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;

/** The terminal behind a file descriptor on Linux or macOS, read through the C library with JNA. */
public final class Terminal {
    private static final boolean MAC = Platform.isMac();
    private static final long TIOCGWINSZ = MAC ? 0x40087468L : 0x5413L;
    private static final int ECHO = 0x8;
    private static final int ICANON = MAC ? 0x100 : 0x2;

    /** Where c_lflag lies in a struct termios that is read as ints. The flags before it are longs on macOS. */
    private static final int LOCAL_FLAGS = MAC ? 6 : 3;

    private final int descriptor;
    private final Libc libc;

    /** The functions of the C library that are used. */
    public interface Libc extends Library {
        int ioctl(int descriptor, NativeLong request, Object... arguments);

        int tcgetattr(int descriptor, int[] termios);
    }

    /** A size in characters. */
    public record Size(int columns, int rows) {}

    /** Whether typed characters are shown, and whether input comes a line at a time. */
    public record Mode(boolean echo, boolean lineByLine) {}

    public Terminal(int descriptor) throws IOException {
        if (!MAC && !Platform.isLinux()) {
            throw new IOException("only the terminals of Linux and macOS can be read");
        }
        this.descriptor = descriptor;
        libc = Native.load(Platform.C_LIBRARY_NAME, Libc.class);
    }

    public Size getSize() throws IOException {
        short[] winsize = new short[4];
        check(libc.ioctl(descriptor, new NativeLong(TIOCGWINSZ), (Object) winsize));
        return new Size(Short.toUnsignedInt(winsize[1]), Short.toUnsignedInt(winsize[0]));
    }

    public Mode getMode() throws IOException {
        int[] termios = new int[32];
        check(libc.tcgetattr(descriptor, termios));
        return new Mode((termios[LOCAL_FLAGS] & ECHO) != 0, (termios[LOCAL_FLAGS] & ICANON) != 0);
    }

    private void check(int status) throws IOException {
        if (status != 0) {
            throw new IOException("descriptor " + descriptor + " is not a terminal");
        }
    }
}
