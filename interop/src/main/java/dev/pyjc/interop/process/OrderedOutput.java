package dev.pyjc.interop.process;

import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.system.ThreadState;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;

/** One of Java's console streams. It flushes Python's before it writes, so that lines keep their order. */
final class OrderedOutput extends OutputStream {
    private final PrintStream console;
    private final Interpreter interpreter;
    private final String pythonStream;

    private OrderedOutput(PrintStream console, Interpreter interpreter, String pythonStream) {
        this.console = console;
        this.interpreter = interpreter;
        this.pythonStream = pythonStream;
    }

    /** Text is encoded as the Python stream of this name in {@code sys} encodes it. */
    static PrintStream over(PrintStream console, Interpreter interpreter, String pythonStream) {
        Object encoding = Attributes.find(Py.noneIfNull(Sys.get(pythonStream)), "encoding");
        Charset charset = encoding != null && Charset.isSupported(encoding.toString())
                ? Charset.forName(encoding.toString())
                : Charset.defaultCharset();
        return new PrintStream(new OrderedOutput(console, interpreter, pythonStream), true, charset);
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        // Until the interpreter expects other threads, its streams take no locks.
        if (Concurrency.active || ThreadState.currentOrNull() != null) {
            ThreadState previous = interpreter.enter();
            try {
                Sys.flush(pythonStream);
            } finally {
                Interpreter.leave(previous);
            }
        }
        console.write(bytes, offset, length);
        console.flush();
    }
}
