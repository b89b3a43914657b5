package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.EntryKind;
import dev.pyjc.codegen.emit.GeneratedMethod;
import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.JvmType;
import dev.pyjc.codegen.emit.Target;
import java.util.List;
import java.util.Set;

/**
 * Keeps methods short. Once the method being written is full, whatever is lowered next goes into a chunk: a further
 * method that shares the unit's heap array. A unit that is not split gives up instead, and is compiled again.
 */
final class Outliner extends Lowering {
    /** Ends the attempt to compile a unit as one method. */
    static final class MethodFull extends RuntimeException {
        private static final long serialVersionUID = 1L;

        MethodFull() {
            super(null, null, false, false);
        }
    }

    /** A chunk being written. */
    static final class Chunk {
        private MethodState caller;
        /** Intercepts the exits of a chunk of statements; null in a chunk that computes a value. */
        private Region region;

        private List<Storage> spilled;
    }

    /** Less than this would be full before its first statement. */
    private static final int MIN_LIMIT = 16;

    private final int limit;
    final boolean split;

    Outliner(Unit unit, int limit, boolean split) {
        super(unit);
        this.limit = Math.max(limit, MIN_LIMIT);
        this.split = split;
    }

    /** Tells whether the next piece of code belongs in a chunk. */
    boolean isFull() {
        if (code().size() <= limit) {
            return false;
        }
        if (!split) {
            throw new MethodFull();
        }
        return code().isReachable();
    }

    void checkFinalSize() {
        if (!split && code().size() > limit) {
            throw new MethodFull();
        }
    }

    /** Starts a chunk that computes one value. */
    Chunk beginValue() {
        Chunk chunk = new Chunk();
        chunk.spilled = unit.resumable ? unit.variables.spill(0) : List.of();
        begin(chunk);
        return chunk;
    }

    void endValue(Chunk chunk) {
        code().returnValue();
        finishAndCall(chunk);
        unit.variables.restoreBeneath(chunk.spilled);
    }

    /** Starts a chunk of statements. */
    Chunk beginStatements() {
        Chunk chunk = new Chunk();
        begin(chunk);
        chunk.region = new Region(code(), flow(), false);
        return chunk;
    }

    void endStatements(Chunk chunk) {
        Target end = new Target();
        chunk.region.close();
        Set<Exit> exits = chunk.region.collectExits(end);
        code().bind(end);
        code().returnValue();
        finishAndCall(chunk);
        flow().resume(exits);
    }

    /**
     * Call before each statement of a list, with null at first and then with the previous result. The last result goes
     * to {@link #endSequence}.
     */
    Chunk nextStatement(Chunk open) {
        if (!isFull()) {
            return open;
        }
        endSequence(open);
        return beginStatements();
    }

    /** Like {@link #nextStatement}, for steps that each leave on the stack the one builder that they found there. */
    Chunk nextStep(Chunk open) {
        if (!isFull()) {
            return open;
        }
        endSequence(open);
        Storage builder = stash();
        Chunk chunk = beginValue();
        builder.load();
        builder.free();
        return chunk;
    }

    void endSequence(Chunk open) {
        if (open == null) {
            return;
        }
        if (open.region != null) {
            endStatements(open);
        } else {
            JvmType builderType = code().peek(0);
            endValue(open);
            code().cast(builderType);
        }
    }

    private void begin(Chunk chunk) {
        chunk.caller = unit.method;
        unit.method = new MethodState(EntryKind.RUN.signature(unit.resumable), unit.resumable);
        code().setAssigned(chunk.caller.code.assigned());
    }

    private void finishAndCall(Chunk chunk) {
        MethodState body = unit.method;
        body.finish();
        GeneratedMethod generated = unit.module.classes.add(unit.frameScope.qualifiedName(), body.code, null);
        unit.method = chunk.caller;
        Target called = new Target();
        unit.method.loadFrame();
        unit.method.loadHeap();
        if (unit.resumable) {
            code().pushInt(0);
            code().pushNull();
        }
        code().call(generated);
        if (body.lastResumeSite() == 0) {
            return;
        }
        code().jump(called);
        unit.method.markResume(body.lastResumeSite(), code().assigned());
        unit.method.loadFrame();
        unit.method.loadHeap();
        unit.method.loadResumeSite();
        unit.method.loadSent();
        code().call(generated);
        code().bind(called);
        Target finished = new Target();
        withFrame(Helper.GENERATORS, "isSuspended", "F>Z");
        code().jumpIf(false, finished);
        code().returnValue();
        code().bind(finished);
    }
}
