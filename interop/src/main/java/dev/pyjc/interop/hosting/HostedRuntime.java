package dev.pyjc.interop.hosting;

import dev.pyjc.api.PythonObject;
import dev.pyjc.api.PythonRuntime;
import dev.pyjc.api.RuntimeOptions;
import dev.pyjc.api.Scope;
import dev.pyjc.api.Script;
import dev.pyjc.interop.crossing.Border;
import dev.pyjc.interop.crossing.Counterparts;
import dev.pyjc.interop.crossing.Values;
import dev.pyjc.interop.values.Host;
import dev.pyjc.runtime.bundle.BundleFormat;
import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.InterpreterOptions;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;

/** An interpreter that belongs to a Java application. */
public final class HostedRuntime implements PythonRuntime, Border {
    private static final String NO_FILE = "<string>";

    private final RuntimeOptions options;
    private final Counterparts counterparts;
    private final Gate gate;

    /** What {@link PythonRuntime#create} calls. */
    public HostedRuntime(RuntimeOptions options) {
        this(options, bundles(), null);
    }

    /** With counterparts, this is the runtime of a typed library, which cannot be closed. */
    public HostedRuntime(RuntimeOptions options, Bundles bundles, Counterparts counterparts) {
        this.options = options;
        this.counterparts = counterparts;
        ThreadState previous = ThreadState.currentOrNull();
        try {
            Interpreter interpreter = Interpreter.open(interpreterOptions(options), bundles);
            gate = new Gate(interpreter);
            interpreter.setState(Border.class, this);
            interpreter.setState(Host.class, new HostRules());
            interpreter.onClose(() -> Closing.release(interpreter));
            // A host's second thread may arrive in the middle of any operation, so locks are used from the start.
            interpreter.becomeThreaded();
            HostStreams.install(interpreter);
            options.moduleProvider().ifPresent(provider -> inPython(() -> ProvidedModules.install(provider)));
            // The limit is the scripts', and must not keep the runtime from starting.
            interpreter.setRecursionLimit(options.recursionLimit());
        } finally {
            Interpreter.leave(previous);
        }
    }

    /** The bundles on the class path. Shading keeps one JAR's list of them, which may lack the standard library. */
    public static Bundles bundles() {
        Bundles bundles = new Bundles();
        ClassLoader loader = HostedRuntime.class.getClassLoader();
        if (loader.getResource(BundleFormat.indexResource("stdlib")) != null
                && bundles.roots().stream()
                        .noneMatch(root -> bundles.find(root + File.separator + "this.py") != null)) {
            bundles.mount("stdlib", loader);
        }
        return bundles;
    }

    private static InterpreterOptions interpreterOptions(RuntimeOptions given) {
        InterpreterOptions options = new InterpreterOptions();
        options.argv.addAll(given.arguments());
        for (Path entry : given.searchPath()) {
            options.searchPath.add(entry.toAbsolutePath().normalize().toString());
        }
        options.classLoader = given.classLoader().orElse(null);
        options.ignoreEnvironment = true;
        options.unbuffered = true;
        return options;
    }

    /** The interpreter, for a caller that enters it by itself. */
    public Interpreter interpreter() {
        return gate.interpreter();
    }

    @Override
    public <T> T inPython(Supplier<T> work) {
        return gate.call(work);
    }

    @Override
    public PyError raised(Throwable thrown) {
        return Failures.toPython(thrown);
    }

    @Override
    public PythonObject handle(Object value) {
        return new HostedObject(this, value);
    }

    @Override
    public Counterparts counterparts() {
        return counterparts;
    }

    @Override
    public RuntimeOptions options() {
        return options;
    }

    @Override
    public Scope mainScope() {
        return inPython(() -> {
            Interpreter interpreter = Interpreter.current();
            synchronized (gate) {
                if (interpreter.existingState(Scope.class) == null) {
                    interpreter.setState(Scope.class, new HostedScope(this, interpreter.mainModule()));
                }
                return interpreter.existingState(Scope.class);
            }
        });
    }

    @Override
    public Scope newScope() {
        return inPython(() -> {
            PyModule module = new PyModule("__main__");
            module.add("__builtins__", Interpreter.current().builtins);
            return new HostedScope(this, module);
        });
    }

    @Override
    public Script compile(String source) {
        return compile(source, NO_FILE);
    }

    @Override
    public Script compile(String source, String fileName) {
        PyStr text = PyStr.of(Objects.requireNonNull(source, "source"));
        PyStr name = PyStr.of(Objects.requireNonNull(fileName, "fileName"));
        return inPython(() -> new HostedScript(this, text, name, false));
    }

    @Override
    public Script compile(Path file) throws IOException {
        PyBytes content = PyBytes.of(Files.readAllBytes(file));
        return inPython(() ->
                new HostedScript(this, content, PyStr.of(file.toAbsolutePath().toString()), true));
    }

    @Override
    public PythonObject importModule(String name) {
        if (name.isEmpty() || name.startsWith(".")) {
            throw new IllegalArgumentException("'" + name + "' is not a module's full name, such as os.path");
        }
        return inPython(() -> handle(Imports.unbundled(name)));
    }

    @Override
    public PythonObject wrap(Object value) {
        return inPython(() -> handle(Values.share(value)));
    }

    @Override
    public PythonObject copyOf(Object value) {
        return inPython(() -> handle(Values.copy(value)));
    }

    @Override
    public void setInput(InputStream input) {
        Objects.requireNonNull(input, "input");
        inPython(() -> HostStreams.setInput(Interpreter.current(), input));
    }

    @Override
    public void setInput(Reader input) {
        setInput(new EncodedReader(input));
    }

    @Override
    public void setOutput(OutputStream output) {
        HostStreams.setOutput(interpreter(), HostStreams.OUTPUT, output);
    }

    @Override
    public void setOutput(Writer output) {
        setOutput(new DecodedWriter(output));
    }

    @Override
    public void setError(OutputStream error) {
        HostStreams.setOutput(interpreter(), HostStreams.ERROR, error);
    }

    @Override
    public void setError(Writer error) {
        setError(new DecodedWriter(error));
    }

    @Override
    public boolean cancel() {
        return gate.cancelAll();
    }

    @Override
    public boolean cancel(Thread thread) {
        return gate.cancel(thread);
    }

    @Override
    public boolean isClosed() {
        return gate.isClosed();
    }

    @Override
    public void close() {
        if (counterparts != null) {
            throw new IllegalStateException("the runtime of a typed library lasts as long as the JVM; do not close it");
        }
        gate.close(options.closeTimeout());
    }
}
