package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Label;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.fast.FastCalls;
import dev.pyjc.runtime.fast.Guards;
import dev.pyjc.runtime.intrinsic.DoubleOps;
import dev.pyjc.runtime.object.Construction;
import dev.pyjc.runtime.object.Filling;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.RealInstance;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Stamps;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.PyStaticMethod;

/** A direct call of a class: what {@link Construction} does, with its decisions made in advance. */
final class ClassCall extends DirectCall {
    private final PyType type;
    private final Object[] args;
    private final PyStr[] names;
    private final int stamp;
    private final int metaStamp;
    private final Construction construction;

    /** The Python function that is called, {@code __init__} or else {@code __new__}, or null. */
    private final PyFunction function;

    private final LinkedCode code;

    private ClassCall(PyType type, Object[] args, PyStr[] names) {
        this.type = type;
        this.args = args;
        this.names = names;
        stamp = Stamps.of(type.rootShape(), null);
        metaStamp = Stamps.of(type.shape, null);
        construction = type.construction();
        Object allocator = type.slot(Slot.NEW) instanceof PyStaticMethod wrapper && wrapper.shape.builtin
                ? wrapper.function()
                : null;
        function = (construction.initializer != null ? construction.initializer : allocator) instanceof PyFunction own
                ? own
                : null;
        code = function == null ? null : function.linked;
    }

    /** Returns null for a class that is left to the general call. */
    static ClassCall of(PyType type, Object[] args, PyStr[] names) {
        ClassCall call = new ClassCall(type, args, names);
        return call.stamp != 0
                        && call.metaStamp != 0
                        && type.hasPlainCall()
                        && !type.rootShape().finalizable
                        && (call.shortcut() != null || call.inner(type) != null)
                ? call
                : null;
    }

    /** Returns the method of {@link FastCalls} that makes this call of a much-used built-in type, or null. */
    private String shortcut() {
        if (names != null || args.length > 1) {
            return null;
        }
        if (args.length == 0) {
            return type == PyDict.TYPE ? "newDict" : type == PySet.TYPE ? "newSet" : null;
        }
        return type == PyType.TYPE ? "typeOf" : type == PyList.TYPE ? "listOf" : type == PySet.TYPE ? "setOf" : null;
    }

    /** Plans the call of the function or the built-in constructor, with its first argument. */
    private DirectCall inner(Object first) {
        if (function != null) {
            return FunctionCall.of(code, Calls.prepend(first, args), names);
        }
        return construction.constructor == null ? null : NativeCall.of(construction.constructor, first, args, names);
    }

    @Override
    void emit(Operation op, Object callee) {
        Output out = op.out;
        if (type.isHeap()) {
            op.require(Guards.class, "isClass", callee, type, stamp, metaStamp);
        } else {
            op.requireSame(callee, type);
        }
        if (shortcut() != null) {
            out.notePosition();
            out.call(FastCalls.class, shortcut(), args);
        } else if (construction.initializer == null) {
            inner(type).emit(op, function);
            if (function != null) {
                Label complete = new Label();
                out.code.op(Op.DUP);
                out.call(FastCalls.class, "isComplete", type);
                out.code.jump(Op.IFNE, complete);
                pushArray(out, args);
                out.call(FastCalls.class, "initialize", names, type);
                out.code.bind(complete);
            }
        } else if (!fill(op)) {
            out.call(FastCalls.class, "newInstance", type.rootShape());
            Operand instance = out.store(out.scratch(Operand.OBJECT));
            inner(instance).emit(op, function);
            out.call(FastCalls.class, "initialized", instance);
        }
    }

    /** Makes the instance in one step, if {@code __init__} only stores values. */
    private boolean fill(Operation op) {
        PyTuple assignments = function.assignments();
        for (int at = 1; assignments != null && at < assignments.size(); at += 3) {
            if (Stamps.of(type.rootShape(), (PyStr) assignments.get(at)) != stamp) {
                return false;
            }
        }
        Filling filling = Filling.of(type, function);
        if (filling == null || function.linked != code) {
            return false;
        }
        Object[] parameters =
                FunctionCall.exactly(code, Calls.prepend(type, args), names).complete(op, function);
        op.require(Guards.class, "isUnobserved");
        Object[] values = new Object[filling.sources.length];
        for (int i = 0; i < values.length; i++) {
            Object literal = filling.literals[i];
            values[i] = filling.sources[i] >= 0
                    ? parameters[1 + filling.sources[i]]
                    : literal == null ? null : op.out.constant(literal);
        }
        if (filling.mayPack() && filling.shape.packed != null) {
            pack(op, values, filling.shape.packed);
        }
        pushArray(op.out, values);
        op.out.call(FastCalls.class, "filledInstance", filling.shape);
        return true;
    }

    /** Makes a {@link RealInstance} if all the values are floats, and otherwise goes on. */
    private static void pack(Operation op, Object[] values, Shape packed) {
        Output out = op.out;
        Operand[] reals = new Operand[RealInstance.CAPACITY];
        for (int i = 0; i < reals.length; i++) {
            if (i < values.length) {
                out.call(DoubleOps.class, "of", values[i]);
            }
            reals[i] = i < values.length ? out.store(out.scratch("D")) : reals[0];
        }
        Label unfit = new Label();
        out.call(FastCalls.class, "areValid", reals[0], reals[1], reals[2]);
        out.code.jump(Op.IFEQ, unfit);
        if (values.length < RealInstance.CAPACITY) {
            out.call(FastCalls.class, "packedPair", reals[0], reals[1], packed);
        } else {
            out.call(FastCalls.class, "packedTriple", reals[0], reals[1], reals[2], packed);
        }
        op.jumpToHit();
        out.code.bind(unfit);
    }
}
