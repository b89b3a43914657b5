package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Instruction;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.fast.FastLoops;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the variables that a generator assigns in JVM locals while it runs, and in its array only while it is stopped.
 * That pays where it makes many turns of a loop for each stop, since every store to an array passes a write barrier.
 */
final class HeapVariables {
    /** The slot of the array in the compiler's method. */
    private static final int HEAP = 1;

    private static final int MIN_TURNS_PER_ENTRY = 3;

    /** The place in the array of each variable that has moved. */
    private final List<Integer> places = new ArrayList<>();

    private final int firstSlot;

    /** Replaces the reads and writes of such variables among the steps. */
    HeapVariables(Step[] steps, int firstSlot, Request request) {
        this.firstSlot = firstSlot;
        if (!request.code.info.isResumable() || request.code.info.exposed || !loopsMuch(steps, request)) {
            return;
        }
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < steps.length; i++) {
            if (isAccess(steps, i) && !steps[i + 2].name.isEmpty()) {
                List<Integer> kind = steps[i + 2].name.equals("store") ? places : numbers;
                if (!kind.contains(steps[i + 1].instruction.operand)) {
                    kind.add(steps[i + 1].instruction.operand);
                }
            }
        }
        places.removeAll(numbers);
        for (int i = 0; i < steps.length; i++) {
            int position = isAccess(steps, i) ? places.indexOf(steps[i + 1].instruction.operand) : -1;
            if (position >= 0) {
                steps[i] = new Step(
                        new Instruction(steps[i + 2].name.isEmpty() ? Op.ALOAD : Op.ASTORE, firstSlot + position, null),
                        -1);
                steps[i + 1] = null;
                steps[i + 2] = null;
            }
        }
    }

    private static boolean loopsMuch(Step[] steps, Request request) {
        long turns = 0;
        for (Step step : steps) {
            turns += step != null && step.isTurn() ? request.profile.countAt(step.site) : 0;
        }
        return turns > (long) MIN_TURNS_PER_ENTRY * request.profile.countAt(0) || request.start != 0;
    }

    /** Tells whether the steps from an index on push the array and a place, and then read or write there. */
    private static boolean isAccess(Step[] steps, int index) {
        return steps[index] != null
                && steps[index].instruction.opcode == Op.ALOAD
                && steps[index].instruction.operand == HEAP
                && steps[index + 1] != null
                && steps[index + 1].instruction.opcode == Op.SIPUSH;
    }

    int count() {
        return places.size();
    }

    /** Fills the locals from the array. */
    void load(Output out, int shift) {
        Operand heap = Operand.local("[" + Operand.OBJECT, HEAP + shift);
        for (int i = 0; i < places.size(); i++) {
            out.load(heap.element(places.get(i)));
            out.code.local(Op.ASTORE, firstSlot + i + shift);
        }
    }

    /** Brings the array up to date. */
    void save(Output out, int shift) {
        Operand heap = Operand.local("[" + Operand.OBJECT, HEAP + shift);
        for (int i = 0; i < places.size(); i++) {
            out.call(
                    FastLoops.class, "save", Operand.local(Operand.OBJECT, firstSlot + i + shift), heap, places.get(i));
        }
    }
}
