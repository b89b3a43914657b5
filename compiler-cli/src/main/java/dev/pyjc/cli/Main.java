package dev.pyjc.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The entry point of {@code pyjc.jar}. */
public final class Main {
    static final int BUILT = 0;
    static final int BAD_INPUT = 1;
    static final int WRONG_USAGE = 2;

    private Main() {}

    /** Runs or builds a program, and ends the JVM. */
    public static void main(String[] args) {
        if (args.length > 0 && args[0].equals("run")) {
            RunCommand.run(Arrays.copyOfRange(args, 1, args.length));
        } else {
            Path here = Path.of("").toAbsolutePath();
            System.exit(new BuildCommand(here, System.getenv(), System.out, System.err).execute(List.of(args)));
        }
    }
}
