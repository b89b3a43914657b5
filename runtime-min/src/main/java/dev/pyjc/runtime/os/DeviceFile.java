package dev.pyjc.runtime.os;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** A terminal or a named pipe that was opened by its path. Unlike a file on disk, it can keep a reader waiting. */
final class DeviceFile extends StreamFile {
    private final FileChannel channel;
    private final Path path;
    private final FileStatus status;

    DeviceFile(FileChannel channel, Path path, FileStatus status, int flags) {
        super(OpenFlags.reads(flags) ? new Input(channel) : null, OpenFlags.writes(flags) ? new Output(channel) : null);
        this.channel = channel;
        this.path = path;
        this.status = status;
        setBlocking((flags & OpenFlags.NON_BLOCKING) == 0);
    }

    static boolean isTerminalName(String path) {
        return path.startsWith("/dev/pts/") || path.startsWith("/dev/tty") || path.equals("/dev/console");
    }

    @Override
    public boolean isTerminal() {
        return status.kind() == FileStatus.CHARACTER_DEVICE;
    }

    @Override
    public Path location() {
        return path;
    }

    @Override
    public FileStatus status() {
        return status;
    }

    @Override
    protected void dispose() throws IOException {
        channel.close();
    }

    /** Unlike the streams of {@link java.nio.channels.Channels}, it does not ask the channel for a position. */
    private static final class Input extends InputStream {
        private final FileChannel channel;

        Input(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public int read() throws IOException {
            byte[] single = new byte[1];
            return read(single, 0, 1) <= 0 ? -1 : Byte.toUnsignedInt(single[0]);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return channel.read(ByteBuffer.wrap(target, offset, length));
        }
    }

    private static final class Output extends OutputStream {
        private final FileChannel channel;

        Output(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] source, int offset, int length) throws IOException {
            ByteBuffer bytes = ByteBuffer.wrap(source, offset, length);
            boolean interrupted = Thread.interrupted();
            try {
                while (bytes.hasRemaining()) {
                    channel.write(bytes);
                }
            } finally {
                DiskFile.restoreInterrupt(interrupted);
            }
        }
    }
}
