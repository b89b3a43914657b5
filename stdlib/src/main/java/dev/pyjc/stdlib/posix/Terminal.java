package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.stdlib.process.SystemTools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A terminal, which the JDK cannot control itself: {@code stty} does so on Unix, and {@code mode} on Windows. */
final class Terminal {
    private final OpenFile file;

    private Terminal(OpenFile file) {
        this.file = file;
    }

    static Terminal of(OpenFile file) throws IOException {
        if (!file.isTerminal()) {
            throw new OsFailure(Errno.ENOTTY);
        }
        return new Terminal(file);
    }

    Path device() throws IOException {
        return file.location().toRealPath();
    }

    String stty(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("stty"));
        command.addAll(arguments);
        return SystemTools.run(
                command, ProcessBuilder.Redirect.from(file.location().toFile()));
    }

    /** The numbers of lines and of columns. */
    long[] size() throws IOException {
        String report = FileSpace.current().isWindows()
                ? SystemTools.run(List.of("cmd.exe", "/c", "mode", "con"), ProcessBuilder.Redirect.INHERIT)
                : stty(List.of("size"));
        Matcher numbers = Pattern.compile("(\\d+)\\D+(\\d+)").matcher(report);
        if (!numbers.find()) {
            throw new OsFailure(Errno.ENOTTY);
        }
        return new long[] {Long.parseLong(numbers.group(1)), Long.parseLong(numbers.group(2))};
    }
}
