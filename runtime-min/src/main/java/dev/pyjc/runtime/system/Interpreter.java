package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.NativeModules;
import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.hot.HotCodeTable;
import dev.pyjc.runtime.imports.Importer;
import dev.pyjc.runtime.io.StandardStreams;
import dev.pyjc.runtime.number.IntText;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.thread.Mailbox;
import dev.pyjc.runtime.thread.Signals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One Python runtime, with its own modules, streams and threads.
 *
 * <p>The thread that calls {@link #open} becomes the main thread and is inside the interpreter from then on. Any other
 * Java thread brackets its calls with {@link #enter} and {@link #leave}.
 */
public final class Interpreter implements AutoCloseable {
    /** Stack is address space, not memory, until it is used. */
    static final long MIN_STACK_BYTES = 64L << 20;

    static final long MAX_STACK_BYTES = 1L << 30;
    private static final long STACK_BYTES_PER_CALL = 2048;

    public final InterpreterOptions options;

    /** The dict that {@code sys.modules} starts as. */
    public final PyDict modules = new PyDict();

    /** Work that any thread may do at its next safe point. */
    public final Mailbox chores = new Mailbox();

    public SysNamespace sys;
    public PyModule builtins;
    public Importer importer;

    /** Null until code has been specialised. */
    public HotCodeTable hotCode;

    private final ConcurrentHashMap<Class<?>, Object> states = new ConcurrentHashMap<>();
    private final ConcurrentHashMap<Thread, ThreadState> threads = new ConcurrentHashMap<>();
    private final ArrayDeque<Runnable> closeActions = new ArrayDeque<>();
    private ThreadState mainThread;
    private PyModule mainModule;
    private volatile int recursionLimit;
    private volatile boolean threaded;
    private volatile boolean finalizing;
    private boolean closed;

    private Interpreter(InterpreterOptions options) {
        this.options = options;
        this.recursionLimit = options.recursionLimit;
    }

    /** Makes an interpreter, and leaves the calling thread inside it. */
    public static Interpreter open(InterpreterOptions options) {
        return open(options, new Bundles());
    }

    /** As {@link #open(InterpreterOptions)}, with bundles that the caller has prepared. */
    public static Interpreter open(InterpreterOptions options, Bundles bundles) {
        Interpreter interpreter = new Interpreter(options);
        interpreter.setState(Bundles.class, bundles);
        interpreter.boot();
        return interpreter;
    }

    private void boot() {
        mainThread = new ThreadState(this, Thread.currentThread());
        threads.put(mainThread.thread, mainThread);
        ThreadState.setCurrent(mainThread);
        importer = new Importer(this);
        sys = new SysNamespace(this);
        builtins = NativeModules.create("builtins");
        builtins.add("__debug__", options.optimize == 0);
        if (options.maxStrDigits != InterpreterOptions.DEFAULT_MAX_STR_DIGITS) {
            IntText.setMaxDigits(options.maxStrDigits);
        }
        if (!options.noSite) {
            SiteObject.addTo(builtins);
        }
        importer.addNative("sys", sys);
        importer.addNative("builtins", builtins);
        mainModule = new PyModule("__main__");
        mainModule.add("__builtins__", builtins);
        modules.putString("__main__", mainModule);
        sys.fillEssentials();
        StandardStreams.install(this);
    }

    /** The module that starts as {@code __main__}. */
    public PyModule mainModule() {
        return mainModule;
    }

    public Bundles bundles() {
        return state(Bundles.class);
    }

    public static Interpreter current() {
        return ThreadState.current().interpreter;
    }

    /** This interpreter's one instance of the class, made by its no-argument constructor on first use. */
    public <T> T state(Class<T> type) {
        Object state = states.get(type);
        return type.cast(state != null ? state : createState(type));
    }

    /** The instance that {@link #state} has made, or null. */
    public <T> T existingState(Class<T> type) {
        return type.cast(states.get(type));
    }

    /** Supplies the instance that {@link #state} gives from now on. */
    public <T> void setState(Class<T> type, T state) {
        states.put(type, state);
    }

    private Object createState(Class<?> type) {
        synchronized (states) {
            Object state = states.get(type);
            if (state == null) {
                try {
                    java.lang.reflect.Constructor<?> constructor = type.getDeclaredConstructor();
                    constructor.setAccessible(true);
                    state = constructor.newInstance();
                } catch (ReflectiveOperationException failure) {
                    throw failure.getCause() instanceof PyError error ? error : new IllegalStateException(failure);
                }
                states.put(type, state);
            }
            return state;
        }
    }

    /**
     * Puts the calling thread inside this interpreter. Calls may nest, also across interpreters.
     *
     * @return what to pass to {@link #leave}
     */
    public ThreadState enter() {
        ThreadState previous = ThreadState.currentOrNull();
        if (previous != null && previous.interpreter == this) {
            return previous;
        }
        ThreadState state = threads.get(Thread.currentThread());
        boolean newcomer = state == null;
        if (newcomer) {
            Concurrency.active = true;
            forgetEndedThreads();
            state = new ThreadState(this, Thread.currentThread());
            threads.put(state.thread, state);
        }
        ThreadState.setCurrent(state);
        if (newcomer) {
            becomeThreaded();
        }
        return previous;
    }

    /** Undoes {@link #enter}. With null it also takes the main thread out after {@link #open}. */
    public static void leave(ThreadState previous) {
        ThreadState.setCurrent(previous);
    }

    private void forgetEndedThreads() {
        for (ThreadState state : threads.values()) {
            if (!state.thread.isAlive()) {
                threads.remove(state.thread);
                state.release();
            }
        }
    }

    /** Prepares for a second thread. One that arrives meanwhile waits, so that it imports nothing without a lock. */
    public void becomeThreaded() {
        Concurrency.active = true;
        synchronized (importer) {
            if (!threaded) {
                threaded = true;
                importer.locks.becomeThreaded();
            }
        }
    }

    /** Whether a second thread has ever been in this interpreter. */
    public boolean isThreaded() {
        return threaded;
    }

    /** Prepares, but does not start, a thread that runs the body inside this interpreter and then the clean-up. */
    public ThreadState newThread(Runnable body, Runnable afterwards, long leastStackBytes) {
        becomeThreaded();
        long stackBytes = Math.max(Math.max(MIN_STACK_BYTES, leastStackBytes), recursionLimit * STACK_BYTES_PER_CALL);
        PythonThread thread =
                new PythonThread(() -> runThread(body, afterwards), "Python", Math.min(stackBytes, MAX_STACK_BYTES));
        thread.setDaemon(true);
        thread.state = new ThreadState(this, thread);
        thread.state.started = true;
        return thread.state;
    }

    private void runThread(Runnable body, Runnable afterwards) {
        ThreadState state = ThreadState.current();
        threads.put(state.thread, state);
        state.recursionLimit = recursionLimit;
        try {
            body.run();
        } finally {
            threads.remove(state.thread);
            state.release();
            afterwards.run();
        }
    }

    /** Whether the state is that of a thread which {@link #newThread} made, and not that of a visitor. */
    public boolean hasStarted(ThreadState state) {
        return state.started && state.interpreter == this;
    }

    public ThreadState mainThread() {
        return mainThread;
    }

    /** The threads that are in this interpreter, or have been and still live. */
    public List<ThreadState> threads() {
        return new ArrayList<>(threads.values());
    }

    public int recursionLimit() {
        return recursionLimit;
    }

    public void setRecursionLimit(int limit) {
        recursionLimit = limit;
        for (ThreadState state : threads.values()) {
            state.copyRecursionLimit();
        }
    }

    /** Whether the program has ended and its {@code atexit} functions have run. */
    public boolean isFinalizing() {
        return finalizing;
    }

    void startFinalizing() {
        finalizing = true;
    }

    /** Adds work for the very end, after all Python code. The action added last runs first. */
    public synchronized void onClose(Runnable action) {
        closeActions.push(action);
    }

    /** Ends the interpreter as {@link #shutDown} does, and stops its daemon threads at their next safe point. */
    @Override
    public void close() {
        ThreadState previous = enter();
        try {
            shutDown();
            for (ThreadState state : threads()) {
                if (state.thread instanceof PythonThread && state.thread != Thread.currentThread()) {
                    Signals.post(state, () -> {
                        throw Errors.withArgs(Exc.SystemExit);
                    });
                } else {
                    state.release();
                }
            }
            chores.close();
        } finally {
            leave(previous != null && previous.interpreter == this ? null : previous);
        }
    }

    /**
     * Joins threads, runs exit functions and finalizers, and flushes the streams, in CPython's order.
     *
     * @return false if standard output could not be flushed
     */
    boolean shutDown() {
        return shutDown(true);
    }

    /** As {@link #shutDown()}. When Java code ends the process, the threads are not waited for. */
    public boolean shutDown(boolean joinsThreads) {
        synchronized (this) {
            if (closed) {
                return true;
            }
            closed = true;
        }
        boolean flushed = Shutdown.run(this, joinsThreads);
        for (Runnable action = nextCloseAction(); action != null; action = nextCloseAction()) {
            try {
                action.run();
            } catch (PyError error) {
                Unraisable.report(error, "Exception ignored while closing the interpreter", null);
            }
        }
        return flushed;
    }

    private synchronized Runnable nextCloseAction() {
        return closeActions.poll();
    }
}
