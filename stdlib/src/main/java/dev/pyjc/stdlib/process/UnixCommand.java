package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.FileNames;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.system.Executable;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Gives a {@link ProcessBuilder} the command, directory and environment of a launch on Unix. */
final class UnixCommand {
    private final ChildLaunch launch;
    private final FileSpace space = FileSpace.current();
    private final Path directory;
    private final Path program;

    /** Finds the program, and fails as {@code execve} would if there is none. */
    UnixCommand(ChildLaunch launch, Path directory) throws IOException {
        this.launch = launch;
        this.directory = directory;
        this.program = findProgram();
    }

    private Path findProgram() throws IOException {
        int errno = Errno.ENOENT;
        for (String candidate : launch.candidates) {
            try {
                Path path = space.resolve(directory, candidate);
                if (FileStatus.read(path, true).isRegular() && Files.isExecutable(path)) {
                    return path;
                }
                errno = Errno.EACCES;
            } catch (IOException failure) {
                errno = errno == Errno.ENOENT || errno == Errno.ENOTDIR ? IoErrors.errno(failure) : errno;
            }
        }
        throw new OsFailure(errno);
    }

    /** Whether the program is this runtime, which can be given more descriptors than the standard three. */
    boolean isInterpreter() throws IOException {
        return Sys.get("executable") instanceof PyStr executable
                && executable.length() > 0
                && Files.exists(space.resolve(executable.toString()))
                && Files.isSameFile(program, space.resolve(executable.toString()));
    }

    void configure(ProcessBuilder builder, Map<String, String> environment) throws IOException {
        List<String> assignments = new ArrayList<>();
        builder.environment().clear();
        environment.forEach((name, value) -> {
            if (ShellBridge.survives(name) && ShellBridge.survives(value)) {
                builder.environment().put(name, value);
            } else {
                assignments.add(name + "=" + value);
            }
        });
        List<String> command = new ArrayList<>(launch.prefix(assignments));
        String name = launch.arguments.isEmpty() ? "" : launch.arguments.get(0);
        List<String> start = startingWords();
        boolean isDirect = command.isEmpty() && start.size() == 1;
        boolean keepsName = isDirect && leadsToProgram(name);
        int programIndex = command.size();
        command.addAll(start);
        command.addAll(launch.arguments.subList(Math.min(1, launch.arguments.size()), launch.arguments.size()));

        String directoryText = space.text(directory);
        boolean jvmCanEnter = FileNames.isAscii(directoryText) || new File(directoryText).isDirectory();
        int umask = launch.umask >= 0 ? launch.umask : space.umask().override();
        boolean renames = isDirect
                && !name.isEmpty()
                && !lastPart(name).equals(lastPart(command.get(0)))
                && ShellBridge.canSetName();
        if (renames || !jvmCanEnter || umask >= 0 || !command.stream().allMatch(ShellBridge::survives)) {
            command = ShellBridge.wrap(command, jvmCanEnter ? null : directoryText, umask, renames ? name : null);
        } else if (keepsName) {
            command.set(programIndex, name);
        }
        builder.command(command).directory(jvmCanEnter ? new File(directoryText) : null);
    }

    /** This runtime is started without its script, as a shell would add some variables and drop others. */
    private List<String> startingWords() throws IOException {
        String text = space.text(program);
        return lastPart(text).equals(Executable.SCRIPT_NAME) && isInterpreter()
                ? Executable.commandOf(text)
                : List.of(text);
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Whether the JDK, which searches the {@code PATH} of the JVM, finds the same program under a name. */
    private boolean leadsToProgram(String name) throws IOException {
        if (name.isEmpty() || !FileNames.isAscii(name)) {
            return false;
        }
        if (name.indexOf('/') >= 0) {
            return directory.resolve(name).equals(program);
        }
        for (String folder : System.getenv().getOrDefault("PATH", "").split(":", -1)) {
            Path found = space.resolve(directory, folder.isEmpty() ? name : folder + "/" + name);
            if (Files.isExecutable(found)) {
                return Files.isSameFile(found, program);
            }
        }
        return false;
    }
}
