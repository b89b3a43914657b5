package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.bind.NativeFunction;
import dev.pyjc.runtime.classfile.Member;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.fast.FastCalls;
import dev.pyjc.runtime.hot.Recorder;
import dev.pyjc.runtime.intrinsic.DisplayOps;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.text.PyStr;

/**
 * A call whose arguments have been matched to the callee's parameters in advance. An argument is an {@link Operand} or a
 * constant; an array, a tuple or a dict made here stands for a new one with those contents.
 */
abstract class DirectCall {
    /** Pushes the result. Before anything happens, this may leave the alternative if the callee is not the expected one. */
    abstract void emit(Operation op, Object callee);

    /** Plans the call of a callee as {@link Recorder} has identified it, or returns null. */
    static DirectCall of(Object identity, Object[] args, PyStr[] names) {
        if (identity == Recorder.PLAIN_FUNCTION) {
            return FunctionCall.plain(args);
        }
        if (identity instanceof LinkedCode code) {
            return FunctionCall.of(code, args, names);
        }
        if (identity instanceof NativeFunction function) {
            return NativeCall.ofFunction(function, args, names);
        }
        if (identity instanceof PyMethodDescriptor method) {
            return NativeCall.ofMethod(method, args, names, true);
        }
        return identity instanceof PyType type ? ClassCall.of(type, args, names) : null;
    }

    /** Plans the call of what a class holds under a special name, with an instance first, or returns null. */
    static DirectCall ofSpecial(PyType type, Slot slot, Object... args) {
        PyRoutine routine = PyRoutine.methodOf(type, type.slot(slot));
        if (routine instanceof PyFunction function) {
            return FunctionCall.of(function.linked, args, null);
        }
        return routine instanceof PyMethodDescriptor method ? NativeCall.ofMethod(method, args, null, false) : null;
    }

    /** Pushes a new array. Places that hold null stay empty. */
    static void pushArray(Output out, Object[] items) {
        out.code.pushInt(items.length);
        out.code.op(Op.ANEWARRAY, Member.internalName(Object.class));
        for (int i = 0; i < items.length; i++) {
            if (items[i] != null) {
                out.code.op(Op.DUP);
                out.code.pushInt(i);
                pushArgument(out, items[i]);
                out.code.op(Op.AASTORE);
            }
        }
    }

    static void pushArgument(Output out, Object argument) {
        if (argument instanceof Object[] items) {
            pushArray(out, items);
        } else if (argument instanceof PyTuple tuple && tuple.size() > 0) {
            pushArray(out, tuple.items());
            out.call(DisplayOps.class, "tupleOf");
        } else if (argument instanceof PyDict keywords) {
            if (keywords.size() == 0) {
                out.call(FastCalls.class, "newDict");
            } else {
                out.call(FastCalls.class, "newKeywords", keywords.size());
            }
            for (DictCursor cursor = keywords.cursor(); cursor.advance(); ) {
                out.call(FastCalls.class, "withKeyword", cursor.value, cursor.key);
            }
        } else {
            out.push(argument);
        }
    }
}
