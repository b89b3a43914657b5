package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.bind.Binding;
import dev.pyjc.runtime.bind.NativeFunction;
import dev.pyjc.runtime.classfile.Member;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.fast.FastCalls;
import dev.pyjc.runtime.fast.Guards;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** A direct call of a built-in, through a binding that is a constant. */
final class NativeCall extends DirectCall {
    private static final String OBJECT = Operand.OBJECT;
    private static final Member INVOKE = new Member(Binding.class, "invoke", "(I" + OBJECT.repeat(4) + ")" + OBJECT);
    private static final Member INVOKE_WIDE = new Member(
            Binding.class,
            "invokeWide",
            "(I" + OBJECT + "[" + OBJECT + PyStr[].class.descriptorString() + ")" + OBJECT);

    private final NativeFunction function;

    /** The first argument of the Java method, or null for the one that the callee is bound to. */
    private final Object self;

    private final Object[] parameters;
    private final PyStr[] names;

    /** The method that the callee must be, or null if that is certain. */
    private PyMethodDescriptor expected;

    /** Whether {@link #self} has yet to be tested against the class of that method. */
    private boolean checksSelf;

    private NativeCall(NativeFunction function, Object self, Object[] parameters, PyStr[] names) {
        this.function = function;
        this.self = self;
        this.parameters = parameters;
        this.names = names;
    }

    /** Plans a call whose callee is certain, or returns null if the arguments do not fit. */
    static NativeCall of(NativeFunction function, Object self, Object[] args, PyStr[] names) {
        Object[] parameters = function.arrange(args, names);
        return parameters == null ? null : new NativeCall(function, self, parameters, function.isRaw() ? names : null);
    }

    static NativeCall ofFunction(NativeFunction function, Object[] args, PyStr[] names) {
        return of(function, null, args, names);
    }

    /** With {@code uncertain}, neither the callee nor its first argument is known to be right. */
    static NativeCall ofMethod(PyMethodDescriptor method, Object[] args, PyStr[] names, boolean uncertain) {
        boolean hasSelf = args.length > (names == null ? 0 : names.length);
        NativeCall call = hasSelf ? of(method.function, args[0], Calls.slice(args, 1, args.length), names) : null;
        if (call != null && uncertain) {
            call.expected = method;
            call.checksSelf = true;
        }
        return call;
    }

    /** Says that the callee has been found on the class of the first argument. */
    void trustSelf() {
        checksSelf = false;
    }

    @Override
    void emit(Operation op, Object callee) {
        Output out = op.out;
        if (self == null) {
            op.require(FastCalls.class, "isBuiltin", callee, function);
        } else if (expected != null) {
            op.requireSame(callee, expected);
        }
        if (checksSelf) {
            op.require(Guards.class, "isInstance", self, expected.owner);
        }
        out.notePosition();
        out.push(function.target(), Binding.class);
        out.code.pushInt(function.member());
        if (self == null) {
            out.call(FastCalls.class, "receiverOf", callee);
        } else {
            out.push(self);
        }
        if (function.isWide()) {
            pushArray(out, parameters);
            out.push(names, PyStr[].class);
        } else {
            for (Object parameter : parameters) {
                pushArgument(out, parameter);
            }
        }
        out.code.op(Op.INVOKEVIRTUAL, function.isWide() ? INVOKE_WIDE : INVOKE);
    }
}
