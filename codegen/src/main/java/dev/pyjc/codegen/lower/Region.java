package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Emitter;
import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.Target;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A run of code after which something must happen however it is left. Exits jump to the end of the region, where its
 * owner emits the clean-up and passes them on. Protected ranges therefore have no holes, and no user code is copied.
 */
final class Region {
    private static final Exit[] EXITS = Exit.values();

    private final Emitter code;
    private final ControlFlow flow;
    private final Target[] routes = {new Target(), new Target(), new Target()};
    private final Target start;
    private Target handler;
    /** The exit whose clean-up is being emitted: -1 for falling off the end, else an ordinal. */
    private int current = -2;

    Region(Emitter code, ControlFlow flow, boolean catches) {
        this.code = code;
        this.flow = flow;
        flow.open(routes[0], routes[1], routes[2]);
        start = catches ? code.mark() : null;
    }

    void close() {
        flow.close();
        if (start != null) {
            handler = code.endRange(start);
        }
    }

    /**
     * Steps through the ways out other than exceptions. Each time this returns true, the caller emits the clean-up;
     * the next call then continues that exit, or jumps to {@code done} for the end of the region.
     */
    boolean nextExit(Target done) {
        if (current == -1) {
            code.jump(done);
        } else if (current >= 0) {
            flow.leave(EXITS[current]);
        } else if (code.isReachable()) {
            current = -1;
            return true;
        }
        for (current = Math.max(current, -1) + 1; current < routes.length; current++) {
            if (routes[current].isUsed()) {
                code.bind(routes[current]);
                return true;
            }
        }
        return false;
    }

    /**
     * Sends every way out, other than exceptions, to {@code join} with a token on the stack: null for the end of the
     * region, a marker for break or continue, or the value to return. Returns the exits that occur.
     */
    Set<Exit> collectExits(Target join) {
        Set<Exit> taken = new LinkedHashSet<>();
        code.pushNull();
        code.jump(join);
        for (Exit exit : EXITS) {
            if (routes[exit.ordinal()].isUsed()) {
                taken.add(exit);
                code.bind(routes[exit.ordinal()]);
                if (exit != Exit.RETURN) {
                    code.pushField(Helper.VALUES, exit.name());
                }
                code.jump(join);
            }
        }
        return taken;
    }

    /** Continues at the handler, with the Throwable on the stack. */
    void enterHandler() {
        code.bind(handler);
    }
}
