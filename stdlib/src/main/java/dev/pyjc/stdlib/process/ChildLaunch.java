package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.DroppedFiles;
import dev.pyjc.runtime.os.Environment;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PathArgument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a child process is to start with. Whatever is not set comes from the interpreter. */
public final class ChildLaunch {
    private static final int STANDARD_STREAMS = 3;

    /** The variables, or null for the interpreter's. */
    public Map<String, String> environment;

    final List<String> arguments;
    final List<String> candidates;

    /** The descriptors that become standard input, output and error. */
    public final int[] streams = {0, 1, 2};

    /** Further descriptors that the child must have. */
    final Set<Integer> passed = new TreeSet<>();

    /** Options of {@code setpriv}, which changes the user and the groups. */
    final List<String> identity = new ArrayList<>();

    /** The working directory, or null for the interpreter's. */
    public String directory;

    int umask = -1;
    public boolean startsSession;

    private final Set<Integer> withheld = new TreeSet<>();
    private boolean passesInheritable;

    /** The program is the first of the candidates that can be run; on Windows the arguments alone name it. */
    public ChildLaunch(List<String> arguments, List<String> candidates) {
        this.arguments = arguments;
        this.candidates = candidates;
    }

    public static ChildLaunch ofWindowsShell(String command) {
        String shell = Environment.current().get("COMSPEC");
        return new ChildLaunch(List.of(shell == null ? "cmd.exe" : shell, "/c", '"' + command + '"'), List.of());
    }

    /** The items of a sequence of strings, bytes or paths. */
    public static List<String> texts(Object sequence) {
        List<String> texts = new ArrayList<>();
        for (Object item : Iteration.toArray(sequence)) {
            texts.add(PathArgument.of(item).text());
        }
        return texts;
    }

    /** The variables in a mapping. */
    public static Map<String, String> variables(Object mapping) {
        Map<String, String> variables = new LinkedHashMap<>();
        for (Object key : Iteration.toArray(Calls.method(mapping, "keys"))) {
            String name = PathArgument.of(key).text();
            if (name.isEmpty() || name.indexOf('=', 1) >= 0) {
                throw Errors.valueError("illegal environment variable name");
            }
            variables.put(name, PathArgument.of(Items.get(mapping, key)).text());
        }
        return variables;
    }

    /** Also passes the descriptors that are marked inheritable, if the child can take them. */
    public void passInheritable() {
        passesInheritable = true;
    }

    /** Leaves a descriptor out of those that {@link #passInheritable} passes. */
    public void withhold(int descriptor) {
        withheld.add(descriptor);
    }

    /** The programs to put in front, each of which changes something and then replaces itself by the next. */
    List<String> prefix(List<String> assignments) throws IOException {
        List<String> prefix = new ArrayList<>();
        if (startsSession) {
            String setsid = findTool("setsid");
            prefix.addAll(
                    setsid != null
                            ? List.of(setsid)
                            : List.of(
                                    requireTool("perl", "a new session"),
                                    "-MPOSIX",
                                    "-e",
                                    "setsid; exec {$ARGV[0]} @ARGV",
                                    "--"));
        }
        if (!identity.isEmpty()) {
            prefix.add(requireTool("setpriv", "changing the user or the groups"));
            prefix.addAll(identity);
        }
        if (!assignments.isEmpty()) {
            prefix.add("/usr/bin/env");
            prefix.addAll(assignments);
        }
        return prefix;
    }

    private static String findTool(String name) {
        for (String folder : List.of("/usr/bin/", "/bin/", "/usr/local/bin/")) {
            if (Files.isExecutable(Path.of(folder + name))) {
                return folder + name;
            }
        }
        return null;
    }

    private static String requireTool(String name, String purpose) throws IOException {
        String tool = findTool(name);
        if (tool == null) {
            throw new OsFailure(Errno.ENOSYS, purpose + " needs the system's '" + name + "' program; install it");
        }
        return tool;
    }

    /** The child's working directory, which must exist on the disk. */
    Path workingDirectory() throws IOException {
        FileSpace space = FileSpace.current();
        Path path = directory == null ? space.directoryPath() : space.resolve(directory);
        if (!FileStatus.read(path, true).isDirectory()) {
            throw new OsFailure(Errno.ENOTDIR);
        }
        return path;
    }

    public ChildProcess start() throws IOException {
        DroppedFiles.flush();
        Path workingDirectory = workingDirectory();
        Map<String, String> variables =
                environment == null ? Environment.current().snapshot() : new LinkedHashMap<>(environment);
        ProcessBuilder builder = new ProcessBuilder();
        List<Long> tokens = new ArrayList<>();
        try {
            if (FileSpace.current().isWindows()) {
                boolean isOnDisk = workingDirectory.getFileSystem() == java.nio.file.FileSystems.getDefault();
                builder.command(arguments).directory(isOnDisk ? workingDirectory.toFile() : null);
                builder.environment().clear();
                builder.environment().putAll(variables);
            } else {
                UnixCommand command = new UnixCommand(this, workingDirectory);
                share(command, variables, tokens);
                command.configure(builder, variables);
            }
            ChildStreams connections = new ChildStreams(streams);
            connections.configure(builder);
            return Children.current().add(new ChildProcess(builder.start(), connections, withdrawal(tokens)));
        } catch (IOException failure) {
            withdrawal(tokens).run();
            throw failure;
        }
    }

    private static Runnable withdrawal(List<Long> tokens) {
        FileServer server = tokens.isEmpty() ? null : FileServer.current();
        return () -> tokens.forEach(token -> server.withdraw(token));
    }

    private void share(UnixCommand command, Map<String, String> variables, List<Long> tokens) throws IOException {
        DescriptorTable table = DescriptorTable.current();
        Set<Integer> shared = new TreeSet<>(passed);
        shared.removeIf(descriptor -> descriptor < STANDARD_STREAMS);
        boolean isRequired = !shared.isEmpty();
        for (int descriptor = STANDARD_STREAMS; passesInheritable && descriptor < table.bound(); descriptor++) {
            if (table.find(descriptor) != null && table.isInheritable(descriptor) && !withheld.contains(descriptor)) {
                shared.add(descriptor);
            }
        }
        if (shared.isEmpty() || !command.isInterpreter()) {
            if (isRequired) {
                throw new OsFailure(
                        Errno.EOPNOTSUPP,
                        "on the JVM, pass_fds works only when the program is sys.executable;"
                                + " use stdin, stdout, stderr or a named file");
            }
            return;
        }
        FileServer server = FileServer.current();
        StringBuilder lines = new StringBuilder();
        for (int descriptor : shared) {
            OpenFile file = table.get(descriptor);
            long token = server.offer(file);
            tokens.add(token);
            lines.append(descriptor)
                    .append('=')
                    .append(server.locator(token, file))
                    .append('\n');
        }
        variables.put(Environment.PASSED_DESCRIPTORS, lines.toString());
    }
}
