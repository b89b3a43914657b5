package dev.pyjc.stdlib.signal;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.system.ProcessSignals;
import dev.pyjc.runtime.system.SignalHandlers;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.thread.Blocking;
import dev.pyjc.runtime.thread.Signals;
import java.io.IOException;
import java.util.List;

/** Handlers for the signals of the operating system. The signal module adds enums to these. */
@NativeModule("_signal")
final class SignalModule {
    @Constant
    static final int NSIG = SignalHandlers.LIMIT;

    @Constant
    static final int SIG_DFL = 0;

    @Constant
    static final int SIG_IGN = 1;

    @Constant
    static final int ITIMER_REAL = 0;

    private static final int ALARM = 14;
    private static final PyType TIMER_ERROR = Exc.define("signal.ItimerError", Exc.OSError);
    private static final List<String> ON_WINDOWS = List.of("INT", "ILL", "ABRT", "FPE", "SEGV", "TERM");
    private static final String DESCRIPTIONS = "Hangup|Interrupt|Quit|Illegal instruction|Trace/breakpoint trap|Aborted"
            + "|Bus error|Floating point exception|Killed|User defined signal 1|Segmentation fault|User defined signal 2"
            + "|Broken pipe|Alarm clock|Terminated|Stack fault|Child exited|Continued|Stopped (signal)|Stopped"
            + "|Stopped (tty input)|Stopped (tty output)|Urgent I/O condition|CPU time limit exceeded"
            + "|File size limit exceeded|Virtual timer expired|Profiling timer expired|Window changed|I/O possible"
            + "|Power failure|Bad system call";

    private final IntervalTimer timer = new IntervalTimer();
    private final PyList validNumbers = new PyList();
    private Object interruptHandler;

    @Init
    void init(PyModule module) {
        interruptHandler = module.dict().getString("default_int_handler");
        module.add("ItimerError", TIMER_ERROR);
        long number = 0;
        for (String name : ProcessSignals.names()) {
            number++;
            if (!Sys.WINDOWS || ON_WINDOWS.contains(name)) {
                module.add("SIG" + name, number);
                validNumbers.append(number);
            }
        }
        if (!Sys.WINDOWS) {
            module.add("SIGIOT", module.dict().getString("SIGABRT"));
            module.add("SIGPOLL", module.dict().getString("SIGIO"));
        } else {
            module.add("CTRL_C_EVENT", 0L);
            module.add("CTRL_BREAK_EVENT", 1L);
        }
    }

    private static void requireMainThread(String function) {
        ThreadState thread = ThreadState.current();
        if (thread != thread.interpreter.mainThread() || !thread.interpreter.options.ownsProcess) {
            throw Errors.valueError(function + " only works in main thread of the main interpreter");
        }
    }

    /** Raise KeyboardInterrupt. This is the handler of SIGINT at the start. */
    @Export
    static void default_int_handler(int signalnum, Object frame) {
        throw Errors.withArgs(Exc.KeyboardInterrupt);
    }

    /** Set the action for a signal, and return the previous one: SIG_IGN, SIG_DFL or a function of two arguments. */
    @Export
    Object signal(int signalnum, Object handler) {
        requireMainThread("signal");
        Object previous = getsignal(signalnum);
        if (!SignalHandlers.DEFAULT.equals(handler)
                && !SignalHandlers.IGNORE.equals(handler)
                && !Calls.isCallable(handler)) {
            throw Errors.typeError("signal handler must be signal.SIG_IGN, signal.SIG_DFL, or a callable object");
        }
        Signals.poll();
        SignalHandlers.current().set(signalnum, handler);
        return previous;
    }

    /** Return the action for a signal. */
    @Export
    Object getsignal(int signalnum) {
        SignalHandlers.checkRange(signalnum);
        Object handler = SignalHandlers.current().get(signalnum);
        if (handler != null) {
            return handler;
        }
        return signalnum == SignalHandlers.INTERRUPT ? interruptHandler : SignalHandlers.DEFAULT;
    }

    /** Send a signal to this process. */
    @Export
    static void raise_signal(int signalnum) {
        if (signalnum < 0 || signalnum >= NSIG) {
            throw OsErrors.of(Errno.EINVAL);
        }
        SignalHandlers.current().raise(signalnum);
    }

    /** Send a signal to a thread of this process. Its handler runs on the main thread all the same. */
    @Export
    static void pthread_kill(long threadId, int signalnum) {
        raise_signal(signalnum);
    }

    /** Return the description of a signal, or None. */
    @Export
    static String strsignal(int signalnum) {
        SignalHandlers.checkRange(signalnum);
        String[] descriptions = DESCRIPTIONS.split("\\|", -1);
        return signalnum > descriptions.length ? null : descriptions[signalnum - 1];
    }

    /** Return the set of signal numbers. */
    @Export
    Object valid_signals() {
        return PySet.from(validNumbers);
    }

    /** Check the signal number. A blocking call always runs the handler and then goes on, whatever the flag is. */
    @Export
    static void siginterrupt(int signalnum, int flag) {
        SignalHandlers.checkRange(signalnum);
    }

    /** Have each signal's number written to a non-blocking descriptor, or to none for -1. Return the previous one. */
    @Export("fd, /, *, warn_on_full_buffer=True")
    static int set_wakeup_fd(int fd, boolean warnOnFullBuffer) {
        requireMainThread("set_wakeup_fd");
        try {
            OpenFile file = fd == -1 ? null : DescriptorTable.current().get(fd);
            if (file != null && file.isBlocking()) {
                throw Errors.valueError("the fd " + fd + " must be in non-blocking mode");
            }
            return SignalHandlers.current().setWakeup(fd, file);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Wait until a signal handler has run. */
    @Export
    static void pause() {
        SignalHandlers handlers = SignalHandlers.current();
        long before = handlers.deliveries();
        Blocking.await(() -> handlers.deliveries() != before, Blocking.FOREVER);
    }

    /** Have SIGALRM arrive after so many seconds, or never for 0. Return the seconds left of the previous alarm. */
    @Export
    long alarm(int seconds) {
        long remaining = (long) Math.ceil(timer.remainingSeconds());
        startTimer(Integer.toUnsignedLong(seconds) * 1_000_000_000L, 0);
        return remaining;
    }

    /** Have SIGALRM arrive after so many seconds and then at each interval. Return what getitimer() gave before. */
    @Export("which, seconds, interval=0.0, /")
    Object setitimer(int which, Object seconds, Object interval) {
        Object previous = getitimer(which);
        long delay = Blocking.toNanos(seconds);
        long period = Blocking.toNanos(interval);
        if (delay < 0 || period < 0) {
            throw Errors.withArgs(TIMER_ERROR, (long) Errno.EINVAL, PyStr.of(Errno.message(Errno.EINVAL)));
        }
        startTimer(delay, period);
        return previous;
    }

    /** Return the seconds left on the timer, and its interval. Only ITIMER_REAL exists. */
    @Export
    Object getitimer(int which) {
        if (which != ITIMER_REAL) {
            throw Errors.withArgs(TIMER_ERROR, (long) Errno.EINVAL, PyStr.of(Errno.message(Errno.EINVAL)));
        }
        return PyTuple.of(timer.remainingSeconds(), timer.intervalSeconds());
    }

    private void startTimer(long delayNanos, long intervalNanos) {
        SignalHandlers handlers = SignalHandlers.current();
        timer.set(delayNanos, intervalNanos, () -> handlers.deliver(ALARM));
    }
}
