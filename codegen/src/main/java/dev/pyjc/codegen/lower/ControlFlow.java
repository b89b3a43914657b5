package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Emitter;
import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** The loops and regions that are open in one method, and the jumps that leave them. */
final class ControlFlow {
    private final Emitter code;
    /** For each open block, where each {@link Exit} goes; null passes it on to the next block out. */
    private final List<Target[]> blocks = new ArrayList<>();

    ControlFlow(Emitter code) {
        this.code = code;
    }

    /** Opens a block. Its targets are in the order of {@link Exit}. */
    void open(Target onBreak, Target onContinue, Target onReturn) {
        blocks.add(new Target[] {onBreak, onContinue, onReturn});
    }

    void close() {
        blocks.remove(blocks.size() - 1);
    }

    /** Opens a region, whose exits and exceptions its owner intercepts. */
    Region protect() {
        return new Region(code, this, true);
    }

    void leave(Exit exit) {
        for (int i = blocks.size() - 1; i >= 0; i--) {
            Target target = blocks.get(i)[exit.ordinal()];
            if (target != null) {
                code.jump(target);
                return;
            }
        }
        code.returnValue();
    }

    /**
     * Takes up an exit that was put off, from its {@linkplain Region#collectExits token} on the stack. Control falls
     * through when the token is null.
     */
    void resume(Set<Exit> possible) {
        if (possible.isEmpty()) {
            code.pop();
            return;
        }
        Target normal = new Target();
        code.dup();
        code.jumpIf(Opcodes.IFNULL, normal);
        int remaining = possible.size();
        for (Exit exit : possible) {
            Target other = new Target();
            if (--remaining > 0) {
                code.dup();
                code.pushField(Helper.VALUES, exit.name());
                code.jumpIf(Opcodes.IF_ACMPNE, other);
            }
            if (exit != Exit.RETURN) {
                code.pop();
            }
            leave(exit);
            code.bind(other);
        }
        code.bind(normal);
        code.pop();
    }
}
