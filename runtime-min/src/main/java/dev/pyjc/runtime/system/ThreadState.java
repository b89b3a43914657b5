package dev.pyjc.runtime.system;

import dev.pyjc.runtime.code.CallObserver;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.generator.Unfinished;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.thread.Mailbox;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * What one thread has in one interpreter.
 *
 * <p>A blocking call stays interruptible in this way: {@code setWaker(waker)}, {@code Signals.poll()}, block, and
 * finally {@code setWaker(null)}; if it was woken without a result, it goes round again. A thread that blocks by
 * {@code LockSupport.park} needs no waker. Java's interrupts are never used, because they close channels.
 */
public final class ThreadState {
    /** The {@link #recursionLimit} that sends the next call down the slow path, where posted tasks run. */
    public static final int STOP_AT_NEXT_CALL = 0;

    /** How deep Java code may recurse over nested data, beyond what the recursion limit allows for. */
    private static final int NATIVE_DEPTH = 10_000;

    private static final ThreadLocal<ThreadState> FOREIGN = new ThreadLocal<>();

    /**
     * What {@link #FOREIGN} holds, by the low bits of the thread's id, which is quicker to read. Threads may take each
     * other's places: a state counts only for its own thread, which writes here whenever its state changes.
     */
    private static final ThreadState[] RECENT = new ThreadState[256];

    private static final AtomicLong IDENTS = new AtomicLong(1);

    public final Interpreter interpreter;

    /** The result of {@code threading.get_ident()}. */
    public final long ident = IDENTS.getAndIncrement();

    /** Work that this very thread must do at its next safe point. */
    public final Mailbox mailbox = new Mailbox();

    public final Thread thread;

    /** The exception that the innermost running handler has caught, or null. */
    public PyBaseException handled;

    /** The number of Python frames on the stack. */
    public int depth;
    /** A reusable record for each depth that the stack has reached. */
    public Frame[] frames = new Frame[0];
    /** The newest generators and coroutines that may need a finalizer, or null. */
    public Unfinished unfinished;

    /** This thread's copy of {@code sys.getrecursionlimit()}. While it is observed, 0 sends every call the slow way. */
    public int recursionLimit;

    /** The current {@code contextvars.Context}, or null before its first use. */
    public Object context;

    /** The event loop of asyncio that this thread is running, or null. */
    public Object eventLoop;

    /** The task of asyncio that this thread is running, or null. */
    public Object task;

    /** The matcher that {@code re} uses again and again on this thread, or null. */
    public Object regexMatcher;

    /** The hooks of {@code sys.set_asyncgen_hooks}, or null. */
    public Object asyncGenFirstIter;

    public Object asyncGenFinalizer;
    public int coroutineOriginDepth;
    public boolean runningChores;

    /** The number of calls from a Java host that are in progress. Such a call may have no Python frame. */
    public int hostCalls;

    boolean started;

    private int nativeDepth;
    private CallObserver observer;
    private volatile Runnable waker;
    private List<WeakReference<Map<ThreadState, ?>>> perThreadTables;

    ThreadState(Interpreter interpreter, Thread thread) {
        this.interpreter = interpreter;
        this.thread = thread;
        this.recursionLimit = interpreter.recursionLimit();
    }

    public static ThreadState current() {
        Thread thread = Thread.currentThread();
        if (thread instanceof PythonThread own) {
            return own.state;
        }
        ThreadState state = RECENT[placeOf(thread)];
        return state != null && state.thread == thread ? state : foreign();
    }

    @SuppressWarnings("deprecation") // Java 17 lacks its successor.
    private static int placeOf(Thread thread) {
        return (int) thread.getId() & (RECENT.length - 1);
    }

    @OutOfLine
    private static ThreadState foreign() {
        ThreadState state = FOREIGN.get();
        if (state == null) {
            throw new IllegalStateException("this thread has not entered a Python interpreter");
        }
        return state;
    }

    /** The state of the calling thread, or null if it is in no interpreter. */
    public static ThreadState currentOrNull() {
        Thread thread = Thread.currentThread();
        if (thread instanceof PythonThread own) {
            return own.state;
        }
        ThreadState state = RECENT[placeOf(thread)];
        return state != null && state.thread == thread ? state : FOREIGN.get();
    }

    static void setCurrent(ThreadState state) {
        if (Thread.currentThread() instanceof PythonThread own) {
            own.state = state;
        } else {
            RECENT[placeOf(Thread.currentThread())] = state;
            FOREIGN.set(state);
        }
    }

    /** What hears of this thread's calls, or null. */
    public CallObserver observer() {
        return observer;
    }

    /** Replaces the observer; null ends the observation. */
    public void observe(CallObserver replacement) {
        observer = replacement;
        copyRecursionLimit();
    }

    /** Sets {@link #recursionLimit} to what it is while no task is waiting. */
    public void copyRecursionLimit() {
        recursionLimit = observer != null ? 0 : interpreter.recursionLimit();
    }

    /** Guards recursion in Java code. Unless it throws, {@link #leaveRecursive} must follow. */
    public void enterRecursive(String where) {
        if (nativeDepth - NATIVE_DEPTH > recursionLimit) {
            throw Errors.of(Exc.RecursionError, "maximum recursion depth exceeded" + where);
        }
        nativeDepth++;
    }

    public void leaveRecursive() {
        nativeDepth--;
    }

    /** Sets what another thread must do to end the blocking call that follows; null when that call is over. */
    public void setWaker(Runnable action) {
        waker = action;
    }

    /** Whether the thread is in a blocking call, as far as another thread can tell. */
    public boolean isWaiting() {
        return waker != null || thread.getState() != Thread.State.RUNNABLE;
    }

    /** Ends the thread's blocking call, if it is in one, so that it polls. */
    public void wake() {
        LockSupport.unpark(thread);
        Runnable action = waker;
        if (action != null) {
            action.run();
        }
    }

    /** Removes this thread's entry from the table when the thread ends, without keeping the table alive. */
    public void forgetAtExit(Map<ThreadState, ?> table) {
        if (perThreadTables == null) {
            perThreadTables = new ArrayList<>();
        } else if (Integer.bitCount(perThreadTables.size()) == 1) {
            perThreadTables.removeIf(known -> known.refersTo(null));
        }
        perThreadTables.add(new WeakReference<>(table));
    }

    void release() {
        mailbox.close();
        context = null;
        if (perThreadTables != null) {
            for (WeakReference<Map<ThreadState, ?>> known : perThreadTables) {
                Map<ThreadState, ?> table = known.get();
                if (table != null) {
                    table.remove(this);
                }
            }
            perThreadTables = null;
        }
    }
}
