package dev.pyjc.runtime.code;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.generator.Delegation;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.system.ThreadState;

/**
 * Resumes code that is suspended in a {@code yield from} or {@code await}, perhaps of other such code. Each link of the
 * chain gets its frame, but in a loop, and its method is entered only once what it waits for has finished.
 */
final class DelegationChain {
    private DelegationChain() {}

    /** Does the work of {@link Activation#resume}, once that has entered the outermost frame. */
    @OutOfLine
    static Object resume(Frame outermost, Object sent) {
        ThreadState thread = outermost.thread;
        Frame frame = outermost;
        Activation waiting = frame.resumed;
        Object value;
        try {
            frame.show(waiting.linked);
            boolean descends = !(sent instanceof PyError) && !Concurrency.active;
            for (Activation inner;
                    descends && isWaiting(inner = Delegation.activationOf(waiting.delegate));
                    waiting = inner) {
                frame = inner.begin(thread);
                frame.show(inner.linked);
            }
            value = Delegation.advance(waiting, waiting.delegate, sent, frame.position);
        } catch (Throwable thrown) {
            value = Errors.fromJava(thrown);
        }
        boolean yielded = waiting.isSuspended();
        while (!yielded) {
            waiting.delegate = null;
            if (frame == outermost) {
                return waiting.receive(frame, value);
            }
            try {
                value = waiting.receive(frame, value);
                yielded = waiting.isSuspended();
            } catch (Throwable thrown) {
                value = Errors.fromJava(thrown);
            }
            frame = frame.caller();
            waiting = frame.resumed;
        }
        suspend(frame, outermost);
        return value;
    }

    private static boolean isWaiting(Activation activation) {
        return activation != null && activation.delegate != null && activation.isSuspended();
    }

    private static void suspend(Frame innermost, Frame outermost) {
        Frame[] frames = outermost.thread.frames;
        for (int depth = innermost.depth; depth >= outermost.depth; depth--) {
            Frame frame = frames[depth];
            frame.resumed.state = frame.position;
            frame.resumed.leave(frame);
        }
    }
}
