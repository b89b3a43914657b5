package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;

/** {@code os.wait}, and the functions that take a wait status apart. */
final class WaitFunctions {
    private static final int SIGNAL_MASK = 0x7F;
    private static final int CORE_FLAG = 0x80;
    private static final int CONTINUED = 0xFFFF;

    private WaitFunctions() {}

    /** Waits for any child process, and returns its number and its status. */
    @Export(name = "wait")
    static Object waitForAny() {
        return ProcessFunctions.waitpid(-1, 0);
    }

    /** Returns whether the process ended by itself. */
    @Export(value = "status", name = "WIFEXITED")
    static boolean exited(int status) {
        return (status & SIGNAL_MASK) == 0;
    }

    /** Returns the code with which the process ended. */
    @Export(value = "status", name = "WEXITSTATUS")
    static int exitStatus(int status) {
        return (status >> 8) & 0xFF;
    }

    /** Returns whether a signal ended the process. */
    @Export(value = "status", name = "WIFSIGNALED")
    static boolean signalled(int status) {
        return !exited(status) && (status & SIGNAL_MASK) != SIGNAL_MASK;
    }

    /** Returns the signal that ended the process. */
    @Export(value = "status", name = "WTERMSIG")
    static int terminatingSignal(int status) {
        return status & SIGNAL_MASK;
    }

    /** Returns whether the process was stopped. */
    @Export(value = "status", name = "WIFSTOPPED")
    static boolean stopped(int status) {
        return (status & 0xFF) == SIGNAL_MASK;
    }

    /** Returns the signal that stopped the process. */
    @Export(value = "status", name = "WSTOPSIG")
    static int stoppingSignal(int status) {
        return exitStatus(status);
    }

    /** Returns whether the process was continued after a stop. */
    @Export(value = "status", name = "WIFCONTINUED")
    static boolean continued(int status) {
        return status == CONTINUED;
    }

    /** Returns whether the process left a core dump. */
    @Export(value = "status, /", name = "WCOREDUMP")
    static boolean dumpedCore(int status) {
        return (status & CORE_FLAG) != 0;
    }
}
