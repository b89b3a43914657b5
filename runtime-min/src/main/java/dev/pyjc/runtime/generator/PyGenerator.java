package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.system.ThreadState;

/** The iterator that calling a function with yield in it returns. */
@Members({ResumableMembers.class, SendMethods.class})
public final class PyGenerator extends PyIterator implements Resumable, Unfinished.Watched {
    public static final PyType TYPE =
            PyType.builtin("generator", PyGenerator.class).weakReferable().generic();

    private static final Shape SHAPE = TYPE.rootShape();

    final Activation activation;

    public PyGenerator(Activation activation, ThreadState thread) {
        super(SHAPE);
        this.activation = activation;
        if (activation.cleansUp()) {
            Unfinished.watch(this, thread);
        }
    }

    @Override
    public boolean needsFinalizer() {
        return !activation.isDone();
    }

    @Method
    public void __del__() {
        Unfinished.closeDropped(activation);
    }

    @Override
    public Activation activation() {
        return activation;
    }

    @Override
    public Object next() {
        Activation own = activation;
        Object value = own.resume(Py.NONE);
        return own.isDone() ? null : value;
    }

    /** Implement next(self). */
    @Method
    Object __next__() {
        return SendMethods.send(this, Py.NONE);
    }

    @Getter
    boolean gi_running() {
        return activation.isRunning();
    }

    @Getter
    boolean gi_suspended() {
        return activation.isSuspended();
    }

    @Getter
    Object gi_frame() {
        return activation.frame();
    }

    @Getter
    Object gi_code() {
        return activation.linked.code;
    }

    /** The iterator that yield from is running, or None. */
    @Getter
    Object gi_yieldfrom() {
        return activation.isSuspended() ? activation.delegate : null;
    }
}
