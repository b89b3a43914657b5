package dev.pyjc.cli;

import dev.pyjc.cli.pipeline.BuildListener;
import dev.pyjc.finder.Diagnostic;
import java.io.Console;
import java.io.PrintStream;
import java.time.Duration;

/** Prints a build's messages. On a terminal, a build that takes more than a moment also shows a line of progress. */
final class ConsoleListener implements BuildListener {
    private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();
    private static final long REFRESH_NANOS = Duration.ofMillis(100).toNanos();
    private static final int WIDTH = 78;

    final PrintStream err;
    private final PrintStream out;
    private long nextRefresh = System.nanoTime() + QUIET_NANOS;
    private int modules;
    private boolean showing;

    ConsoleListener(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public synchronized void diagnostic(Diagnostic diagnostic) {
        clearProgress();
        err.println(diagnostic.render());
    }

    @Override
    public synchronized void answer(String text) {
        clearProgress();
        out.println(text);
    }

    @Override
    public synchronized void compiled(String path) {
        modules++;
        if (System.nanoTime() - nextRefresh >= 0 && isTerminal()) {
            nextRefresh = System.nanoTime() + REFRESH_NANOS;
            showing = true;
            show("Compiled " + modules + " modules: " + path);
        }
    }

    private void clearProgress() {
        if (showing) {
            showing = false;
            show("");
        }
    }

    private void show(String line) {
        err.print((line + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
        err.flush();
    }

    /** On Java 22 to 24 there is a console even without a terminal, and a method that tells them apart. */
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
