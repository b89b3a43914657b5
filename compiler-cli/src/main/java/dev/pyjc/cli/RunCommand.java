package dev.pyjc.cli;

import dev.pyjc.finder.FinderException;
import dev.pyjc.finder.SearchPath;
import dev.pyjc.runtime.system.Launcher;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** {@code pyjc run}: takes the leading {@code /path:} flags, and leaves the rest to the runtime's launcher. */
final class RunCommand {
    private static final String[] PATH_FLAGS = {"/path:", "--path="};

    private RunCommand() {}

    static void run(String[] args) {
        List<String> places = new ArrayList<>();
        int next = 0;
        while (next < args.length) {
            boolean separate = args[next].equals("--path") && next + 1 < args.length;
            String place = separate ? args[next + 1] : pathOf(args[next]);
            if (place == null) {
                break;
            }
            places.add(place);
            next += separate ? 2 : 1;
        }
        if (next == args.length) {
            fail("pyjc run needs a script, -m MODULE or -c CODE", Main.WRONG_USAGE);
        }
        String environment = System.getenv("VIRTUAL_ENV");
        if (environment != null && new File(environment, "pyvenv.cfg").isFile()) {
            places.add(environment);
        }
        if (!places.isEmpty()) {
            System.setProperty("pyjc.path", String.join(File.pathSeparator, expand(places)));
        }
        Launcher.main(Arrays.copyOfRange(args, next, args.length));
    }

    private static String pathOf(String argument) {
        for (String flag : PATH_FLAGS) {
            if (argument.regionMatches(true, 0, flag, 0, flag.length())) {
                return argument.substring(flag.length());
            }
        }
        return null;
    }

    /** Returns the folders that a build would search for the same flags. */
    private static List<String> expand(List<String> places) {
        try (SearchPath path = new SearchPath()) {
            for (String place : places) {
                path.add(Path.of(place));
            }
            return path.entries();
        } catch (FinderException | InvalidPathException | IOException failure) {
            fail(failure.getMessage(), Main.BAD_INPUT);
            return List.of();
        }
    }

    private static void fail(String message, int status) {
        System.err.println("pyjc: error: " + message);
        System.exit(status);
    }
}
