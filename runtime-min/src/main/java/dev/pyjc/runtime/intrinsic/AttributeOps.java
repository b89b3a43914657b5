package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.fast.FastAttributes;
import dev.pyjc.runtime.hot.Recorder;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.text.PyStr;

/** Reads, writes and deletes attributes by the name that each site holds. */
public final class AttributeOps {
    private AttributeOps() {}

    public static Object get(Object target, Frame frame, int site) {
        Object value =
                frame.mode != Frame.RECORDING ? FastAttributes.peek(target, (PyStr) frame.knownSite(site)) : null;
        return value != null ? value : getOther(target, frame, site);
    }

    @OutOfLine
    private static Object getOther(Object target, Frame frame, int site) {
        return Attributes.get(target, name(target, frame, site));
    }

    /** Notes the position and the target, and returns the name. */
    private static PyStr name(Object target, Frame frame, int site) {
        if (frame.mode == Frame.RECORDING) {
            Recorder.target(frame, site, null, target);
        }
        return NameOps.name(frame, site);
    }

    /** Returns the value of a plain instance attribute, or null. */
    public static Object peek(Object target, Frame frame, int site) {
        if (frame.mode == Frame.RECORDING && target != null) {
            Recorder.target(frame, site, null, target);
        }
        return FastAttributes.peek(target, (PyStr) frame.knownSite(site));
    }

    @OutOfLine
    public static void set(Object value, Object target, Frame frame, int site) {
        FastAttributes.set(value, target, name(target, frame, site), frame, site);
    }

    public static void delete(Object target, Frame frame, int site) {
        Attributes.delete(target, NameOps.name(frame, site));
    }

    /** The first step of a method call: returns the unbound method, or null if the attribute is anything else. */
    @OutOfLine
    public static Object method(Object target, Frame frame, int site) {
        return FastAttributes.method(target, name(target, frame, site));
    }

    /** The second step: returns the receiver for that method, or without one, the attribute's value. */
    public static Object receiver(Object target, Object method, Frame frame, int site) {
        return method != null ? target : getOther(target, frame, site);
    }

    /** The same as {@link #get}, but a missing attribute is thrown from here. */
    public static Object getInTry(Object target, Frame frame, int site) {
        return FastAttributes.getInTry(target, name(target, frame, site), frame, site);
    }
}
