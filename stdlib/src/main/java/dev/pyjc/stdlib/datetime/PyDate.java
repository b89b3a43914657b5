package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.KeyedHash;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.support.ByteSink;
import java.time.LocalDate;

/** Concrete date type. */
@Members({DateText.Shared.class})
class PyDate extends PyObject {
    static final PyType TYPE = PyType.builtin("datetime.date", PyDate.class).subclassable();

    static final LocalDate FIRST = LocalDate.of(DatetimeModule.MINYEAR, 1, 1);
    static final LocalDate LAST = LocalDate.of(DatetimeModule.MAXYEAR, 12, 31);
    static final int STATE_SIZE = 4;
    static final int MONTH_BYTE = 2;

    private static final long EPOCH_ORDINAL = 719_163;

    final LocalDate date;

    PyDate(PyType cls, LocalDate date) {
        super(cls);
        this.date = date;
    }

    /** Makes an instance of a class, through its own constructor unless it is date itself. */
    static Object make(PyType cls, LocalDate date) {
        return cls == TYPE
                ? new PyDate(cls, date)
                : Calls.call(cls, (long) date.getYear(), (long) date.getMonthValue(), (long) date.getDayOfMonth());
    }

    private static void checkYear(int year) {
        if (year < DatetimeModule.MINYEAR || year > DatetimeModule.MAXYEAR) {
            throw Errors.valueError("year must be in 1..9999, not " + year);
        }
    }

    static LocalDate checked(LocalDate date) {
        checkYear(date.getYear());
        return date;
    }

    static LocalDate checked(int year, int month, int day) {
        checkYear(year);
        if (month < 1 || month > 12) {
            throw Errors.valueError("month must be in 1..12, not " + month);
        }
        int length = LocalDate.of(year, month, 1).lengthOfMonth();
        if (day < 1 || day > length) {
            throw Errors.valueError(
                    "day " + day + " must be in range 1.." + length + " for month " + month + " in year " + year);
        }
        return LocalDate.of(year, month, day);
    }

    /** Converts the three arguments of a constructor, the last two of which are null if absent. */
    static LocalDate checked(Object year, Object month, Object day) {
        int yearNumber = Convert.toInt(year);
        if (month == null || day == null) {
            throw Errors.typeError(
                    "function missing required argument " + (month == null ? "'month' (pos 2)" : "'day' (pos 3)"));
        }
        return checked(yearNumber, Convert.toInt(month), Convert.toInt(day));
    }

    static LocalDate ofWeek(int year, int week, int day) {
        checkYear(year);
        LocalDate fourth = LocalDate.of(year, 1, 4);
        LocalDate monday = fourth.minusDays(fourth.getDayOfWeek().ordinal()).plusWeeks(week - 1L);
        if (monday.plusDays(3).getYear() != year) {
            throw Errors.valueError("Invalid week: " + week);
        }
        if (day < 1 || day > 7) {
            throw Errors.valueError("Invalid weekday: " + day + " (range is [1, 7])");
        }
        return checked(monday.plusDays(day - 1L));
    }

    /** Returns the result of date arithmetic. */
    static LocalDate ofEpochDay(long day) {
        if (day < FIRST.toEpochDay() || day > LAST.toEpochDay()) {
            throw Errors.overflowError("date value out of range");
        }
        return LocalDate.ofEpochDay(day);
    }

    /** Returns the date in a pickled state, or null if the bytes are not one. */
    static LocalDate restore(byte[] state) {
        int month = state == null ? 0 : state[MONTH_BYTE] & 0x7F;
        return month < 1 || month > 12 ? null : checked((state[0] & 0xFF) << 8 | (state[1] & 0xFF), month, state[3]);
    }

    final ByteSink state() {
        ByteSink state = new ByteSink();
        state.writeBigEndian(date.getYear(), 2);
        state.write(date.getMonthValue());
        state.write(date.getDayOfMonth());
        return state;
    }

    final LocalDate replaced(Object year, Object month, Object day) {
        return checked(TimeOfDay.field(year, year()), TimeOfDay.field(month, month()), TimeOfDay.field(day, day()));
    }

    static Object timeTuple(LocalDate date, TimeOfDay time, long daylight) {
        Object fields = PyTuple.of(
                (long) date.getYear(),
                (long) date.getMonthValue(),
                (long) date.getDayOfMonth(),
                (long) time.hour(),
                (long) time.minute(),
                (long) time.second(),
                (long) date.getDayOfWeek().ordinal(),
                (long) date.getDayOfYear(),
                daylight);
        return Calls.method(Imports.module("time"), "struct_time", fields);
    }

    @Init
    static void init(PyDict members) {
        members.putString("min", new PyDate(TYPE, FIRST));
        members.putString("max", new PyDate(TYPE, LAST));
        members.putString("resolution", PyTimeDelta.of(1, 0));
    }

    @Constructor("year, month=?, day=?")
    static Object create(PyType cls, Object year, Object month, Object day) {
        byte[] state = month == null ? TimeOfDay.pickledState(year, STATE_SIZE, "date") : null;
        LocalDate restored = state == null || state[MONTH_BYTE] < 0 ? null : restore(state);
        return new PyDate(cls, restored != null ? restored : checked(year, month, day));
    }

    /** Current date or datetime: the same as cls.fromtimestamp(time.time()). */
    @ClassMethod
    static Object today(PyType cls) {
        return Calls.method(cls, "fromtimestamp", Calls.method(Imports.module("time"), "time"));
    }

    /** Create a date from a POSIX timestamp, interpreted in local time. */
    @ClassMethod
    static Object fromtimestamp(PyType cls, Object timestamp) {
        long local = LocalClock.toLocal(LocalClock.floorSeconds(timestamp));
        return make(cls, LocalDate.ofEpochDay(Math.floorDiv(local, LocalClock.DAY)));
    }

    /** Construct a date from a proleptic Gregorian ordinal, in which January 1 of year 1 is day 1. */
    @ClassMethod
    static Object fromordinal(PyType cls, int ordinal) {
        if (ordinal < 1) {
            throw Errors.valueError("ordinal must be >= 1");
        }
        return make(cls, checked(LocalDate.ofEpochDay(ordinal - EPOCH_ORDINAL)));
    }

    /** Construct a date from a string in ISO 8601 format. */
    @ClassMethod
    static Object fromisoformat(PyType cls, Object string) {
        return make(cls, new IsoParser(string).date());
    }

    /** Construct a date from the ISO year, week number and weekday. */
    @ClassMethod("year, week, day")
    static Object fromisocalendar(PyType cls, Object year, Object week, Object day) {
        try {
            return make(cls, ofWeek(Convert.toInt(year), Convert.toInt(week), Convert.toInt(day)));
        } catch (PyError e) {
            throw e.matches(Exc.OverflowError) ? Errors.valueError("ISO calendar component out of range") : e;
        }
    }

    /** Parse string according to the given date format (like time.strptime()). */
    @ClassMethod
    static Object strptime(PyType cls, PyStr string, PyStr format) {
        return Calls.method(Imports.module("_strptime"), "_strptime_datetime_date", cls, string, format);
    }

    @Getter
    final int year() {
        return date.getYear();
    }

    @Getter
    final int month() {
        return date.getMonthValue();
    }

    @Getter
    final int day() {
        return date.getDayOfMonth();
    }

    /** Return proleptic Gregorian ordinal. January 1 of year 1 is day 1. */
    @Method
    final long toordinal() {
        return date.toEpochDay() + EPOCH_ORDINAL;
    }

    /** Return the day of the week represented by the date. Monday == 0 ... Sunday == 6. */
    @Method
    final int weekday() {
        return date.getDayOfWeek().ordinal();
    }

    /** Return the day of the week represented by the date. Monday == 1 ... Sunday == 7. */
    @Method
    final int isoweekday() {
        return weekday() + 1;
    }

    /** Return a named tuple containing ISO year, week number, and weekday. */
    @Method
    final Object isocalendar() {
        LocalDate thursday = date.plusDays(3L - weekday());
        return new IsoCalendarDate(thursday.getYear(), (thursday.getDayOfYear() + 6) / 7, isoweekday());
    }

    /** Return time tuple, compatible with time.localtime(). */
    @Method
    final Object timetuple() {
        return timeTuple(date, TimeOfDay.MIDNIGHT, -1);
    }

    /** Return date with new specified fields. */
    @Method("year=?, month=?, day=?")
    final Object replace(Object year, Object month, Object day) {
        return make(type(), replaced(year, month, day));
    }

    /** Return string in ISO 8601 format, YYYY-MM-DD. */
    @Method
    final String isoformat() {
        return DateText.date(date);
    }

    /** Return ctime() style string. */
    @Method
    final String ctime() {
        return DateText.ctime(date, timeOfDay().micros);
    }

    /** Format using strftime(). */
    @Method("format")
    final Object strftime(PyStr format) {
        return DateText.strftime(format, Calls.method(this, "timetuple"), timeOfDay(), this);
    }

    TimeOfDay timeOfDay() {
        return TimeOfDay.MIDNIGHT;
    }

    private boolean isPlainPair(Object other) {
        return other instanceof PyDate && !(other instanceof PyDateTime) && !(this instanceof PyDateTime);
    }

    private Object plusDays(long days) {
        return this instanceof PyDateTime ? Py.NOT_IMPLEMENTED : make(type(), ofEpochDay(date.toEpochDay() + days));
    }

    @Method
    final Object __add__(Object other) {
        return other instanceof PyTimeDelta delta ? plusDays(delta.days) : Py.NOT_IMPLEMENTED;
    }

    @Method
    final Object __radd__(Object other) {
        return __add__(other);
    }

    @Method
    final Object __sub__(Object other) {
        if (isPlainPair(other)) {
            return PyTimeDelta.of(toordinal() - ((PyDate) other).toordinal(), 0);
        }
        return other instanceof PyTimeDelta delta ? plusDays(-delta.days) : Py.NOT_IMPLEMENTED;
    }

    @Method
    final Object __rsub__(Object other) {
        return isPlainPair(other) ? ((PyDate) other).__sub__(this) : Py.NOT_IMPLEMENTED;
    }

    @RichCompare
    final Object compare(CompareOp op, Object other) {
        return isPlainPair(other) ? (Object) op.holds(date.compareTo(((PyDate) other).date)) : Py.NOT_IMPLEMENTED;
    }

    @Method
    final long __hash__() {
        return KeyedHash.protect(toordinal());
    }

    /** Return state information for pickling. */
    @Method
    final Object __reduce__() {
        return PyTuple.of(type(), PyTuple.of(PyBytes.of(state().toBytes())));
    }

    @Method
    final String __repr__() {
        return type().fullName() + "(" + year() + ", " + month() + ", " + day() + ")";
    }
}
