package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.ListIterator;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.generator.PyGenerator;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.thread.Signals;

/** Starts loops. Generated code then calls {@link PyIterator#next} itself, so that each loop has its own profile. */
public final class LoopOps {
    /** Any other Python iterator, made to look like one written in Java. Python code never sees it. */
    private static final class Adapter extends PyIterator {
        private final Object iterator;

        Adapter(Object iterator) {
            super(PyType.OBJECT);
            this.iterator = iterator;
        }

        @Override
        public Object next() {
            return Iteration.next(iterator);
        }
    }

    private LoopOps() {}

    /** Runs before each turn of a loop. */
    public static void poll(Frame frame, int site) {
        frame.position = site;
        Signals.poll();
    }

    public static PyIterator iterate(Object iterable, Frame frame, int site) {
        if (iterable instanceof PyList list && list.shape.builtin) {
            return new ListIterator(list);
        }
        return adapt(pythonIterator(iterable, frame, site));
    }

    public static Object pythonIterator(Object iterable, Frame frame, int site) {
        frame.position = site;
        return iterable instanceof PyGenerator ? iterable : Iteration.iter(iterable);
    }

    public static PyIterator adapt(Object iterator) {
        return iterator instanceof PyIterator own && own.shape.builtin ? own : new Adapter(iterator);
    }
}
