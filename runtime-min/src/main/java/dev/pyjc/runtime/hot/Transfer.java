package dev.pyjc.runtime.hot;

import dev.pyjc.runtime.code.Entry;
import dev.pyjc.runtime.code.Frame;
import java.util.ArrayList;
import java.util.List;

/** The variables of a running method, on their way to the specialised class that goes on at the head of its loop. */
public final class Transfer {
    private final Tiering tiering;
    private final Entry target;
    private final List<Object> variables = new ArrayList<>();

    Transfer(Tiering tiering, Entry target) {
        this.tiering = tiering;
        this.target = target;
    }

    public void add(Object value) {
        variables.add(value);
    }

    /** Runs the rest of the code, and returns what the method would have. */
    public Object complete(Frame frame) {
        Object[] values = variables.toArray();
        variables.clear();
        frame.transfer = null;
        frame.mode = Frame.PLAIN;
        frame.turns = 0;
        long start = System.nanoTime();
        Object result = target.proceed(frame, values);
        tiering.noteRun(System.nanoTime() - start);
        return result;
    }
}
