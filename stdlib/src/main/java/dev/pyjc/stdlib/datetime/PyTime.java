package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.text.KeyedHash;
import dev.pyjc.runtime.text.PyStr;

/** Time with time zone. All arguments are optional. tzinfo may be None, or an instance of a tzinfo subclass. */
@Members({TimeOfDay.Shared.class, DateText.Shared.class})
final class PyTime extends PyObject {
    static final PyType TYPE = PyType.builtin("datetime.time", PyTime.class).subclassable();

    final TimeOfDay time;

    PyTime(PyType cls, TimeOfDay time) {
        super(cls);
        this.time = time;
    }

    private static Object make(PyType cls, TimeOfDay time) {
        return cls == TYPE ? new PyTime(cls, time) : time.construct(cls);
    }

    @Init
    static void init(PyDict members) {
        members.putString("min", new PyTime(TYPE, TimeOfDay.MIDNIGHT));
        members.putString("max", new PyTime(TYPE, TimeOfDay.LATEST));
        members.putString("resolution", PyTimeDelta.of(0, 1));
    }

    @Constructor("hour=?, minute=?, second=?, microsecond=?, tzinfo=None, *, fold=0")
    static Object create(
            PyType cls, Object hour, Object minute, Object second, Object micro, Object zone, Object fold) {
        byte[] state = second == null ? TimeOfDay.pickledState(hour, TimeOfDay.STATE_SIZE, "time") : null;
        if (state != null && (state[0] & 0x7F) < 24) {
            return new PyTime(cls, TimeOfDay.restore(state, 0, minute));
        }
        return new PyTime(cls, TimeOfDay.MIDNIGHT.replace(hour, minute, second, micro, zone, fold));
    }

    /** Construct a time from a string in ISO 8601 format. */
    @ClassMethod
    static Object fromisoformat(PyType cls, Object string) {
        IsoParser parser = new IsoParser(string);
        parser.accept('T');
        return make(cls, parser.time());
    }

    /** Parse string according to the given time format (like time.strptime()). */
    @ClassMethod
    static Object strptime(PyType cls, PyStr string, PyStr format) {
        return Calls.method(Imports.module("_strptime"), "_strptime_datetime_time", cls, string, format);
    }

    /** Return time with new specified fields. */
    @Method("hour=?, minute=?, second=?, microsecond=?, tzinfo=?, *, fold=?")
    Object replace(Object hour, Object minute, Object second, Object micro, Object zone, Object fold) {
        return make(type(), time.replace(hour, minute, second, micro, zone, fold));
    }

    /** Return the time formatted according to ISO 8601. */
    @Method("timespec='auto'")
    String isoformat(String timespec) {
        return DateText.isoTime(time, timespec, Py.NONE);
    }

    /** Format using strftime(). The date part of the timestamp passed to it should not be used. */
    @Method("format")
    Object strftime(PyStr format) {
        Object fields =
                PyTuple.of(1900L, 1L, 1L, (long) time.hour(), (long) time.minute(), (long) time.second(), 0L, 1L, -1L);
        return DateText.strftime(format, fields, time, Py.NONE);
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        if (!(other instanceof PyTime that)) {
            return Py.NOT_IMPLEMENTED;
        }
        PyTimeDelta mine = time.zone == that.time.zone ? null : time.offset("utcoffset", Py.NONE);
        PyTimeDelta theirs = time.zone == that.time.zone ? null : that.time.offset("utcoffset", Py.NONE);
        if ((mine == null) == (theirs == null)) {
            return op.holds(Long.compare(shifted(mine), that.shifted(theirs)));
        }
        if (op.isEquality()) {
            return op == CompareOp.NE;
        }
        throw Errors.typeError("can't compare offset-naive and offset-aware times");
    }

    private long shifted(PyTimeDelta offset) {
        return offset == null ? time.micros : time.micros - offset.asOffset();
    }

    @Method
    long __hash__() {
        return KeyedHash.protect(Hashing.hash(shifted(time.offset("utcoffset", Py.NONE))));
    }

    @Method
    String __repr__() {
        return type().fullName() + "(" + time.describe() + time.describeZone() + (time.fold == 0 ? ")" : ", fold=1)");
    }
}
