package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.ClassPatternSite;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.hot.Recorder;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.type.InstanceChecks;

/** The tests of {@code match} statements. One that returns an array returns null when the pattern fails. */
@OutOfLine
public final class PatternOps {
    private PatternOps() {}

    public static boolean isSequenceOf(Object subject, int length, Frame frame, int site) {
        frame.position = site;
        return Types.of(subject).has(TypeFlags.SEQUENCE) && Items.longLength(subject) == length;
    }

    public static boolean isSequenceOfAtLeast(Object subject, int length, Frame frame, int site) {
        frame.position = site;
        return Types.of(subject).has(TypeFlags.SEQUENCE) && (length == 0 || Items.longLength(subject) >= length);
    }

    /** Returns an item. A negative index is made positive first, as the subject may not understand it. */
    public static Object item(Object subject, int index, Frame frame, int site) {
        frame.position = site;
        return Items.get(subject, index < 0 ? Items.longLength(subject) + index : (long) index);
    }

    public static boolean isMappingOfAtLeast(Object subject, int length, Frame frame, int site) {
        frame.position = site;
        return Types.of(subject).has(TypeFlags.MAPPING) && (length == 0 || Items.longLength(subject) >= length);
    }

    /** Returns the value for each key. It asks {@code get}, so that a {@code defaultdict} is not changed. */
    public static Object[] values(Object subject, Object[] keys, Frame frame, int site) {
        frame.position = site;
        boolean plain = Types.of(subject) == PyDict.TYPE;
        Object getter = plain ? null : Attributes.get(subject, "get");
        Object absent = plain ? null : new PyObject(PyType.OBJECT);
        Object[] values = new Object[keys.length];
        for (int i = 0; i < keys.length; i++) {
            for (int earlier = 0; earlier < i; earlier++) {
                if (Comparisons.equal(keys[earlier], keys[i])) {
                    throw Errors.valueError("mapping pattern checks duplicate key (" + Convert.repr(keys[i]) + ")");
                }
            }
            values[i] = plain ? ((PyDict) subject).get(keys[i]) : Calls.call(getter, keys[i], absent);
            if (values[i] == absent) {
                return null;
            }
        }
        return values;
    }

    /** Returns a dict of the items whose keys the pattern does not name. */
    public static Object rest(Object subject, Object[] keys, Frame frame, int site) {
        Object rest = DisplayOps.updateDict(new PyDict(), subject, frame, site);
        for (Object key : keys) {
            Items.delete(rest, key);
        }
        return rest;
    }

    /** Returns the value for each sub-pattern of a class pattern. */
    public static Object[] attributes(Object subject, Object cls, int positional, Frame frame, int site) {
        frame.position = site;
        if (!(cls instanceof PyType type)) {
            throw Errors.typeError("called match pattern must be a class");
        }
        if (frame.mode == Frame.RECORDING) {
            Recorder.target(frame, site, type, subject);
        }
        if (Types.of(subject) != type && !InstanceChecks.isInstance(subject, type)) {
            return null;
        }
        return ((ClassPatternSite) frame.site(site)).attributes(subject, type, positional);
    }
}
