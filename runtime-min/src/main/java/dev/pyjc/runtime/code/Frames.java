package dev.pyjc.runtime.code;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.system.ThreadState;

/** Finds the frames of running Python code. */
public final class Frames {
    private Frames() {}

    /** Returns the innermost frame of the calling thread, or null if it runs no Python code. */
    public static PyFrame current() {
        return at(0);
    }

    /** Returns the frame that is {@code depth} calls out from the innermost, or null. */
    public static PyFrame at(int depth) {
        ThreadState thread = ThreadState.current();
        int index = thread.depth - 1 - Math.max(depth, 0);
        return index < 0 ? null : thread.frames[index].view();
    }

    /** Returns the globals of the innermost frame, or null, without making a frame object. */
    public static PyDict currentGlobals() {
        Frame top = Frame.top(ThreadState.current());
        return top == null ? null : top.linked().scope.globals;
    }

    /** Returns the innermost frame of any thread, or null. For another thread it is a snapshot. */
    public static PyFrame of(ThreadState thread) {
        if (thread == ThreadState.current()) {
            return current();
        }
        PyFrame top = null;
        Frame[] frames = thread.frames;
        for (int i = 0; i < Math.min(thread.depth, frames.length); i++) {
            LinkedCode linked = frames[i] == null ? null : frames[i].linked();
            if (linked != null) {
                PyFrame snapshot = new PyFrame(linked, null, frames[i].namespace(), null);
                snapshot.position = frames[i].position;
                snapshot.caller = top;
                top = snapshot;
            }
        }
        return top;
    }
}
