package dev.pyjc.interop.process;

import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.thread.Blocking;
import dev.pyjc.runtime.thread.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The Java threads that a program has started. A displayed window counts through the thread that serves it. */
public final class JavaThreads {
    private static final long FIRST_PAUSE = TimeUnit.MILLISECONDS.toNanos(5);
    private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(200);

    private JavaThreads() {}

    /** Waits until only daemons and idle pool threads are left, so that a pool need not be shut down. */
    public static void await() {
        long pause = FIRST_PAUSE;
        int quietLooks = 0;
        // A pool thread that has just been handed a task still looks idle, so one look is not enough.
        for (List<Thread> alive = started(); !alive.isEmpty() && quietLooks < 3; alive = started()) {
            quietLooks = alive.stream().allMatch(JavaThreads::isIdleInPool) ? quietLooks + 1 : 0;
            Sys.flush("stdout");
            Blocking.sleep(pause);
            pause = Math.min(2 * pause, LONGEST_PAUSE);
        }
    }

    /** Interrupts a thread only while it waits in a Java method that Python called: an interrupt closes channels. */
    public static void interruptWait(ThreadState state) {
        boolean inJava = Arrays.stream(state.thread.getStackTrace())
                .map(StackTraceElement::getClassName)
                .filter(name -> name.startsWith("dev.pyjc.") || name.startsWith("pyjc."))
                .limit(1)
                .anyMatch(name -> name.startsWith("dev.pyjc.interop.") || name.startsWith("pyjc.generated."));
        if (inJava && state.thread.getState() != Thread.State.RUNNABLE) {
            state.thread.interrupt();
            // A method that ignores the interrupt leaves it set.
            Signals.post(state, Thread::interrupted);
        }
    }

    /** The launcher's thread, which waits for this one, is older than any that the program started. */
    @SuppressWarnings("deprecation") // Java 17 has no threadId().
    private static List<Thread> started() {
        long own = Thread.currentThread().getId();
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !thread.isDaemon() && thread.getId() > own)
                .toList();
    }

    private static boolean isIdleInPool(Thread thread) {
        Thread.State state = thread.getState();
        List<String> calls = Arrays.stream(thread.getStackTrace())
                .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                .toList();
        boolean taskIsDue = state == Thread.State.TIMED_WAITING
                && calls.stream().anyMatch(call -> call.endsWith("DelayedWorkQueue.take"));
        return state != Thread.State.RUNNABLE
                && !taskIsDue
                && calls.contains(ThreadPoolExecutor.class.getName() + ".getTask");
    }
}
