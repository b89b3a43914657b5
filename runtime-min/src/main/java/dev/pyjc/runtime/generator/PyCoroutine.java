package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.system.Unraisable;
import dev.pyjc.runtime.system.Warnings;

/** The awaitable that calling an async def function returns. */
@Members({ResumableMembers.class, SendMethods.class})
public final class PyCoroutine extends PyObject implements Resumable, Unfinished.Watched {
    public static final PyType TYPE =
            PyType.builtin("coroutine", PyCoroutine.class).weakReferable().generic();

    private static final Shape SHAPE = TYPE.rootShape();

    public final Activation activation;

    /** Whoever awaits a coroutine at once also closes it, so such a one need not be watched. */
    public PyCoroutine(Activation activation, ThreadState thread, boolean awaited) {
        super(SHAPE);
        this.activation = activation;
        if (thread.coroutineOriginDepth != 0) {
            activation.extras().origin = callers(thread.coroutineOriginDepth);
        }
        if (!awaited) {
            Unfinished.watch(this, thread);
        }
    }

    @Getter
    Object cr_origin() {
        return activation.extras().origin;
    }

    @Override
    public boolean needsFinalizer() {
        return activation.isNew() || (!activation.isDone() && activation.cleansUp());
    }

    @Method
    void __del__() {
        if (activation.isNew()) {
            warnNeverAwaited();
        } else {
            Unfinished.closeDropped(activation);
        }
    }

    /** Reports that the coroutine is being discarded before it has started. */
    public void warnNeverAwaited() {
        try {
            Object module = Interpreter.current().modules.getString("warnings");
            Object warn = module == null ? null : Attributes.find(module, "_warn_unawaited_coroutine");
            if (warn != null) {
                Calls.call(warn, this);
                return;
            }
        } catch (PyError error) {
            reportIgnored(error);
            if (error.matches(Exc.RuntimeWarning)) {
                return;
            }
        }
        try {
            Warnings.warn(Exc.RuntimeWarning, "coroutine '" + activation.qualifiedName() + "' was never awaited", 1);
        } catch (PyError error) {
            reportIgnored(error);
        }
    }

    private void reportIgnored(PyError error) {
        Unraisable.report(error, "Exception ignored while finalizing coroutine " + Unraisable.repr(this), null);
    }

    @OutOfLine
    private static PyTuple callers(int depth) {
        PyList places = new PyList();
        for (PyFrame frame = Frames.current(); frame != null && places.size() < depth; frame = frame.back()) {
            places.append(PyTuple.of(
                    frame.code().fileName(), (long) frame.line(), frame.code().name()));
        }
        return PyTuple.of(places.toArray());
    }

    @Override
    public Activation activation() {
        return activation;
    }

    @Method
    Object __await__() {
        return new CoroutineIterator(activation);
    }

    @Getter
    boolean cr_running() {
        return activation.isRunning();
    }

    @Getter
    boolean cr_suspended() {
        return activation.isSuspended();
    }

    @Getter
    Object cr_frame() {
        return activation.frame();
    }

    @Getter
    Object cr_code() {
        return activation.linked.code;
    }

    /** The object that is being awaited, or None. */
    @Getter
    Object cr_await() {
        return activation.isSuspended() ? activation.delegate : null;
    }
}
