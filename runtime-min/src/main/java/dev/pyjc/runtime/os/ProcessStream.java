package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.Errno;
import java.io.Closeable;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard input, output or error of the JVM process itself. A child process can inherit it. */
public final class ProcessStream extends StreamFile {
    private final int number;
    private final FileInputStream input;
    private final FileOutputStream output;
    private Boolean terminal;
    private Boolean regular;
    private volatile boolean closesProcessStream;

    private ProcessStream(int number, FileInputStream input, FileOutputStream output) {
        super(input, output);
        this.number = number;
        this.input = input;
        this.output = output;
    }

    static OpenFile of(int number) {
        if (number == 0) {
            return new ProcessStream(number, new FileInputStream(FileDescriptor.in), null);
        }
        return new ProcessStream(
                number, null, new FileOutputStream(number == 1 ? FileDescriptor.out : FileDescriptor.err));
    }

    /** The number that the operating system knows this stream by. */
    public int number() {
        return number;
    }

    /** Says whether disposal closes the real descriptor, as it must when the program calls {@code os.close}. */
    void setClosesProcessStream(boolean closes) {
        closesProcessStream = closes;
    }

    @Override
    public int tryRead(byte[] target, int offset, int length) throws IOException {
        if (input != null && isRegular()) {
            return Math.max(0, input.read(target, offset, length));
        }
        return super.tryRead(target, offset, length);
    }

    private boolean isRegular() {
        if (regular == null) {
            regular = new File("/dev/fd/" + number).isFile();
        }
        return regular;
    }

    @Override
    public boolean isTerminal() {
        if (terminal == null) {
            terminal = findTerminal();
        }
        return terminal;
    }

    private boolean findTerminal() {
        try {
            File link = new File("/proc/self/fd/" + number);
            if (link.exists()) {
                return DeviceFile.isTerminalName(link.getCanonicalPath());
            }
            Path device = location();
            if (device != null && Files.exists(device)) {
                FileStatus status = FileStatus.read(device, true);
                return status.kind() == FileStatus.CHARACTER_DEVICE
                        && status.representedDevice()
                                != FileStatus.read(Path.of("/dev/null"), true).representedDevice();
            }
            Console console = System.console();
            // From Java 22 there may be a console without a terminal.
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (IOException | ReflectiveOperationException unknown) {
            return false;
        }
    }

    private FileChannel channel() {
        return input != null ? input.getChannel() : output.getChannel();
    }

    @Override
    public long seek(long offset, int whence) throws IOException {
        if (!isRegular()) {
            throw new OsFailure(Errno.ESPIPE);
        }
        boolean interrupted = Thread.interrupted();
        try {
            FileChannel channel = channel();
            long position = channel.position();
            long target = seekTarget(position, channel.size(), offset, whence);
            if (target != position) {
                channel.position(target);
            }
            return target;
        } finally {
            DiskFile.restoreInterrupt(interrupted);
        }
    }

    @Override
    public void sync(boolean withMetadata) throws IOException {
        if (!isRegular()) {
            throw new OsFailure(Errno.EINVAL);
        }
        (input != null ? input.getFD() : output.getFD()).sync();
    }

    @Override
    public Path location() {
        return File.separatorChar == '/' ? Path.of("/dev/fd/" + number) : null;
    }

    @Override
    public FileStatus status() throws IOException {
        Path location = location();
        if (location != null && location.toFile().exists()) {
            return FileStatus.read(location, true);
        }
        return isTerminal()
                ? FileStatus.synthetic(FileStatus.CHARACTER_DEVICE | FileStatus.OWNER_READ_WRITE, number, 0)
                : super.status();
    }

    @Override
    protected void dispose() throws IOException {
        if (closesProcessStream) {
            Closeable stream = input != null ? input : output;
            stream.close();
        }
    }
}
