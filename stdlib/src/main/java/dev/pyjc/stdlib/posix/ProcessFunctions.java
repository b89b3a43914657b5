package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.system.Audit;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.thread.Signals;
import dev.pyjc.stdlib.process.ChildLaunch;
import dev.pyjc.stdlib.process.ChildProcess;
import dev.pyjc.stdlib.process.Children;
import dev.pyjc.stdlib.process.SignalSender;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The functions of {@code os} that start, signal and end processes. */
final class ProcessFunctions {
    private static volatile long processNumber;

    private static final int ABORT_SIGNAL = 6;

    private ProcessFunctions() {}

    /** Returns the number of this process. */
    @Export
    static long getpid() {
        if (processNumber == 0) {
            processNumber = findProcessNumber();
        }
        return processNumber;
    }

    private static long findProcessNumber() {
        try {
            // Linux tells it without ProcessHandle, whose first use starts a thread pool and links lambdas.
            return Long.parseLong(new File("/proc/self").getCanonicalFile().getName());
        } catch (IOException | NumberFormatException notLinux) {
            return ProcessHandle.current().pid();
        }
    }

    /** Returns the number of the parent process. */
    @Export
    static long getppid() {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        return parent.isPresent() ? parent.get().pid() : 0;
    }

    /** Sends a signal to a process. */
    @Export
    static void kill(int pid, int signal) {
        Audit.event("os.kill", (long) pid, (long) signal);
        try {
            SignalSender.send(pid, signal);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
        Signals.poll();
    }

    /** Waits for a child process, or with -1 for any, and returns its number and its status. */
    @Export
    static Object waitpid(int pid, int options) {
        try {
            ChildProcess child = Children.current().reap(pid, (options & 1) == 0);
            return child == null ? PyTuple.of(0L, 0L) : PyTuple.of(child.pid(), child.waitStatus());
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Turns a status from waitpid() or system() into an exit code, which is negative for a signal. */
    @Export("status")
    static long waitstatus_to_exitcode(long status) {
        if (FileSpace.current().isWindows()) {
            return status >>> 8;
        } else if (WaitFunctions.exited((int) status)) {
            return WaitFunctions.exitStatus((int) status);
        } else if (WaitFunctions.signalled((int) status)) {
            return -WaitFunctions.terminatingSignal((int) status);
        }
        throw Errors.valueError(
                WaitFunctions.stopped((int) status)
                        ? "process stopped by delivery of signal " + WaitFunctions.stoppingSignal((int) status)
                        : "unknown wait status: " + status);
    }

    /** Runs a command in a shell, and returns its status. */
    @Export("command")
    static long system(Object command) {
        String text = PathArgument.of(command).text();
        Audit.event("os.system", command);
        boolean windows = FileSpace.current().isWindows();
        ChildLaunch launch = windows
                ? ChildLaunch.ofWindowsShell(text)
                : new ChildLaunch(List.of("sh", "-c", text), List.of("/bin/sh"));
        ChildProcess child = runToEnd(launch, null);
        return windows ? child.exitCode() : child.waitStatus();
    }

    private static ChildProcess runToEnd(ChildLaunch launch, Object fileName) {
        try {
            launch.passInheritable();
            return Children.current().reap(launch.start().pid(), true);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure, fileName);
        }
    }

    /** Runs a program with the given arguments in place of this one, whose exit status it becomes. */
    @Export
    static void execv(Object path, Object argv) {
        replaceWith(path, launchOf("execv", path, argv));
    }

    /** As execv(), with a mapping as the environment. */
    @Export("path, argv, env")
    static void execve(Object path, Object argv, Object env) {
        replaceWith(path, withVariables(launchOf("execve", path, argv), env));
    }

    private static ChildLaunch withVariables(ChildLaunch launch, Object mapping) {
        if (Attributes.find(mapping, "keys") == null) {
            throw Errors.typeError("execve: environment must be a mapping object");
        }
        launch.environment = ChildLaunch.variables(mapping);
        return launch;
    }

    /** Starts a program. Returns its number with P_NOWAIT, and with P_WAIT its exit code. */
    @Export
    static long spawnv(int mode, Object path, Object argv) {
        return spawn(mode, path, launchOf("spawnv", path, argv));
    }

    /** As spawnv(), with a mapping as the environment. */
    @Export
    static long spawnve(int mode, Object path, Object argv, Object env) {
        return spawn(mode, path, withVariables(launchOf("spawnve", path, argv), env));
    }

    private static long spawn(int mode, Object path, ChildLaunch launch) {
        if (mode == 0) {
            return waitstatus_to_exitcode(runToEnd(launch, path).waitStatus());
        }
        try {
            launch.passInheritable();
            return launch.start().pid();
        } catch (IOException failure) {
            throw IoErrors.toPython(failure, path);
        }
    }

    private static ChildLaunch launchOf(String function, Object path, Object argv) {
        String program = PathArgument.of(path, function, "path").text();
        if (!(argv instanceof PyList || argv instanceof PyTuple)) {
            throw Errors.typeError(function + "() arg 2 must be a tuple or list");
        }
        List<String> arguments = ChildLaunch.texts(argv);
        if (arguments.isEmpty() || arguments.get(0).isEmpty()) {
            throw Errors.valueError(function
                    + (arguments.isEmpty() ? "() arg 2 must not be empty" : "() arg 2 first element cannot be empty"));
        }
        return new ChildLaunch(arguments, List.of(program));
    }

    /** The JVM cannot replace itself, so it stays to wait for the program, as the C library does on Windows. */
    private static void replaceWith(Object path, ChildLaunch launch) {
        _exit((int) runToEnd(launch, path).exitCode());
    }

    /** Ends the process at once, with no clean-up and no flushing. A host's process gets SystemExit instead. */
    @Export("status")
    static void _exit(int status) {
        if (!Interpreter.current().options.ownsProcess) {
            throw Errors.withArgs(Exc.SystemExit, (long) status);
        }
        Runtime.getRuntime().halt(status);
    }

    /** Ends the process at once, with the status of a crash. */
    @Export
    static void abort() {
        _exit(ChildProcess.SIGNAL_EXIT_BASE + ABORT_SIGNAL);
    }
}
