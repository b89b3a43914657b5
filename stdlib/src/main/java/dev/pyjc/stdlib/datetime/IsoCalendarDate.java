package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyType;

/** The result of date.isocalendar() or datetime.isocalendar(). */
final class IsoCalendarDate extends PyTuple {
    static final PyType TYPE =
            PyType.builtin("datetime.IsoCalendarDate", IsoCalendarDate.class).base(PyTuple.TYPE);

    IsoCalendarDate(long year, long week, long weekday) {
        super(TYPE, new Object[] {year, week, weekday});
    }

    @Constructor("year, week, weekday")
    static Object create(PyType cls, int year, int week, int weekday) {
        return new IsoCalendarDate(year, week, weekday);
    }

    @Getter
    Object year() {
        return get(0);
    }

    @Getter
    Object week() {
        return get(1);
    }

    @Getter
    Object weekday() {
        return get(2);
    }

    /** Pickle as a plain tuple, as this type is private. */
    @Method
    Object __reduce__() {
        return PyTuple.of(PyTuple.TYPE, PyTuple.of(new Object[] {PyTuple.of(items())}));
    }

    @Method
    String __repr__() {
        return TYPE.fullName() + "(year=" + year() + ", week=" + week() + ", weekday=" + weekday() + ")";
    }
}
