package dev.pyjc.interop.hosting;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.io.StandardStreams;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Supplier;

/** Connects the standard streams to the host's. It changes the descriptors, so every holder of a stream follows. */
final class HostStreams {
    static final int OUTPUT = 1;
    static final int ERROR = 2;

    private HostStreams() {}

    static void install(Interpreter interpreter) {
        DescriptorTable table = DescriptorTable.of(interpreter);
        table.redirectInput(new SystemInput());
        table.redirectOutput(OUTPUT, new Forwarded(() -> System.out));
        table.redirectOutput(ERROR, new Forwarded(() -> System.err));
        open(interpreter, 0, "stdin");
        open(interpreter, OUTPUT, "stdout");
        open(interpreter, ERROR, "stderr");
    }

    /** Returns the new {@code sys.stdin}. */
    static Object setInput(Interpreter interpreter, InputStream input) {
        DescriptorTable.of(interpreter).redirectInput(input);
        return open(interpreter, 0, "stdin");
    }

    static void setOutput(Interpreter interpreter, int descriptor, OutputStream output) {
        Objects.requireNonNull(output, "output");
        DescriptorTable.of(interpreter).redirectOutput(descriptor, new Forwarded(() -> output));
    }

    private static Object open(Interpreter interpreter, int descriptor, String name) {
        Object stream = StandardStreams.create(interpreter, descriptor);
        if (!Attributes.get(stream, "encoding").toString().equals("utf-8")) {
            PyDict settings = new PyDict();
            settings.putString("encoding", PyStr.of("utf-8"));
            settings.putString("errors", Attributes.get(stream, "errors"));
            Calls.applyDict(Attributes.get(stream, "reconfigure"), Py.NO_ARGS, settings);
        }
        Sys.set("__" + name + "__", stream);
        Sys.set(name, stream);
        return stream;
    }

    /** Reads whatever {@code System.in} is at the time. */
    private static final class SystemInput extends InputStream {
        @Override
        public int read() throws IOException {
            return System.in.read();
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return System.in.read(target, offset, length);
        }

        @Override
        public int available() throws IOException {
            return System.in.available();
        }
    }

    /** Writes to the host's stream, one thread at a time. Any failure of that stream is an OSError in Python. */
    private static final class Forwarded extends OutputStream {
        private final Supplier<OutputStream> target;

        Forwarded(Supplier<OutputStream> target) {
            this.target = target;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public synchronized void write(byte[] source, int offset, int length) throws IOException {
            try {
                OutputStream output = target.get();
                output.write(source, offset, length);
                output.flush();
            } catch (RuntimeException failure) {
                throw new IOException(failure.toString(), failure);
            }
        }
    }
}
