package dev.pyjc.runtime.hot;

import dev.pyjc.runtime.code.BoundAttribute;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.KeywordSite;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.NativeConstructor;
import dev.pyjc.runtime.object.PyBuiltinFunction;
import dev.pyjc.runtime.object.PyMethod;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/**
 * Writes down what the sites of a recording frame meet. The kind of a value is its {@link Shape}, or for a number its
 * Java class. No instance is kept, so that recording lengthens the life of classes and code alone.
 */
@OutOfLine
public final class Recorder {
    /** Stands for any function whose parameters are just the arguments of the call. */
    public static final Object PLAIN_FUNCTION = new Object();

    /** How a call has reached its callee. */
    public enum Route {
        /** It is the value that was called. */
        VALUE,
        /** It is a method, and takes the receiver first. */
        METHOD,
        /** It is the function of a bound method. */
        BOUND,
        /** It is inside a {@link BoundAttribute}, and does not take the receiver. */
        WRAPPED
    }

    private Recorder() {}

    private static Profile profileOf(Frame frame) {
        return frame.linked().tiering.profile;
    }

    private static Object kindOf(Object value) {
        return value instanceof PyObject object ? object.shape : value == null ? null : value.getClass();
    }

    /** Records the kinds of two operands, each of which may be null. */
    public static void operands(Frame frame, int site, Object first, Object second) {
        profileOf(frame).note(site, kindOf(first), kindOf(second));
    }

    /** Records the kind of an object whose attributes are wanted, or a class or module itself, and a class or null. */
    public static void target(Frame frame, int site, Object context, Object target) {
        boolean unique = target instanceof PyType || target instanceof PyModule;
        profileOf(frame).note(site, unique ? target : kindOf(target), context instanceof PyType ? context : null);
    }

    /** Records whether an attempt at unboxed arithmetic has given a value. */
    public static void outcome(Frame frame, int site, boolean valid) {
        profileOf(frame).note(site, valid, null);
    }

    /** Records a callee and its {@link Route}. The two values are what the first steps of a method call leave. */
    public static void callee(Frame frame, int site, Object method, Object value, int count) {
        Profile profile = profileOf(frame);
        profile.noteArity(site, count);
        int positional = frame.site(site) instanceof KeywordSite ? Integer.MIN_VALUE : count;
        if (method instanceof BoundAttribute wrapper) {
            profile.note(site, identify(wrapper.value, positional), Route.WRAPPED);
        } else if (method != null) {
            profile.note(site, identify(method, positional + 1), Route.METHOD);
        } else if (value instanceof PyMethod bound) {
            profile.note(site, identify(bound.function, positional + 1), Route.BOUND);
        } else {
            profile.note(site, identify(value, positional), Route.VALUE);
        }
    }

    /** Returns what a callee has in common with those that are called in the same way. */
    private static Object identify(Object callee, int count) {
        if (callee instanceof PyFunction function) {
            return function.linked.directCount == count ? PLAIN_FUNCTION : function.linked;
        }
        if (callee instanceof PyType || callee instanceof PyMethodDescriptor || callee instanceof NativeConstructor) {
            return callee;
        }
        return callee instanceof PyBuiltinFunction builtin && builtin.getClass() == PyBuiltinFunction.class
                ? builtin.function
                : kindOf(callee);
    }
}
