package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Label;
import dev.pyjc.runtime.classfile.Member;
import dev.pyjc.runtime.classfile.MethodAssembler;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.code.CodeInfo;
import dev.pyjc.runtime.code.Entry;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.fast.FastCalls;
import dev.pyjc.runtime.fast.FastLoops;
import dev.pyjc.runtime.system.ThreadState;
import java.util.List;

/** Writes a subclass of {@link Entry} around a specialised body: the way in, the frame, and the class's initialiser. */
final class Shell {
    private static final String PACKAGE = Shell.class.getPackageName().replace('.', '/') + '/';
    private static final String FRAME = Frame.class.descriptorString();
    private static final String THREAD = ThreadState.class.descriptorString();
    private static final String ARRAY = "[" + Operand.OBJECT;

    /** The most that the short ways of one operation add to the operand stack. */
    private static final int EXTRA_STACK = 16;

    private final Request request;
    private final Listing listing;
    private final CodeInfo info;

    Shell(Request request, Listing listing) {
        this.request = request;
        this.listing = listing;
        info = request.code.info;
    }

    /** @param least if not 0, the method must be short: only sites that have run so often are specialised */
    Output write(long least) {
        boolean runsOnHeap = request.start == 0 && info.heapSize >= 0;
        boolean ownsFrame = request.start == 0 && !runsOnHeap;
        // The variables move up, so that parameters arrive where the body expects them.
        int shift = runsOnHeap ? 1 : 2;
        Output out = new Output(
                PACKAGE + info.methodName(), Math.max(listing.method.maxLocals + listing.variables.count() + shift, 5));
        Rewriter body = new Rewriter(request, listing, out, shift, ownsFrame, least);
        if (listing.hasLoop) {
            allowRehearsal(out.code);
        }
        if (ownsFrame) {
            enterFrame(out);
        } else {
            out.code.local(Op.ALOAD, 1);
            out.code.local(Op.ASTORE, 0);
        }
        if (request.start != 0) {
            takeOver(out, shift);
        }
        listing.variables.load(out, shift);
        Label start = out.code.mark();
        body.write();
        if (ownsFrame) {
            Label end = out.code.mark();
            out.code.protect(start, end, end);
            out.call(FastLoops.class, "unwind");
            out.code.op(Op.ATHROW);
        }
        boolean many = info.parameterCount > LinkedCode.MAX_DIRECT;
        String name = ownsFrame ? (many ? "enterMany" : "enter") : runsOnHeap ? "run" : "proceed";
        String parameters = ownsFrame
                ? THREAD + Operand.OBJECT + (many ? ARRAY : Operand.OBJECT.repeat(info.parameterCount))
                : FRAME + ARRAY + (runsOnHeap ? "I" + Operand.OBJECT : "");
        out.file.addMethod(
                name,
                "(" + parameters + ")" + Operand.OBJECT,
                out.code,
                listing.method.maxStack + EXTRA_STACK,
                out.maxLocals());
        addConstruction(out);
        return out;
    }

    /** Makes the method return, after some idle jumps, if its first argument is null: see {@link Rehearsal}. */
    private void allowRehearsal(MethodAssembler code) {
        Label inEarnest = new Label();
        code.local(Op.ALOAD, 1);
        code.jump(Op.IFNONNULL, inEarnest);
        if (request.loopsLong) {
            code.pushInt(Rehearsal.jumpsPerCall(request) + 1);
            Label again = code.mark();
            code.pushInt(1);
            code.op(Op.ISUB);
            code.op(Op.DUP);
            code.jump(Op.IFGT, again);
            code.op(Op.POP);
        }
        code.op(Op.ACONST_NULL);
        code.op(Op.ARETURN);
        code.bind(inEarnest);
    }

    private void enterFrame(Output out) {
        out.call(FastLoops.class, "enter", Operand.local(THREAD, 1), request.code, request.number);
        out.code.local(Op.ASTORE, 0);
        if (info.freeCount > 0) {
            out.call(FastCalls.class, "closure", Operand.local(Operand.OBJECT, 2));
            out.code.local(Op.ASTORE, 3 + (info.parameterCount > LinkedCode.MAX_DIRECT ? 1 : info.parameterCount));
        }
    }

    /** Loads the variables of a {@link Transfer}. */
    private void takeOver(Output out, int shift) {
        String[] variables = listing.method.variables();
        int slot = 1 + shift;
        for (int i = 1; i < variables.length; i++) {
            String type = variables[i];
            out.call(FastLoops.class, "take", Operand.local(ARRAY, 2), i - 1);
            if (type.length() == 1) {
                out.call(FastLoops.class, type.equals("J") ? "asLong" : type.equals("D") ? "asDouble" : "asInt");
            } else if (!type.equals(Operand.OBJECT)) {
                out.code.op(Op.CHECKCAST, Member.internalName(type));
            }
            out.code.local(Op.storeOf(type), slot);
            slot += Op.widthOf(type);
        }
    }

    private void addConstruction(Output out) {
        MethodAssembler constructor = new MethodAssembler(out.file);
        constructor.local(Op.ALOAD, 0);
        constructor.pushInt(request.number);
        constructor.op(Op.INVOKESPECIAL, new Member(Entry.class, "<init>", "(I)V"));
        constructor.op(Op.RETURN);
        out.file.addMethod("<init>", "()V", constructor, 2, 1);
        MethodAssembler initializer = new MethodAssembler(out.file);
        initializer.op(Op.INVOKESTATIC, Helper.of(Specializer.class, "takeConstants").member);
        List<Member> fields = out.fields();
        for (int i = 0; i < fields.size(); i++) {
            initializer.op(Op.DUP);
            initializer.pushInt(i);
            initializer.op(Op.AALOAD);
            initializer.op(Op.CHECKCAST, Member.internalName(fields.get(i).descriptor));
            initializer.op(Op.PUTSTATIC, fields.get(i));
        }
        initializer.op(Op.NEW, out.file.name);
        initializer.op(Op.DUP);
        initializer.op(Op.INVOKESPECIAL, new Member(out.file.name, "<init>", "()V"));
        initializer.op(Op.INVOKESTATIC, Helper.of(Specializer.class, "deliver").member);
        initializer.op(Op.RETURN);
        out.file.addMethod("<clinit>", "()V", initializer, 3, 0);
    }
}
