package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.FileNames;
import dev.pyjc.runtime.os.OsFailure;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Runs one of the system's standard programs, for the few services that the JDK does not offer. */
public final class SystemTools {
    private SystemTools() {}

    public static String run(String... command) throws IOException {
        return run(List.of(command), ProcessBuilder.Redirect.PIPE);
    }

    /** Returns the output. A failure carries the program's complaint, from which its {@code errno} can be told. */
    public static String run(List<String> command, ProcessBuilder.Redirect input) throws IOException {
        boolean asItStands = command.stream().allMatch(FileNames::isAscii);
        ProcessBuilder builder = new ProcessBuilder(asItStands ? command : ShellBridge.wrap(command, null, -1, null))
                .redirectInput(input)
                .redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        builder.environment()
                .merge("PATH", "/usr/bin:/bin", (path, usual) -> path + java.io.File.pathSeparator + usual);
        Process process;
        try {
            process = builder.start();
        } catch (IOException missing) {
            throw new OsFailure(Errno.ENOSYS, "this needs the system's '" + command.get(0) + "' program; install it");
        }
        process.getOutputStream().close();
        try (InputStream output = process.getInputStream()) {
            String text = FileNames.decode(output.readAllBytes());
            if (ChildProcess.awaitExit(process) != 0) {
                throw new IOException(text.strip());
            }
            return text;
        }
    }
}
