package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.system.ThreadState;

/** The awaitable that calling an async def function returns. */
@Members({ResumableMembers.class, SendMethods.class})
public final class PyCoroutine extends PyObject implements Resumable {
    public static final PyType TYPE =
            PyType.builtin("coroutine", PyCoroutine.class).weakReferable().generic();

    public final Activation activation;

    @Field("cr_origin")
    final Object origin;

    public PyCoroutine(Activation activation) {
        super(TYPE);
        this.activation = activation;
        int depth = ThreadState.current().coroutineOriginDepth;
        origin = depth == 0 ? null : callers(depth);
    }

    private static PyTuple callers(int depth) {
        PyList places = new PyList();
        for (PyFrame frame = Frames.current(); frame != null && places.size() < depth; frame = frame.back()) {
            places.append(PyTuple.of(frame.code().fileName(), (long) frame.line(), frame.code().name()));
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
