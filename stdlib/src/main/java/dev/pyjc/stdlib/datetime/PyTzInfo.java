package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;

/** Abstract base class for time zone info objects. Subclasses must override tzname(), utcoffset() and dst(). */
class PyTzInfo extends PyObject {
    static final PyType TYPE = PyType.builtin("datetime.tzinfo", PyTzInfo.class).subclassable();

    PyTzInfo(PyType cls) {
        super(cls);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyTzInfo(cls);
    }

    static Object checked(Object zone) {
        if (zone != Py.NONE && !(zone instanceof PyTzInfo)) {
            throw Errors.typeError(
                    "tzinfo argument must be None or of a tzinfo subclass, not type '" + Types.name(zone) + "'");
        }
        return zone;
    }

    private static PyError missing(String method) {
        return Errors.notImplementedError("a tzinfo subclass must implement " + method + "()");
    }

    /** datetime -> string name of time zone. */
    @Method
    static Object tzname(PyTzInfo self, Object dt) {
        throw missing("tzname");
    }

    /** datetime -> timedelta showing offset from UTC, negative values indicating West of UTC. */
    @Method
    static Object utcoffset(PyTzInfo self, Object dt) {
        throw missing("utcoffset");
    }

    /** datetime -> DST offset as timedelta positive east of UTC. */
    @Method
    static Object dst(PyTzInfo self, Object dt) {
        throw missing("dst");
    }

    /** Checks the argument of fromutc. */
    final PyDateTime own(Object argument) {
        if (!(argument instanceof PyDateTime moment)) {
            throw Errors.typeError("fromutc: argument must be a datetime");
        }
        if (moment.time.zone != this) {
            throw Errors.valueError("fromutc: dt.tzinfo is not self");
        }
        return moment;
    }

    /** datetime in UTC -> datetime in local time. */
    @Method
    static Object fromutc(PyTzInfo self, Object dt) {
        PyDateTime moment = self.own(dt);
        PyTimeDelta offset = moment.offset();
        PyTimeDelta daylight = offset == null ? null : moment.time.offset("dst", moment);
        if (daylight == null) {
            throw Errors.valueError(
                    "fromutc: non-None " + (offset == null ? "utcoffset" : "dst") + "() result required");
        }
        Object standard = moment.plus(0, offset.asOffset() - daylight.asOffset());
        daylight = moment.time.offset("dst", standard);
        if (daylight == null) {
            throw Errors.valueError("fromutc: tz.dst() gave inconsistent results; cannot convert");
        }
        return daylight.__bool__() ? self.own(standard).plus(daylight.days, daylight.rest) : standard;
    }

    /** Return state information for pickling. */
    @Method
    static Object __reduce__(PyTzInfo self) {
        Object arguments = Attributes.find(self, "__getinitargs__");
        return PyTuple.of(
                self.type(),
                arguments == null ? PyTuple.EMPTY : Calls.call(arguments),
                Calls.method(self, "__getstate__"));
    }
}
