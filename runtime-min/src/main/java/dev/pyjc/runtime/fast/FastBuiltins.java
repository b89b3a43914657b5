package dev.pyjc.runtime.fast;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.generator.PyGenerator;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.Boxes;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.InstanceChecks;

/** The work of a few much-used built-ins, for callers that have made sure of the callee. */
public final class FastBuiltins {
    private FastBuiltins() {}

    @OutOfLine
    public static Object len(Object value, Frame frame, int site) {
        frame.position = site;
        return Boxes.of(Items.longLength(value));
    }

    public static Object listLength(Object value) {
        return value instanceof PyList list && list.shape.builtin ? Boxes.of(list.size()) : null;
    }

    public static Object textLength(Object value) {
        return value instanceof PyStr text && text.shape.builtin ? Boxes.of(text.length()) : null;
    }

    public static Object tupleLength(Object value) {
        return value instanceof PyTuple tuple && tuple.shape.builtin ? Boxes.of(tuple.size()) : null;
    }

    public static Object isinstance(Object value, Object cls, Frame frame, int site) {
        return (value instanceof PyObject object && object.type() == cls) || isDerived(value, cls, frame, site)
                ? Boolean.TRUE
                : Boolean.FALSE;
    }

    @OutOfLine
    private static boolean isDerived(Object value, Object cls, Frame frame, int site) {
        frame.position = site;
        return InstanceChecks.isInstance(value, cls);
    }

    /** Throwing from here lets the JIT turn a StopIteration that the caller catches into a jump. */
    public static Object next(Object iterator, Frame frame, int site) {
        Object value = advance(iterator, frame, site);
        if (value instanceof PyError stop) {
            throw stop;
        }
        return value;
    }

    @OutOfLine
    private static Object advance(Object iterator, Frame frame, int site) {
        frame.position = site;
        if (iterator instanceof PyGenerator generator) {
            Object value = generator.activation().resume(Py.NONE);
            return generator.activation().isDone() ? Errors.stopIteration(value) : value;
        }
        return Iteration.nextOrStop(iterator);
    }

    /** The same goes for an AttributeError. */
    public static Object getattr(Object target, Object name, Frame frame, int site) {
        frame.position = site;
        return FastAttributes.getInTry(target, Attributes.name(name), frame, site);
    }

    @OutOfLine
    public static Object hasattr(Object target, Object name, Frame frame, int site) {
        frame.position = site;
        return Attributes.find(target, Attributes.name(name)) != null;
    }

    public static Object min(Object first, Object second, Frame frame, int site) {
        frame.position = site;
        return Comparisons.test(CompareOp.LT, second, first) ? second : first;
    }

    public static Object max(Object first, Object second, Frame frame, int site) {
        frame.position = site;
        return Comparisons.test(CompareOp.GT, second, first) ? second : first;
    }
}
