package dev.pyjc.stdlib.pickle;

import java.util.Arrays;

/** The stack of the unpickling machine. A mark fences off what lies beneath it. */
final class PickleStack {
    private Object[] items = new Object[16];
    private int size;
    private int[] marks = new int[8];
    private int markCount;

    private int fence() {
        return markCount == 0 ? 0 : marks[markCount - 1];
    }

    private void require(int count) {
        if (size - count < fence()) {
            throw PickleModule.unpicklingError(markCount > 0 ? "unexpected MARK found" : "unpickling stack underflow");
        }
    }

    void push(Object item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size * 2);
        }
        items[size++] = item;
    }

    Object top() {
        require(1);
        return items[size - 1];
    }

    Object pop() {
        require(1);
        return items[--size];
    }

    Object[] pop(int count) {
        require(count);
        size -= count;
        return Arrays.copyOfRange(items, size, size + count);
    }

    /** Drops the top item, which may be a mark. */
    void discard() {
        if (markCount > 0 && fence() == size) {
            markCount--;
        } else {
            pop();
        }
    }

    void mark() {
        if (markCount == marks.length) {
            marks = Arrays.copyOf(marks, markCount * 2);
        }
        marks[markCount++] = size;
    }

    Object[] popToMark() {
        if (markCount == 0) {
            throw PickleModule.unpicklingError("could not find MARK");
        }
        return pop(size - marks[--markCount]);
    }
}
