package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.GlobalSite;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.generator.PyGenerator;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.Boxes;
import dev.pyjc.runtime.object.AttributeErrors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.InstanceChecks;

/**
 * Calls that are spelled like those of a few much-used built-ins. The site is that of the global name, and knows the
 * real built-in: for that the work is done here, where the JIT can inline it, and anything else is called as usual.
 */
public final class BuiltinOps {
    private BuiltinOps() {}

    private static boolean isOriginal(Object callee, Frame frame, int site) {
        return callee == ((GlobalSite) frame.sites[site]).original;
    }

    @OutOfLine
    public static Object len(Object callee, Object value, Frame frame, int site) {
        long length = isOriginal(callee, frame, site) ? LongOps.len(value) : LongOps.NONE;
        return length != LongOps.NONE ? Boxes.of(length) : CallOps.call(callee, value, frame, site);
    }

    @OutOfLine
    public static Object isinstance(Object callee, Object value, Object cls, Frame frame, int site) {
        if (!isOriginal(callee, frame, site)) {
            return CallOps.call(callee, value, cls, frame, site);
        }
        frame.position = site;
        return Types.of(value) == cls || InstanceChecks.isInstance(value, cls);
    }

    /** Throwing from here lets the JIT turn a StopIteration that the caller catches into a jump. */
    public static Object next(Object callee, Object iterator, Frame frame, int site) {
        Object value = advance(callee, iterator, frame, site);
        if (value instanceof PyError stop) {
            throw stop;
        }
        return value;
    }

    @OutOfLine
    private static Object advance(Object callee, Object iterator, Frame frame, int site) {
        if (!(iterator instanceof PyGenerator generator) || !isOriginal(callee, frame, site)) {
            return CallOps.call(callee, iterator, frame, site);
        }
        frame.position = site;
        Object value = generator.activation().resume(Py.NONE);
        return generator.activation().isDone() ? Errors.stopIteration(value) : value;
    }

    /** The same goes for an AttributeError. */
    public static Object getattr(Object callee, Object target, Object name, Frame frame, int site) {
        Object value = attribute(callee, target, name, frame, site);
        if (value == null) {
            throw AttributeErrors.missing(target, (PyStr) name);
        }
        return value;
    }

    @OutOfLine
    private static Object attribute(Object callee, Object target, Object name, Frame frame, int site) {
        if (!(name instanceof PyStr text) || !isOriginal(callee, frame, site)) {
            return CallOps.call(callee, target, name, frame, site);
        }
        frame.position = site;
        return Attributes.access(target, text).getUnlessMissing(target);
    }

    @OutOfLine
    public static Object hasattr(Object callee, Object target, Object name, Frame frame, int site) {
        if (!(name instanceof PyStr text) || !isOriginal(callee, frame, site)) {
            return CallOps.call(callee, target, name, frame, site);
        }
        frame.position = site;
        return Attributes.find(target, text) != null;
    }

    @OutOfLine
    public static Object min(Object callee, Object first, Object second, Frame frame, int site) {
        if (!isOriginal(callee, frame, site)) {
            return CallOps.call(callee, first, second, frame, site);
        }
        return CompareOps.isLess(second, first, frame, site) ? second : first;
    }

    @OutOfLine
    public static Object max(Object callee, Object first, Object second, Frame frame, int site) {
        if (!isOriginal(callee, frame, site)) {
            return CallOps.call(callee, first, second, frame, site);
        }
        return CompareOps.isGreater(second, first, frame, site) ? second : first;
    }
}
