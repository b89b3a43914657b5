package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.code.ActivationExtras;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;

/** An exception while a clause of a {@code try} or {@code with} deals with it, and what was being handled before. */
class Handling {
    final Frame frame;

    /** Null once the clause has ended, since the JVM may keep this object for the rest of the method. */
    PyError error;

    /** Where a generator keeps its exceptions, or null in other code. */
    private final ActivationExtras own;

    private PyBaseException previous;

    Handling(Throwable thrown, Frame frame) {
        this.frame = frame;
        error = frame.caught(thrown);
        Activation activation = frame.activation();
        own = activation == null ? null : activation.extras();
        previous = own != null ? own.handled : frame.thread.handled;
        makeCurrent(error.value);
    }

    /** Sets what {@code sys.exception()} gives. A generator keeps its own, and without one shows that of its caller. */
    final void makeCurrent(PyBaseException exception) {
        if (own != null) {
            own.handled = exception;
        }
        frame.thread.handled = exception == null && own != null ? own.outerHandled : exception;
    }

    final void end() {
        makeCurrent(previous);
    }

    /** Ends the handling for good. The JVM's interpreter keeps a finished temporary alive, so this lets go. */
    final void dismiss() {
        end();
        error = null;
        previous = null;
    }

    /** Returns the error to throw so that the exception goes on, with no second entry for this frame. */
    final PyError rethrown() {
        frame.rethrowing = true;
        return error;
    }
}
