package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.object.PyType;
import java.time.LocalDate;

/** A combination of a date and a time. The year, month and day arguments are required. */
@Members({TimeOfDay.Shared.class, DateTimeMethods.class})
final class PyDateTime extends PyDate {
    static final PyType TYPE = PyType.builtin("datetime.datetime", PyDateTime.class)
            .base(PyDate.TYPE)
            .subclassable();

    final TimeOfDay time;

    PyDateTime(PyType cls, LocalDate date, TimeOfDay time) {
        super(cls, date);
        this.time = time;
    }

    /** Makes an instance of a class, through its own constructor unless it is datetime itself. */
    static Object make(PyType cls, LocalDate date, TimeOfDay time) {
        return cls == TYPE
                ? new PyDateTime(cls, date, time)
                : time.construct(cls, (long) date.getYear(), (long) date.getMonthValue(), (long) date.getDayOfMonth());
    }

    /** Makes an instance from a reading of the clock in microseconds since 1970. */
    static Object ofMicros(PyType cls, long micros, Object zone, int fold) {
        LocalDate date = ofEpochDay(Math.floorDiv(micros, PyTimeDelta.DAY));
        return make(cls, date, new TimeOfDay(Math.floorMod(micros, PyTimeDelta.DAY), zone, fold));
    }

    /** Returns the reading of the clock in microseconds since 1970, whatever the zone. */
    long micros() {
        return date.toEpochDay() * PyTimeDelta.DAY + time.micros;
    }

    /** Returns the offset from UTC, or null. */
    PyTimeDelta offset() {
        return time.offset("utcoffset", this);
    }

    PyDateTime withFold(int fold) {
        return fold == time.fold ? this : new PyDateTime(type(), date, new TimeOfDay(time.micros, time.zone, fold));
    }

    Object plus(long days, long micros) {
        long total = time.micros + micros;
        LocalDate shifted = ofEpochDay(date.toEpochDay() + days + Math.floorDiv(total, PyTimeDelta.DAY));
        return make(type(), shifted, new TimeOfDay(Math.floorMod(total, PyTimeDelta.DAY), time.zone, 0));
    }

    @Override
    TimeOfDay timeOfDay() {
        return time;
    }

    @Init
    static void initLimits(PyDict members) {
        members.putString("min", new PyDateTime(TYPE, FIRST, TimeOfDay.MIDNIGHT));
        members.putString("max", new PyDateTime(TYPE, LAST, TimeOfDay.LATEST));
        members.putString("resolution", PyTimeDelta.of(0, 1));
    }

    @Constructor("year, month=?, day=?, hour=0, minute=0, second=0, microsecond=0, tzinfo=None, *, fold=0")
    static Object create(
            PyType cls,
            Object year,
            Object month,
            Object day,
            int hour,
            int minute,
            int second,
            int micro,
            Object zone,
            int fold) {
        byte[] state = day == null ? TimeOfDay.pickledState(year, STATE_SIZE + TimeOfDay.STATE_SIZE, "datetime") : null;
        LocalDate restored = restore(state);
        if (restored != null) {
            return new PyDateTime(cls, restored, TimeOfDay.restore(state, MONTH_BYTE, month));
        }
        return new PyDateTime(
                cls, checked(year, month, day), TimeOfDay.checked(hour, minute, second, micro, zone, fold));
    }
}
