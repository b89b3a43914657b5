package dev.pyjc.cli;

import dev.pyjc.finder.FinderException;
import dev.pyjc.finder.SearchPath;
import dev.pyjc.packager.OutputFiles;
import dev.pyjc.runtime.system.Launcher;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** {@code pyjc run}: takes the leading paths and references, and leaves the rest to the runtime's launcher. */
final class RunCommand {
    private static final String[] PATH_FLAGS = {"/path:", "--path="};
    private static final String[] REFERENCE_FLAGS = {"/reference:", "/r:", "--reference="};

    private RunCommand() {}

    static void run(String[] args) {
        List<String> places = new ArrayList<>();
        int next;
        try {
            next = readFlags(args, places);
        } catch (IOException | InvalidPathException failure) {
            fail(
                    failure instanceof IOException unreadable ? OutputFiles.describe(unreadable) : failure.getMessage(),
                    Main.BAD_INPUT);
            return;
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

    /** Collects the paths, installs the references, and returns the index of the first other argument. */
    private static int readFlags(String[] args, List<String> places) throws IOException {
        List<String> references = new ArrayList<>();
        int next = 0;
        for (; next < args.length; next++) {
            boolean separate =
                    next + 1 < args.length && (args[next].equals("--path") || args[next].equals("--reference"));
            String argument = separate ? args[next] + "=" + args[++next] : args[next];
            String place = valueOf(argument, PATH_FLAGS);
            String reference = valueOf(argument, REFERENCE_FLAGS);
            if (place != null) {
                places.add(place);
            } else if (reference != null) {
                references.add(reference);
            } else if (argument.endsWith(".jar") && RunReferences.isReference(argument)) {
                references.add(argument);
            } else {
                break;
            }
        }
        if (!references.isEmpty()) {
            RunReferences.install(references);
        }
        return next;
    }

    private static String valueOf(String argument, String[] flags) {
        for (String flag : flags) {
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
