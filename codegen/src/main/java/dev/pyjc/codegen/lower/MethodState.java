package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Emitter;
import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.JvmType;
import dev.pyjc.codegen.emit.Local;
import dev.pyjc.codegen.emit.Signature;
import dev.pyjc.codegen.emit.Target;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** A method being written: its instructions, the blocks that are open in it and the places where it resumes. */
final class MethodState {
    final Emitter code;
    final ControlFlow flow;

    /** Where a loop goes to hand the frame over to specialised code. */
    final Target transfer = new Target();

    private final boolean resumable;
    private final Target dispatch = new Target();
    private final List<Target> resumeTargets = new ArrayList<>();
    private final List<Integer> resumeSites = new ArrayList<>();
    private final List<Local> freeLocals = new ArrayList<>();

    MethodState(Signature signature, boolean resumable) {
        this.resumable = resumable;
        code = new Emitter(signature);
        flow = new ControlFlow(code);
        if (resumable) {
            loadResumeSite();
            code.jumpIf(Opcodes.IFNE, dispatch);
        }
    }

    void loadFrame() {
        code.load(code.parameter(0));
    }

    /** Pushes the array of variables of a unit that is on the heap. */
    void loadHeap() {
        code.load(code.parameter(1));
    }

    /** Pushes the site at which the generator stopped, or 0 when this method runs from its start. */
    void loadResumeSite() {
        code.load(code.parameter(2));
    }

    void loadSent() {
        code.load(code.parameter(3));
    }

    /** Returns a JVM local, which keeps its value only until the next yield or call of a chunk. */
    Local takeLocal(JvmType type) {
        for (int i = freeLocals.size() - 1; i >= 0; i--) {
            if (freeLocals.get(i).type() == type) {
                return freeLocals.remove(i);
            }
        }
        return code.newLocal(type);
    }

    void release(Local local) {
        freeLocals.add(local);
    }

    /** Binds the place that continues all sites up to {@code site} that no earlier place continues. */
    void markResume(int site, long assigned) {
        resumeTargets.add(code.markEntry(assigned));
        resumeSites.add(site);
    }

    /** Returns the last site that this method resumes at, or 0 when it never yields. */
    int lastResumeSite() {
        return resumeSites.isEmpty() ? 0 : resumeSites.get(resumeSites.size() - 1);
    }

    /** Passes on all variables but the frame, and clears them, since this method stays on the stack. */
    private void emitTransfer() {
        code.bind(transfer);
        loadFrame();
        for (int i = 1; i < code.localCount(); i++) {
            Local local = code.parameter(i);
            JvmType type = local.type();
            code.load(local);
            code.call(
                    Helper.LOOPS,
                    "keep",
                    type.isReference()
                            ? "FO>F"
                            : type == JvmType.LONG ? "FJ>F" : type == JvmType.DOUBLE ? "FD>F" : "FI>F");
            if (type.isReference()) {
                code.clear(local);
            }
        }
        code.call(Helper.LOOPS, "leave", "F>O");
        code.returnValue();
    }

    /** Ends the method with the code that loops leave by, and that which jumps to where it last yielded. */
    void finish() {
        if (transfer.isUsed()) {
            emitTransfer();
        }
        if (!resumable) {
            return;
        }
        code.bind(dispatch);
        if (resumeSites.isEmpty()) {
            code.pushNull();
            code.returnValue();
            return;
        }
        int last = resumeSites.size() - 1;
        for (int i = 0; i < last; i++) {
            loadResumeSite();
            code.pushInt(resumeSites.get(i));
            code.jumpIf(Opcodes.IF_ICMPLE, resumeTargets.get(i));
        }
        code.jump(resumeTargets.get(last));
    }
}
