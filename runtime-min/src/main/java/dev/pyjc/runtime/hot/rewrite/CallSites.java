package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.code.KeywordSite;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.fast.FastCalls;
import dev.pyjc.runtime.fast.Guards;
import dev.pyjc.runtime.hot.Kind;
import dev.pyjc.runtime.hot.Recorder;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Stamps;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** Specialises calls on the callees that they have met. */
final class CallSites {
    private final Operation op;
    private final PyStr[] names;

    /** What the look-up of a method has left beneath {@link #value}, or null if this is no method call. */
    private final Operand method;

    /** The callee, or the receiver of the method. */
    private final Operand value;

    private final Object[] args;

    private CallSites(Operation op) {
        this.op = op;
        names = op.site() instanceof KeywordSite keywords ? keywords.names : null;
        int first = op.name.startsWith("callMethod") ? 1 : 0;
        method = first == 1 ? op.operand(0) : null;
        value = op.operand(first);
        boolean inArray = op.name.contains("With");
        args = new Object[op.arity()];
        for (int i = 0; i < args.length; i++) {
            args[i] = inArray ? op.operand(first + 1).element(first + i) : op.operand(first + 1 + i);
        }
    }

    static boolean specialize(Operation op) {
        if (op.kinds.isEmpty()) {
            return false;
        }
        CallSites site = new CallSites(op);
        for (Kind kind : op.kinds) {
            op.cover(site.call(kind.first, (Recorder.Route) kind.second));
        }
        return op.fallBack();
    }

    private boolean call(Object identity, Recorder.Route route) {
        if (identity instanceof Shape shape) {
            return route == Recorder.Route.VALUE && callInstance(shape);
        }
        Operand self = route == Recorder.Route.BOUND
                ? op.out.scratch(Operand.OBJECT)
                : route == Recorder.Route.METHOD ? value : null;
        DirectCall call = DirectCall.of(identity, self == null ? args : Calls.prepend(self, args), names);
        if (call == null) {
            return false;
        }
        Operand callee = method;
        if (route == Recorder.Route.WRAPPED) {
            callee = op.requireValue(FastCalls.class, "unwrapped", method);
        } else if (route == Recorder.Route.METHOD) {
            if (call instanceof NativeCall builtin) {
                builtin.trustSelf();
            }
        } else {
            callee = calledValue();
        }
        if (route == Recorder.Route.BOUND) {
            callee = op.requireValue(FastCalls.class, "boundFunction", value);
            op.out.call(FastCalls.class, "boundSelf", value);
            op.out.store(self);
        }
        call.emit(op, callee);
        op.succeed();
        return true;
    }

    private Operand calledValue() {
        if (method != null) {
            op.requireAbsent(method);
        }
        return value;
    }

    private boolean callInstance(Shape shape) {
        int stamp = Stamps.of(shape, null);
        Object function = shape.type.slot(Slot.CALL);
        DirectCall call = function instanceof PyFunction own && shape.type.builtinBase() == PyType.OBJECT
                ? FunctionCall.of(own.linked, Calls.prepend(value, args), names)
                : null;
        if (stamp == 0 || call == null) {
            return false;
        }
        op.require(Guards.class, "has", calledValue(), stamp);
        call.emit(op, function);
        op.succeed();
        return true;
    }
}
