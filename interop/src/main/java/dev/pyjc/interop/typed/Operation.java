package dev.pyjc.interop.typed;

import dev.pyjc.interop.crossing.Border;
import dev.pyjc.interop.hosting.Failures;
import dev.pyjc.interop.hosting.HostedRuntime;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;

/**
 * What one method of a typed class does. It takes the Java arguments, boxed, and gives the Java result. The forms with
 * up to four arguments allocate nothing of their own.
 */
public final class Operation {
    private final Library library;
    private final String descriptor;

    /** Threads may race to set this, since all its fields are final. */
    private Linked linked;

    Operation(Library library, String descriptor) {
        this.library = library;
        this.descriptor = descriptor;
    }

    private Linked linked() {
        Linked known = linked;
        return known != null ? known : link();
    }

    private Linked link() {
        HostedRuntime runtime = library.runtime();
        Linked made = runtime.inPython(() -> new Linked(library, new Descriptor(descriptor, library.classes)));
        linked = made;
        return made;
    }

    /** Runs the operation with no arguments. */
    public Object call() {
        Linked link = linked();
        ThreadState thread = ThreadState.currentOrNull();
        PyObject callee = link.directCallee(thread, null);
        if (callee == null) {
            return apply(new Object[] {});
        }
        thread.hostCalls++;
        try {
            return link.finish(callee.call0());
        } catch (PyError | StackOverflowError failure) {
            throw Failures.toJava(Errors.fromJava(failure));
        } finally {
            thread.hostCalls--;
        }
    }

    /** Runs the operation with one argument. */
    public Object call(Object first) {
        Linked link = linked();
        ThreadState thread = ThreadState.currentOrNull();
        PyObject callee = link.directCallee(thread, first);
        if (callee == null) {
            return apply(new Object[] {first});
        }
        thread.hostCalls++;
        try {
            return link.finish(callee.call1(link.argument(0, first)));
        } catch (PyError | StackOverflowError failure) {
            throw Failures.toJava(Errors.fromJava(failure));
        } finally {
            thread.hostCalls--;
        }
    }

    /** Runs the operation with two arguments. */
    public Object call(Object first, Object second) {
        Linked link = linked();
        ThreadState thread = ThreadState.currentOrNull();
        PyObject callee = link.directCallee(thread, first);
        if (callee == null) {
            return apply(new Object[] {first, second});
        }
        thread.hostCalls++;
        try {
            return link.finish(callee.call2(link.argument(0, first), link.argument(1, second)));
        } catch (PyError | StackOverflowError failure) {
            throw Failures.toJava(Errors.fromJava(failure));
        } finally {
            thread.hostCalls--;
        }
    }

    /** Runs the operation with three arguments. */
    public Object call(Object first, Object second, Object third) {
        Linked link = linked();
        ThreadState thread = ThreadState.currentOrNull();
        PyObject callee = link.directCallee(thread, first);
        if (callee == null) {
            return apply(new Object[] {first, second, third});
        }
        thread.hostCalls++;
        try {
            return link.finish(
                    callee.call3(link.argument(0, first), link.argument(1, second), link.argument(2, third)));
        } catch (PyError | StackOverflowError failure) {
            throw Failures.toJava(Errors.fromJava(failure));
        } finally {
            thread.hostCalls--;
        }
    }

    /** Runs the operation with four arguments. */
    public Object call(Object first, Object second, Object third, Object fourth) {
        Linked link = linked();
        ThreadState thread = ThreadState.currentOrNull();
        PyObject callee = link.directCallee(thread, first);
        if (callee == null) {
            return apply(new Object[] {first, second, third, fourth});
        }
        thread.hostCalls++;
        try {
            return link.finish(callee.call4(
                    link.argument(0, first),
                    link.argument(1, second),
                    link.argument(2, third),
                    link.argument(3, fourth)));
        } catch (PyError | StackOverflowError failure) {
            throw Failures.toJava(Errors.fromJava(failure));
        } finally {
            thread.hostCalls--;
        }
    }

    /** Runs the operation with any number of arguments. */
    public Object apply(Object[] arguments) {
        Linked link = linked();
        ThreadState previous = link.interpreter.enter();
        ThreadState thread = ThreadState.current();
        thread.hostCalls++;
        try {
            return link.finish(link.perform(arguments));
        } catch (PyError | StackOverflowError failure) {
            throw Failures.toJava(Errors.fromJava(failure));
        } finally {
            thread.hostCalls--;
            // A thread that has nothing to return to stays here, which lets its next call take the direct way.
            if (previous != null && !isIdleInLibrary(previous)) {
                Interpreter.leave(previous);
            }
        }
    }

    private static boolean isIdleInLibrary(ThreadState thread) {
        Border border = thread.interpreter.existingState(Border.class);
        return thread.depth == 0
                && thread.hostCalls == 0
                && border != null
                && border.counterparts() != null
                && !thread.interpreter.hasStarted(thread);
    }
}
