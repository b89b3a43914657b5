package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.error.Debug;
import dev.pyjc.runtime.imports.SourceFiles;
import dev.pyjc.runtime.memory.HeapGovernor;
import dev.pyjc.runtime.os.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs a Python program as the whole process, on a thread with a large stack, and exits with its status. */
public final class Launcher implements Runnable {
    private static final int USAGE_ERROR = 2;
    private static final int FLUSH_FAILED = 120;

    private final PythonCommand command = new PythonCommand();
    private final List<String> arguments;
    private final String bundledMain;
    private int status = 1;

    private Launcher(String[] args, String bundledMain) {
        this.arguments = exactArguments(args);
        this.bundledMain = bundledMain;
    }

    /** The {@code python} command. The property {@code pyjc.path} names folders to put before the library. */
    public static void main(String[] args) {
        new Launcher(args, null).launch();
    }

    /** Runs a JAR's program: a file below the first bundled root, or else a module, named without ".py". */
    public static void runBundled(String main, String[] args) {
        new Launcher(args, main).launch();
    }

    private void launch() {
        Thread thread = new PythonThread(this, "MainThread", Interpreter.MAX_STACK_BYTES);
        try {
            thread.start();
        } catch (OutOfMemoryError noAddressSpace) {
            thread = new PythonThread(this, "MainThread", Interpreter.MIN_STACK_BYTES);
            thread.start();
        }

        HeapGovernor.start();
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        System.exit(status);
    }

    @Override
    public void run() {
        try {
            status = runProgram();
        } catch (RuntimeException | Error failure) {
            System.err.println(
                    "Fatal Python error: " + failure.getMessage() + " (run Java with -Dpyjc.debug for details)");
            if (Debug.ENABLED) {
                failure.printStackTrace();
            }
        }
    }

    private int runProgram() {
        Bundles bundles = new Bundles();
        try {
            readArguments(bundles);
        } catch (IllegalArgumentException wrong) {
            System.err.print(
                    wrong.getMessage() + "\n" + PythonCommand.USAGE + "Try `python -h' for more information.\n");
            return USAGE_ERROR;
        }
        if (command.mode == 'h' || command.mode == 'V') {
            System.out.print(command.mode == 'h' ? PythonCommand.HELP : "Python 3.14.3 (pyjc)\n");
            return 0;
        }
        Interpreter interpreter = Interpreter.open(command.options, bundles);
        ProcessSignals.listenForInterrupt();
        MainProgram program = new MainProgram(interpreter, command, bundledMain);
        int result = program.run();
        if (!interpreter.shutDown()) {
            result = FLUSH_FAILED;
        }
        if (program.wasInterrupted() && !Sys.WINDOWS) {
            // Dying of the signal tells a shell to stop its script too.
            ProcessSignals.sendToSelf(SignalHandlers.INTERRUPT);
        }
        return result;
    }

    private void readArguments(Bundles bundles) {
        InterpreterOptions options = command.options;
        if (bundledMain == null) {
            command.parse(arguments);
            options.searchPath.addAll(SourceFiles.splitPath(options.environment("PYTHONPATH")));
        } else {
            String builtIn = bundles.setting("options");
            if (builtIn != null && !builtIn.isEmpty()) {
                command.readOptions(Arrays.asList(builtIn.split("\n", -1)));
            }
            options.argv.add(bundledMain);
            options.argv.addAll(arguments);
            options.originalArguments.addAll(options.argv);
        }
        options.searchPath.addAll(SourceFiles.splitPath(System.getProperty("pyjc.path")));
        command.complete();
    }

    /** The JVM decodes its arguments by the locale, which loses bytes. Linux has the original. */
    private static List<String> exactArguments(String[] args) {
        List<String> exact = new ArrayList<>(Arrays.asList(args));
        if (String.join("", args).indexOf('\uFFFD') < 0) {
            return exact;
        }
        try {
            byte[] block = Files.readAllBytes(Path.of("/proc/self/cmdline"));
            String[] original =
                    FileNames.decode(Arrays.copyOf(block, block.length - 1)).split("\0", -1);
            for (int back = 1; back <= Math.min(args.length, original.length); back++) {
                if (args[args.length - back].indexOf('\uFFFD') >= 0) {
                    exact.set(args.length - back, original[original.length - back]);
                }
            }
            return exact;
        } catch (IOException notLinux) {
            return exact;
        }
    }
}
