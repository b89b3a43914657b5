package dev.pyjc.stdlib.itertools;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Iteration;

/** Iterator wrapped to make it copyable. */
final class TeeIterator extends PyIterator {
    static final PyType TYPE =
            PyType.builtin("itertools._tee", TeeIterator.class).weakReferable();

    /** A run of items that all copies share. It is dropped when the slowest copy has passed it. */
    private static final class Block {
        final Object[] items = new Object[64];
        final Object source;
        int filled;
        boolean running;
        Block following;

        Block(Object source) {
            this.source = source;
        }

        synchronized Block following() {
            if (following == null) {
                following = new Block(source);
            }
            return following;
        }

        Object get(int index) {
            synchronized (this) {
                if (index < filled) {
                    return items[index];
                }
                if (running) {
                    throw Errors.runtimeError("cannot re-enter the tee iterator");
                }
                running = true;
            }
            Object item = null;
            try {
                item = Iteration.next(source);
                return item;
            } finally {
                synchronized (this) {
                    running = false;
                    if (item != null) {
                        items[filled++] = item;
                    }
                }
            }
        }
    }

    private Block block;
    private int index;

    private TeeIterator(Block block, int index) {
        super(TYPE);
        this.block = block;
        this.index = index;
    }

    @Constructor("iterable, /")
    static TeeIterator create(PyType cls, Object iterable) {
        Object source = Iteration.iter(iterable);
        return source instanceof TeeIterator tee ? tee.__copy__() : new TeeIterator(new Block(source), 0);
    }

    /** Returns an independent iterator. */
    @Method
    TeeIterator __copy__() {
        return new TeeIterator(block, index);
    }

    @Override
    public Object next() {
        int at = index;
        if (at >= block.items.length) {
            block = block.following();
            at = 0;
            index = 0;
        }
        Object item = block.get(at);
        if (item != null) {
            index = at + 1;
        }
        return item;
    }
}
