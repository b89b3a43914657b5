package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** Fixed offset from UTC implementation of tzinfo. */
final class PyTimeZone extends PyTzInfo {
    static final PyType TYPE =
            PyType.builtin("datetime.timezone", PyTimeZone.class).base(PyTzInfo.TYPE);
    static final PyTimeZone UTC = new PyTimeZone(PyTimeDelta.of(0, 0), null);

    final PyTimeDelta offset;
    private final PyStr name;

    private PyTimeZone(PyTimeDelta offset, PyStr name) {
        super(TYPE);
        this.offset = offset;
        this.name = name;
    }

    @Init
    static void init(PyDict members) {
        long largest = PyTimeDelta.DAY - 60 * PyTimeDelta.SECOND;
        members.putString("utc", UTC);
        members.putString("min", new PyTimeZone(PyTimeDelta.of(0, -largest), null));
        members.putString("max", new PyTimeZone(PyTimeDelta.of(0, largest), null));
    }

    @Constructor("offset, name=?")
    static Object create(PyType cls, PyTimeDelta offset, Object name) {
        if (name == null && !offset.__bool__()) {
            return UTC;
        }
        return new PyTimeZone(offset.requireOffset(), name == null ? null : Coerce.str(name, "timezone() argument 2"));
    }

    private static Object answer(Object dt, String method, Object result) {
        if (dt != Py.NONE && !(dt instanceof PyDateTime)) {
            throw Errors.typeError(method + "(dt) argument must be a datetime instance or None, not " + Types.name(dt));
        }
        return result;
    }

    /** Return the name given when the timezone was created, or else the offset as 'UTC(+|-)HH:MM'. */
    @Method
    Object tzname(Object dt) {
        return answer(dt, "tzname", __str__());
    }

    /** Return fixed offset. Ignore the argument. */
    @Method
    Object utcoffset(Object dt) {
        return answer(dt, "utcoffset", offset);
    }

    /** Return None. */
    @Method
    Object dst(Object dt) {
        return answer(dt, "dst", Py.NONE);
    }

    /** datetime in UTC -> datetime in local time. */
    @Method
    Object fromutc(Object dt) {
        return own(dt).plus(offset.days, offset.rest);
    }

    /** Return the arguments for pickling. */
    @Method
    Object __getinitargs__() {
        return name == null ? PyTuple.of(offset) : PyTuple.of(offset, name);
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        return op.isEquality() && other instanceof PyTimeZone that
                ? offset.compare(op, that.offset)
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    long __hash__() {
        return offset.__hash__();
    }

    @Method
    PyStr __str__() {
        return name != null ? name : PyStr.of(offset.__bool__() ? "UTC" + DateText.offset(offset, ":") : "UTC");
    }

    @Method
    String __repr__() {
        if (this == UTC) {
            return "datetime.timezone.utc";
        }
        return "datetime.timezone(" + Convert.repr(offset) + (name == null ? "" : ", " + Convert.repr(name)) + ")";
    }
}
