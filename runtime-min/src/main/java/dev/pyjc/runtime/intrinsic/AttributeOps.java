package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Access;
import dev.pyjc.runtime.object.AttributeErrors;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;

/** Reads, writes and deletes attributes by the name that each site holds. */
public final class AttributeOps {
    private AttributeOps() {}

    public static Object get(Object target, Frame frame, int site) {
        if (target instanceof PyObject object) {
            PyStr name = (PyStr) frame.sites[site];
            Access access = object.shape.guess(name);
            Object value = access.readName == name ? InstanceStorage.read(object, access.index) : null;
            if (value != null) {
                return value;
            }
        }
        return getOther(target, frame, site);
    }

    @OutOfLine
    private static Object getOther(Object target, Frame frame, int site) {
        return Attributes.get(target, NameOps.name(frame, site));
    }

    /** Returns the value of a plain instance attribute, or null. */
    public static Object peek(Object target, Frame frame, int site) {
        if (!(target instanceof PyObject object)) {
            return null;
        }
        PyStr name = (PyStr) frame.sites[site];
        Access access = object.shape.guess(name);
        return access.readName == name ? InstanceStorage.read(object, access.index) : null;
    }

    @OutOfLine
    public static void set(Object value, Object target, Frame frame, int site) {
        PyStr name = NameOps.name(frame, site);
        Access access = Attributes.access(target, name);
        if (access.writeName == name && !Concurrency.active) {
            ((PyObject) target).values[access.index] = value;
        } else {
            access.set(target, value);
        }
    }

    public static void delete(Object target, Frame frame, int site) {
        Attributes.delete(target, NameOps.name(frame, site));
    }

    /** The first step of a method call: returns the unbound method, or null if the attribute is anything else. */
    public static Object method(Object target, Frame frame, int site) {
        PyStr name = (PyStr) frame.sites[site];
        if (target instanceof PyObject object) {
            Access access = object.shape.guess(name);
            if (access.methodName == name) {
                return access.routine;
            }
        }
        return otherMethod(target, name);
    }

    @OutOfLine
    private static Object otherMethod(Object target, PyStr name) {
        return Attributes.access(target, name).method(target);
    }

    /** The second step: returns the receiver for that method, or without one, the attribute's value. */
    public static Object receiver(Object target, Object method, Frame frame, int site) {
        return method != null ? target : getOther(target, frame, site);
    }

    /** The same as {@link #get}, but a missing attribute is thrown from here. */
    public static Object getInTry(Object target, Frame frame, int site) {
        Object value = find(target, frame, site);
        if (value == null) {
            throw AttributeErrors.missing(target, NameOps.name(frame, site));
        }
        return value;
    }

    @OutOfLine
    private static Object find(Object target, Frame frame, int site) {
        return Attributes.access(target, NameOps.name(frame, site)).getUnlessMissing(target);
    }
}
