package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Member;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.code.CodeFlags;
import dev.pyjc.runtime.code.CodeInfo;
import dev.pyjc.runtime.code.Entry;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.fast.FastCalls;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.List;

/** A direct call of a Python function. It is made through the {@link Entry} in place, so the JIT can inline it. */
final class FunctionCall extends DirectCall {
    private static final String LEADING = "(" + ThreadState.class.descriptorString() + Operand.OBJECT;
    private static final Member[] ENTRIES = new Member[LinkedCode.MAX_DIRECT + 2];

    static {
        for (int count = 0; count <= LinkedCode.MAX_DIRECT; count++) {
            ENTRIES[count] =
                    new Member(Entry.class, "enter", LEADING + Operand.OBJECT.repeat(count) + ")" + Operand.OBJECT);
        }
        ENTRIES[LinkedCode.MAX_DIRECT + 1] =
                new Member(Entry.class, "enterMany", LEADING + "[" + Operand.OBJECT + ")" + Operand.OBJECT);
    }

    /** The argument for each parameter, or null for its default. */
    private final Object[] parameters;

    /** The callee's code, or null if any will do that takes the arguments as they stand. */
    private final LinkedCode code;

    private FunctionCall(LinkedCode code, Object[] parameters) {
        this.code = code;
        this.parameters = parameters;
    }

    static FunctionCall plain(Object[] args) {
        return new FunctionCall(null, args);
    }

    /** Returns null if the arguments do not fit. */
    static FunctionCall of(LinkedCode code, Object[] args, PyStr[] names) {
        return names == null && code.directCount == args.length ? plain(args) : exactly(code, args, names);
    }

    /** The same, for a call that makes sure of the code. */
    static FunctionCall exactly(LinkedCode code, Object[] args, PyStr[] names) {
        CodeInfo info = code.info;
        int given = names == null ? args.length : args.length - names.length;
        int placed = Math.min(given, info.positionalCount);
        int named = info.positionalCount + info.keywordOnlyCount;
        Object[] parameters = new Object[info.parameterCount];
        System.arraycopy(args, 0, parameters, 0, placed);
        if ((info.flags & CodeFlags.VARARGS) != 0) {
            parameters[named] = PyTuple.of(Calls.slice(args, placed, given));
        } else if (given > placed) {
            return null;
        }
        PyDict others = (info.flags & CodeFlags.VAR_KEYWORDS) != 0 ? new PyDict() : null;
        if (others != null) {
            parameters[parameters.length - 1] = others;
        }
        List<PyStr> declared = Arrays.asList(code.code.variableNames()).subList(info.positionalOnlyCount, named);
        for (int i = given; i < args.length; i++) {
            int found = declared.indexOf(names[i - given]);
            if (found >= 0 && parameters[info.positionalOnlyCount + found] == null) {
                parameters[info.positionalOnlyCount + found] = args[i];
            } else if (found < 0 && others != null) {
                others.put(names[i - given], args[i]);
            } else {
                return null;
            }
        }
        return info.isFunction() ? new FunctionCall(code, parameters) : null;
    }

    /** Makes sure of the code and of the defaults, and returns a value for every parameter. */
    Object[] complete(Operation op, Object callee) {
        op.require(FastCalls.class, "runs", callee, code);
        Object[] values = parameters.clone();
        Operand defaults = null;
        for (int slot = 0; slot < values.length; slot++) {
            int distance = code.info.positionalCount - slot;
            if (values[slot] == null && distance > 0) {
                defaults = defaults != null ? defaults : op.requireValue(FastCalls.class, "defaults", callee, distance);
                op.out.call(FastCalls.class, "fromEnd", defaults, distance);
                values[slot] = op.out.store(op.out.scratch(Operand.OBJECT));
            } else if (values[slot] == null) {
                values[slot] = op.requireValue(
                        FastCalls.class, "keywordDefault", callee, code.code.variableNames()[slot]);
            }
        }
        return values;
    }

    @Override
    void emit(Operation op, Object callee) {
        Output out = op.out;
        if (code == null) {
            out.load(op.requireValue(FastCalls.class, "entryTaking", callee, parameters.length));
            enter(out, callee, parameters);
            return;
        }
        Object[] values = complete(op, callee);
        if (code.info.heapSize < 0) {
            out.call(FastCalls.class, "entryOf", code);
            enter(out, callee, values);
            return;
        }
        out.notePosition();
        pushArray(out, Arrays.copyOf(values, code.slotCount));
        if (code.info.isResumable()) {
            out.call(FastCalls.class, "start", code, callee, op.site() == Frame.AWAITED);
        } else {
            out.call(FastCalls.class, "invoke", code, callee);
        }
    }

    /** Calls the entry that is on the stack. */
    private static void enter(Output out, Object callee, Object[] values) {
        out.notePosition();
        out.pushThread();
        out.push(callee);
        if (values.length > LinkedCode.MAX_DIRECT) {
            pushArray(out, values);
        } else {
            for (Object value : values) {
                pushArgument(out, value);
            }
        }
        out.code.op(Op.INVOKEVIRTUAL, ENTRIES[Math.min(values.length, LinkedCode.MAX_DIRECT + 1)]);
    }
}
