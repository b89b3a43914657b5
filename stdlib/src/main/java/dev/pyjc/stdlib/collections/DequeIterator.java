package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;

/** Walks a deque, and fails once its items have moved. */
abstract class DequeIterator extends PyIterator {
    private final PyDeque deque;
    private final int state;
    private final int length;
    private final boolean forward;
    private int remaining;

    DequeIterator(PyType type, PyDeque deque, boolean forward) {
        super(type);
        this.deque = deque;
        this.forward = forward;
        this.state = deque.state;
        this.length = deque.size;
        this.remaining = length;
    }

    @Override
    public final Object next() {
        if (deque.state != state && (forward || remaining > 0)) {
            remaining = 0;
            throw Errors.runtimeError("deque mutated during iteration");
        }
        if (remaining <= 0) {
            return null;
        }
        remaining--;
        return deque.item(forward ? length - 1 - remaining : remaining);
    }

    final Object skip(long count) {
        remaining -= (int) Math.max(0, Math.min(count, remaining));
        return this;
    }

    /** The methods that both directions share. */
    static final class Shared {
        private Shared() {}

        /** Private method returning an estimate of len(list(it)). */
        @Method
        static int __length_hint__(DequeIterator self) {
            return self.remaining;
        }

        /** Return state information for pickling. */
        @Method
        static Object __reduce__(DequeIterator self) {
            return PyTuple.of(self.type(), PyTuple.of(self.deque, (long) (self.deque.size - self.remaining)));
        }
    }

    /** Iterates over a deque from the left. */
    @Members({Shared.class})
    static final class Forward extends DequeIterator {
        static final PyType TYPE = PyType.builtin("collections._deque_iterator", Forward.class);

        Forward(PyDeque deque) {
            super(TYPE, deque, true);
        }

        @Constructor("deque, index=0, /")
        static Object create(PyType cls, PyDeque deque, long index) {
            return new Forward(deque).skip(index);
        }
    }

    /** Iterates over a deque from the right. */
    @Members({Shared.class})
    static final class Reverse extends DequeIterator {
        static final PyType TYPE = PyType.builtin("collections._deque_reverse_iterator", Reverse.class);

        Reverse(PyDeque deque) {
            super(TYPE, deque, false);
        }

        @Constructor("deque, index=0, /")
        static Object create(PyType cls, PyDeque deque, long index) {
            return new Reverse(deque).skip(index);
        }
    }
}
