package dev.pyjc.cli;

import dev.pyjc.cli.distribution.Distribution;
import dev.pyjc.cli.pipeline.BuildException;
import dev.pyjc.cli.pipeline.BuildOptions;
import dev.pyjc.cli.pipeline.Pipeline;
import dev.pyjc.finder.Diagnostic;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Parses the flags of a build, runs it, and turns the outcome into messages and an exit status. */
@Command(
        name = "pyjc",
        sortOptions = false,
        usageHelpWidth = 100,
        separator = "=",
        customSynopsis = {
            "pyjc [FLAG]... [FILE]... [@RESPONSE-FILE]...",
            "       pyjc run [/path:DIR]... [/reference:JAR]... (SCRIPT | -m MODULE | -c CODE) [ARGUMENT]..."
        },
        description = {
            "Compiles a Python 3.14 program to a JAR that runs on Java 17 or later.",
            "",
            "    pyjc /main:app.py /target:exe && java -jar app.jar",
            "",
            "Each flag has two forms: /main:app.py and --main=app.py, /strict and --strict.",
            ""
        },
        footer = "%nExit status: 0 built, 1 errors in the input, 2 wrong usage.")
final class BuildCommand {
    @Mixin
    private final BuildOptions options = new BuildOptions();

    @Option(names = "--debug", description = "Show the Java stack trace of a failure in pyjc.")
    private boolean debug;

    @Option(
            names = {"-h", "--help"},
            description = "Show this text; also /?.")
    private boolean help;

    @Option(names = "--version", description = "Show the version.")
    private boolean version;

    private final PrintStream out;
    private final ConsoleListener console;

    BuildCommand(Path workingFolder, Map<String, String> environment, PrintStream out, PrintStream err) {
        this.out = out;
        this.console = new ConsoleListener(out, err);
        options.workingFolder = workingFolder;
        options.useActiveEnvironment(environment);
    }

    /** Returns the exit status. */
    int execute(List<String> arguments) {
        try {
            return parseAndRun(arguments);
        } catch (ParameterException mistake) {
            return fail(mistake.getMessage(), mistake, Main.WRONG_USAGE);
        } catch (BuildException failure) {
            return fail(failure.getMessage(), failure, failure.isWrongUsage() ? Main.WRONG_USAGE : Main.BAD_INPUT);
        } catch (OutOfMemoryError failure) {
            return fail("out of memory; allow more with PYJC_JAVA_OPTIONS=-Xmx4g", failure, Main.BAD_INPUT);
        } catch (RuntimeException fault) {
            String message = "internal error (" + fault.getMessage() + "); please report it with the output of /debug";
            return fail(message, fault, Main.BAD_INPUT);
        }
    }

    private int parseAndRun(List<String> arguments) {
        CommandLine parser = new CommandLine(this)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setInterpolateVariables(false);
        List<String> expanded = ResponseFiles.expand(arguments, options.workingFolder);
        parser.parseArgs(
                new PycFlags(parser.getCommandSpec()).translate(expanded).toArray(String[]::new));
        if (debug) {
            System.setProperty("pyjc.debug", "true");
        }
        if (help || arguments.isEmpty()) {
            parser.usage(help ? out : console.err, CommandLine.Help.Ansi.OFF);
            return help ? Main.BUILT : Main.WRONG_USAGE;
        }
        if (version) {
            out.println("pyjc " + Distribution.version() + " (Python 3.14)");
        } else {
            console.answer(Pipeline.build(options, console).summary(options.workingFolder));
        }
        return Main.BUILT;
    }

    private int fail(String message, Throwable cause, int status) {
        console.diagnostic(Diagnostic.general(Diagnostic.Severity.ERROR, message));
        if (status == Main.WRONG_USAGE) {
            console.err.println("Run 'pyjc --help' for the list of flags.");
        }
        if (debug) {
            cause.printStackTrace(console.err);
        }
        return status;
    }
}
