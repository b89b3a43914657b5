package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.DictUpdates;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.generator.PyCoroutine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The state of one run of a module, class body or function. */
public final class PyFrame extends PyObject {
    public static final PyType TYPE = PyType.builtin("frame", PyFrame.class);

    private static final Shape SHAPE = TYPE.rootShape();

    final LinkedCode linked;
    /** The variables, or null if they are JVM locals, which nothing outside the method can reach. */
    final Object[] heap;
    /** The record while the code runs; after that, {@link #position} and {@link #caller} hold what it had. */
    Frame running;

    int position;
    PyFrame caller;
    /** What was stored through {@code f_locals} under names that are not variables, or null. */
    PyDict extraLocals;

    private final Object namespace;
    private final Activation activation;

    PyFrame(LinkedCode linked, Object[] heap, Object namespace, Activation activation) {
        super(SHAPE);
        this.linked = linked;
        this.heap = heap;
        this.namespace = namespace;
        this.activation = activation;
    }

    void detach(Frame frame) {
        position = frame.position;
        Frame outer = activation == null ? frame.caller() : null;
        caller = outer == null ? null : outer.view();
        running = null;
    }

    /** The frame that called this one. */
    @Getter("f_back")
    public PyFrame back() {
        Frame frame = running;
        if (frame == null) {
            return caller;
        }
        if (frame.thread != ThreadState.current()) {
            return callerInOtherThread(frame);
        }
        return frame.depth == 0 ? null : frame.caller().view();
    }

    private static PyFrame callerInOtherThread(Frame frame) {
        List<PyFrame> stack = new ArrayList<>();
        for (PyFrame snapshot = Frames.of(frame.thread); snapshot != null; snapshot = snapshot.caller) {
            stack.add(snapshot);
        }
        return frame.depth == 0 || frame.depth > stack.size() ? null : stack.get(stack.size() - frame.depth);
    }

    /** The code that the frame runs. */
    @Getter("f_code")
    public PyCode code() {
        return linked.code;
    }

    /** The global variables. */
    @Getter("f_globals")
    public PyDict globals() {
        return linked.scope.globals;
    }

    /** The built-in names. */
    @Getter("f_builtins")
    public Object builtins() {
        return linked.scope.builtins;
    }

    /** The line that is running. */
    @Getter("f_lineno")
    public int line() {
        return linked.code.lineOf(site());
    }

    @Getter
    int f_lasti() {
        return 2 * site();
    }

    private int site() {
        Frame frame = running;
        if (frame != null) {
            return frame.position;
        }
        return activation != null && activation.state >= 0 ? activation.state : position;
    }

    /** The generator or coroutine that owns the frame, or None. */
    @Getter
    Object f_generator() {
        return activation == null || activation.isDone() ? null : activation.owner();
    }

    /** The local variables. */
    @Getter
    Object f_locals() {
        return namespace != null && !isInComprehension() ? namespace : new FrameLocals(this);
    }

    /** Returns what {@code locals()} does: the namespace of a module or class, or else a new dict. */
    public Object locals() {
        if (namespace != null && !isInComprehension()) {
            return namespace;
        }
        PyDict snapshot = new PyDict();
        if (namespace != null) {
            DictUpdates.update(snapshot, namespace);
        }
        snapshot.putAll(variables());
        return snapshot;
    }

    private boolean isInComprehension() {
        for (int slot = 0; heap != null && slot < linked.info.variableCount(); slot++) {
            if (linked.info.isHidden(slot) && variable(slot) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the value in a slot of {@link #heap}, looking into a cell, or null. */
    Object variable(int slot) {
        Object held = heap[slot];
        return held != null && linked.info.isCell(slot) ? ((PyCell) held).value : NumberSlot.valueOf(held);
    }

    /** Returns the bound variables. One of a running comprehension hides another of the same name. */
    PyDict variables() {
        PyDict bound = new PyDict();
        PyStr[] names = linked.code.variableNames();
        for (int slot = 0; heap != null && slot < names.length; slot++) {
            Object value = variable(slot);
            if (value != null && linked.info.isHidden(slot)) {
                bound.put(names[slot], value);
            } else if (value != null && namespace == null) {
                bound.setDefault(names[slot], value);
            }
        }
        if (extraLocals != null) {
            bound.putAll(extraLocals);
        }
        return bound;
    }

    @Getter
    Object f_trace() {
        return Py.NONE;
    }

    @Setter(value = "f_trace", deletable = true)
    void setTrace(Object function) {
        if (function != null && function != Py.NONE) {
            throw Errors.notImplementedError("pyjc cannot trace compiled code; debug the program with CPython");
        }
    }

    @Getter
    boolean f_trace_lines() {
        return true;
    }

    @Getter
    boolean f_trace_opcodes() {
        return false;
    }

    /** Drop the frame's references to its local variables. */
    @Method
    void clear() {
        if (running != null || (activation != null && activation.isRunning())) {
            throw Errors.runtimeError("cannot clear an executing frame");
        }
        if (activation != null && activation.isSuspended()) {
            throw Errors.runtimeError("cannot clear a suspended frame");
        }
        if (activation != null) {
            if (activation.isNew() && activation.owner() instanceof PyCoroutine coroutine) {
                coroutine.warnNeverAwaited();
            }
            activation.close();
        }
        if (heap != null) {
            Arrays.fill(heap, null);
        }
        extraLocals = null;
    }

    @Method
    String __repr__() {
        return "<frame at " + Identity.address(this) + ", file " + Convert.repr(linked.code.fileName) + ", line "
                + line() + ", code " + linked.code.name + ">";
    }
}
