package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bundle.BundleFormat;
import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.bundle.WindowedProgram;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.error.Debug;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.error.PySystemExit;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.imports.JavaBridge;
import dev.pyjc.runtime.imports.SourceFiles;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the program as the module {@code __main__}, and turns the way it ends into an exit status. */
final class MainProgram {
    private static final int CANNOT_OPEN = 2;
    private static final int INTERRUPTED = 130;

    private final Interpreter interpreter;
    private final PythonCommand command;
    private final String bundledMain;
    private final PyModule main;
    private PyCode commandCode;
    private boolean interrupted;

    MainProgram(Interpreter interpreter, PythonCommand command, String bundledMain) {
        this.interpreter = interpreter;
        this.command = command;
        this.bundledMain = bundledMain;
        this.main = interpreter.mainModule();
    }

    /** Whether the program ended by a KeyboardInterrupt that it did not catch. */
    boolean wasInterrupted() {
        return interrupted;
    }

    int run() {
        int status = runGuarded(false);
        boolean promptShown = bundledMain == null && command.target == null;
        return command.options.inspect && !promptShown ? runGuarded(true) : status;
    }

    private int runGuarded(boolean interactively) {
        try {
            if (interactively) {
                interrupted = false;
                interact();
            } else {
                start();
                JavaBridge java = command.options.inspect ? null : interpreter.importer.importlib.javaIfLoaded();
                if (java != null) {
                    java.awaitThreads();
                }
            }
            return 0;
        } catch (RuntimeException | Error thrown) {
            if (Debug.TRACE_ALL) {
                thrown.printStackTrace();
            }
            return report(Errors.fromJava(thrown).value);
        }
    }

    private void start() {
        if (!command.options.warnOptions.isEmpty() && Imports.optional("warnings") == null) {
            Sys.writeError("warning options are ignored: rebuild this program with /include:warnings\n");
        }
        if (bundledMain != null) {
            startBundled();
        } else if (command.mode == 'c') {
            prependPath("");
            commandCode = compile(PyStr.of(dedent(command.target) + "\n"), "<string>");
            commandCode.run(main.dict(), main.dict());
        } else if (command.mode == 'm') {
            prependPath(FileSpace.current().directory());
            runModule(command.target, true);
        } else if (command.target == null || command.target.equals("-")) {
            prependPath("");
            runStandardInput();
        } else {
            runScript(command.target);
        }
    }

    private static String dedent(String code) {
        return code.isBlank() || !Character.isWhitespace(code.charAt(0))
                ? code
                : code.stripTrailing().stripIndent();
    }

    private void startBundled() {
        if (bundledMain.endsWith(".py")) {
            String root = Bundles.current().roots().get(0);
            String path = root + File.separator + bundledMain.replace('/', File.separatorChar);
            runFile(SourceFiles.code(path), path);
        } else {
            runModule(bundledMain, true);
        }
    }

    private void prependPath(String folder) {
        if (!command.options.safePath) {
            Calls.method(Sys.require("path"), "insert", 0L, PyStr.of(folder));
            interpreter.importer.scriptDirectory = folder;
        }
    }

    private static void runModule(String name, boolean setsArgv) {
        Calls.method(Imports.unbundled("runpy"), "_run_module_as_main", PyStr.of(name), setsArgv);
    }

    private void runScript(String name) {
        FileSpace files = FileSpace.current();
        String path = new File(name).isAbsolute() ? name : files.directory() + File.separator + name;
        byte[] source;
        try {
            source = isInsideZip(files, path) || files.status(path, true).isDirectory() ? null : files.readAll(path);
            if (source == null || isZip(source)) {
                Calls.method(Sys.require("path"), "insert", 0L, PyStr.of(path));
                runModule("__main__", false);
                return;
            }
            Path file = files.resolve(path);
            prependPath(files.text((Files.isRegularFile(file) ? file.toRealPath() : file).getParent()));
        } catch (IOException failure) {
            Sys.writeError("pyjc: can't open file " + Convert.repr(PyStr.of(path)) + ": "
                    + IoErrors.toPython(failure).value + "\n");
            throw Errors.withArgs(Exc.SystemExit, (long) CANNOT_OPEN);
        }
        if (path.endsWith(".pyc")) {
            PyStr module = PyStr.intern("__main__");
            Object loader = Calls.method(
                    Imports.unbundled("importlib.machinery"), "SourcelessFileLoader", module, PyStr.of(path));
            runFile((PyCode) Calls.method(loader, "get_code", module), path);
            return;
        }
        for (int i = 0; command.skipsFirstLine && i < source.length && source[i] != '\n'; i++) {
            source[i] = '#';
        }
        PyCode code = SourceFiles.precompiled(source, path);
        runFile(
                code != null
                        ? code
                        : SourceCompiler.current().compileModule(source, PyStr.of(path), command.options.optimize),
                path);
    }

    /** Whether the path names a folder within an archive, as in {@code tools.zip/lint}. */
    private static boolean isInsideZip(FileSpace files, String path) throws IOException {
        File archive = new File(path).getParentFile();
        while (archive != null && !archive.exists()) {
            archive = archive.getParentFile();
        }
        return archive != null
                && archive.isFile()
                && !Bundles.current().covers(path)
                && isZip(files.readAll(archive.getPath()));
    }

    /** Looks for the record that ends an archive without a comment; what comes first may be a "#!" line. */
    private static boolean isZip(byte[] content) {
        int end = content.length - 22;
        return end >= 0
                && content[end] == 'P'
                && content[end + 1] == 'K'
                && content[end + 2] == 5
                && content[end + 3] == 6;
    }

    private void runFile(PyCode code, String path) {
        PyStr file = PyStr.of(path);
        main.add("__loader__", interpreter.importer.specs.sourceLoader(PyStr.intern("__main__"), file));
        main.add("__file__", file);
        main.add("__cached__", Py.NONE);
        code.run(main.dict(), main.dict());
    }

    private void runStandardInput() {
        Object input = Sys.require("stdin");
        if (command.options.interactive || Convert.truth(Calls.method(input, "isatty"))) {
            interact();
        } else {
            main.add("__file__", PyStr.of("<stdin>"));
            compile(Calls.method(Attributes.get(input, "buffer"), "read"), "<stdin>")
                    .run(main.dict(), main.dict());
        }
    }

    private PyCode compile(Object source, String fileName) {
        return (PyCode)
                SourceCompiler.current().compile(source, PyStr.of(fileName), "exec", 0, command.options.optimize, -1);
    }

    private void interact() {
        boolean silent = command.options.quiet || command.target != null;
        Object console =
                Calls.method(Imports.unbundled("code"), "InteractiveConsole", main.dict(), PyStr.of("<stdin>"));
        Calls.method(console, "interact", PyStr.of(silent ? "" : "Python " + Sys.get("version")), PyStr.EMPTY);
    }

    private int report(PyBaseException exception) {
        if (exception instanceof PySystemExit exit) {
            return statusOf(exit);
        }
        interrupted = exception.type() == Exc.KeyboardInterrupt;
        Sys.flush("stderr");
        Sys.flush("stdout");
        Object traceback = Py.noneIfNull(exception.traceback);
        Sys.set("last_exc", exception);
        Sys.set("last_type", exception.type());
        Sys.set("last_value", exception);
        Sys.set("last_traceback", traceback);
        Object hook = Sys.get("excepthook");
        try {
            if (hook == null) {
                Sys.writeError("sys.excepthook is missing\n" + TracebackText.of(exception));
            } else if (bundledMain == null || hook != Sys.get("__excepthook__") || !reportAsBuilt(exception)) {
                registerCommandSource();
                Calls.call(hook, exception.type(), exception, traceback);
            }
        } catch (RuntimeException | Error thrown) {
            PyBaseException failure = Errors.fromJava(thrown).value;
            if (failure instanceof PySystemExit exit) {
                return statusOf(exit);
            }
            Object file = Py.noneIfNull(Sys.get("stderr"));
            Sys.writeError("Error in sys.excepthook:\n");
            ExceptionDisplay.print(file, failure, null);
            Sys.writeError("\nOriginal exception was:\n");
            ExceptionDisplay.print(file, exception, null);
        }
        return interrupted ? INTERRUPTED : 1;
    }

    /** Shows an uncaught error as the JAR's build flags ask. Returns false if they leave it to the usual hook. */
    private static boolean reportAsBuilt(PyBaseException exception) {
        String format = Bundles.current().setting(BundleFormat.ERROR_FORMAT);
        String title = Bundles.current().setting(BundleFormat.WINDOWED);
        if (format == null && title == null) {
            return false;
        }
        String text = format == null
                ? TracebackText.of(exception)
                : format.replace("{0}", TracebackText.summary(exception).stripTrailing()) + "\n";
        Sys.writeError(text);
        if (title != null) {
            WindowedProgram.showError(title, text);
        }
        return true;
    }

    /** Lets a traceback show the lines of {@code -c} code. */
    private void registerCommandSource() {
        Object linecache = commandCode == null ? null : Imports.optional("linecache");
        if (linecache != null) {
            Calls.method(
                    linecache, "_register_code", commandCode, PyStr.of(dedent(command.target)), PyStr.of("<string>"));
        }
    }

    private static int statusOf(PySystemExit exit) {
        Object code;
        try {
            code = Attributes.get(exit, "code");
        } catch (PyError broken) {
            code = exit;
        }
        if (code == Py.NONE) {
            return 0;
        }
        if (Ints.unwrap(code) != null) {
            return Ints.unwrap(code) instanceof Long number ? number.intValue() : -1;
        }
        Sys.flush("stdout");
        Sys.writeError(TracebackText.textOf(code, "exit code") + "\n");
        return 1;
    }
}
