package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.system.Executable;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.process.ChildLaunch;
import dev.pyjc.stdlib.process.ChildProcess;
import dev.pyjc.stdlib.process.Children;
import dev.pyjc.stdlib.process.Event;
import dev.pyjc.stdlib.process.ProcessEvent;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The functions of {@code _winapi} for processes. */
final class ProcessCalls {
    private static final int USES_STANDARD_HANDLES = 0x100;
    /** A new console, detaching, and the priority classes other than the normal one. */
    private static final long IMPOSSIBLE_FLAGS = 0x10 | 0x8 | 0x40 | 0x80 | 0x100 | 0x4000 | 0x8000;

    private static final int CLOSE_SOURCE = 1;
    private static final List<String> STANDARD_HANDLES = List.of("hStdInput", "hStdOutput", "hStdError");

    private ProcessCalls() {}

    /** Starts a program, and returns handles of the process and of its first thread, and the number of each. */
    @Export(name = "CreateProcess")
    static Object create(
            Object application,
            Object line,
            Object processSecurity,
            Object threadSecurity,
            boolean inherits,
            long flags,
            Object variables,
            Object directory,
            Object startup) {
        if ((flags & IMPOSSIBLE_FLAGS) != 0) {
            throw Errors.notImplementedError(
                    "the JVM cannot set a child's console or priority; run it through cmd's 'start'");
        }
        try {
            ChildLaunch launch = new ChildLaunch(command(application, line), List.of());
            launch.directory =
                    directory == Py.NONE ? null : PathArgument.of(directory).text();
            launch.environment = variables == Py.NONE ? null : ChildLaunch.variables(variables);
            if (startup != Py.NONE
                    && (Convert.toLong(Attributes.get(startup, "dwFlags")) & USES_STANDARD_HANDLES) != 0) {
                for (int i = 0; i < STANDARD_HANDLES.size(); i++) {
                    Object handle = Attributes.get(startup, STANDARD_HANDLES.get(i));
                    launch.streams[i] = handle == Py.NONE ? i : Convert.toInt(handle);
                }
            }
            ChildProcess child = launch.start();
            Children.current().forgetWhenEnded(child);
            return PyTuple.of(
                    Handles.add(new ProcessEvent(child.pid(), child)),
                    Handles.add(new ProcessEvent(child.pid(), child)),
                    child.pid(),
                    child.pid());
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    private static List<String> command(Object application, Object line) throws IOException {
        CommandLine parsed =
                new CommandLine(line == Py.NONE ? "\"\"" : PathArgument.of(line).text());
        List<String> arguments = parsed.arguments();
        if (arguments.isEmpty()) {
            throw new OsFailure(Errno.EINVAL);
        }
        String program = application == Py.NONE
                ? arguments.get(0)
                : PathArgument.of(application).text();
        List<String> command = new ArrayList<>(List.of(program));
        if (Sys.get("executable") instanceof PyStr executable && program.equalsIgnoreCase(executable.toString())) {
            SharedHandles.current().publish();
            // Going round the script spares the arguments cmd.exe, which would cut them at a line break.
            command = new ArrayList<>(Executable.commandOf(program));
        }
        command.addAll(File.separatorChar == '\\' ? parsed.verbatimTail() : arguments.subList(1, arguments.size()));
        return command;
    }

    /** Returns the handle that stands for this process. */
    @Export(name = "GetCurrentProcess")
    static int currentProcess() {
        return Handles.CURRENT_PROCESS;
    }

    /** Returns a handle of a process. */
    @Export(name = "OpenProcess")
    static long open(long access, boolean inheritable, long pid) {
        try {
            if (ProcessHandle.of(pid).isEmpty()) {
                throw new OsFailure(Errno.EINVAL);
            } else if (pid == ProcessHandle.current().pid()) {
                SharedHandles.current().publish();
            }
            return Handles.add(new ProcessEvent(pid, null));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the exit code of a child, or STILL_ACTIVE. */
    @Export(name = "GetExitCodeProcess")
    static long exitCode(int handle) {
        try {
            return Handles.get(handle, ProcessEvent.class).exitCode();
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Ends a process at once. */
    @Export(name = "TerminateProcess")
    static void terminate(int handle, long code) {
        try {
            Handles.get(handle, ProcessEvent.class).terminate(code);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    private static long pidOf(int process) {
        return process == Handles.CURRENT_PROCESS
                ? ProcessHandle.current().pid()
                : Handles.get(process, ProcessEvent.class).pid;
    }

    /** Returns a new handle for one of this process or of another pyjc process. */
    @Export(
            name = "DuplicateHandle",
            value = "source_process, handle, target_process, access, inheritable, options=0, /")
    static Object duplicate(int source, Object handle, int target, long access, boolean inheritable, int options) {
        if (handle instanceof PyStr) {
            // The handle of a semaphore is its locator, which holds in every process.
            return handle;
        }
        long own = ProcessHandle.current().pid();
        if (pidOf(target) != own) {
            throw Errors.notImplementedError(
                    "on the JVM a handle cannot be put into another process; let that process take it");
        }
        int number = Convert.toInt(handle);
        try {
            if (pidOf(source) != own) {
                return Handles.add(SharedHandles.take(pidOf(source), number, (options & CLOSE_SOURCE) != 0));
            }
            if ((options & CLOSE_SOURCE) != 0) {
                return handle;
            }
            OpenFile file = Handles.get(number);
            long copy = Handles.add(file.retain());
            if (inheritable && Handles.bareEnds().remove(file)) {
                // subprocess drops the original here, and counts on that to close it before the child's output ends.
                DescriptorTable.current().set(number, new Event(), false);
            }
            return copy;
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }
}
