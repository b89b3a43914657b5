package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.KeyedHash;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.time.LocalDate;

/** The methods of {@code datetime}, where they add to or differ from those of {@code date}. */
final class DateTimeMethods {
    private DateTimeMethods() {}

    private static Object ofInstant(PyType cls, long micros, Object zone) {
        if (PyTzInfo.checked(zone) != Py.NONE) {
            return Calls.method(zone, "fromutc", ofUtc(cls, micros, zone));
        }
        long utc = Math.floorDiv(micros, PyTimeDelta.SECOND);
        long local = LocalClock.toLocal(utc);
        return PyDateTime.ofMicros(
                cls, micros + (local - utc) * PyTimeDelta.SECOND, zone, LocalClock.foldAt(utc, local));
    }

    private static Object ofUtc(PyType cls, long micros, Object zone) {
        PyDate.checked(LocalDate.ofEpochDay(Math.floorDiv(micros, PyTimeDelta.DAY)));
        return PyDateTime.ofMicros(cls, micros, zone, 0);
    }

    private static void warnOfNaiveUtc(String method, String replacement) {
        Warnings.warn(
                Exc.DeprecationWarning,
                "datetime.datetime." + method + "() is deprecated and scheduled for removal in a future version. Use"
                        + " timezone-aware objects to represent datetimes in UTC: datetime.datetime." + replacement
                        + "datetime.UTC).",
                1);
    }

    /** Returns new datetime object representing current time local to tz, or to the local zone without one. */
    @ClassMethod("tz=None")
    static Object now(PyType cls, Object zone) {
        return ofInstant(cls, LocalClock.now(), zone);
    }

    /** Return a new datetime representing UTC day and time. */
    @ClassMethod
    static Object utcnow(PyType cls) {
        warnOfNaiveUtc("utcnow", "now(");
        return ofUtc(cls, LocalClock.now(), Py.NONE);
    }

    /** Create a datetime from a POSIX timestamp, in the zone tz or else in local time. */
    @ClassMethod("timestamp, tz=None")
    static Object fromtimestamp(PyType cls, Object timestamp, Object zone) {
        return ofInstant(cls, LocalClock.micros(timestamp), zone);
    }

    /** Create a naive UTC datetime from a POSIX timestamp. */
    @ClassMethod
    static Object utcfromtimestamp(PyType cls, Object timestamp) {
        warnOfNaiveUtc("utcfromtimestamp", "fromtimestamp(timestamp, ");
        return ofUtc(cls, LocalClock.micros(timestamp), Py.NONE);
    }

    /** Construct a datetime from a given date and a given time. */
    @ClassMethod("date, time, tzinfo=?")
    static Object combine(PyType cls, PyDate date, PyTime time, Object zone) {
        return PyDateTime.make(cls, date.date, time.time.replace(null, null, null, null, zone, null));
    }

    /** Construct a datetime from a string in ISO 8601 format. */
    @ClassMethod
    static Object fromisoformat(PyType cls, Object string) {
        IsoParser parser = new IsoParser(string);
        LocalDate date = parser.leadingDate();
        TimeOfDay time = parser.trailingTime();
        return PyDateTime.make(cls, parser.nextDay ? PyDate.checked(date.plusDays(1)) : date, time);
    }

    /** Parse string according to the given date and time format (like time.strptime()). */
    @ClassMethod
    static Object strptime(PyType cls, PyStr string, PyStr format) {
        return Calls.method(Imports.module("_strptime"), "_strptime_datetime_datetime", cls, string, format);
    }

    /** Return date object with same year, month and day. */
    @Method
    static Object date(PyDateTime self) {
        return new PyDate(PyDate.TYPE, self.date);
    }

    /** Return time object with same time but with tzinfo=None. */
    @Method
    static Object time(PyDateTime self) {
        return new PyTime(PyTime.TYPE, new TimeOfDay(self.time.micros, Py.NONE, self.time.fold));
    }

    /** Return time object with same time and tzinfo. */
    @Method
    static Object timetz(PyDateTime self) {
        return new PyTime(PyTime.TYPE, self.time);
    }

    /** Return datetime with new specified fields. */
    @Method("year=?, month=?, day=?, hour=?, minute=?, second=?, microsecond=?, tzinfo=?, *, fold=?")
    static Object replace(
            PyDateTime self,
            Object year,
            Object month,
            Object day,
            Object hour,
            Object minute,
            Object second,
            Object micro,
            Object zone,
            Object fold) {
        LocalDate date = self.replaced(year, month, day);
        return PyDateTime.make(self.type(), date, self.time.replace(hour, minute, second, micro, zone, fold));
    }

    /** Return time tuple, compatible with time.localtime(). */
    @Method
    static Object timetuple(PyDateTime self) {
        PyTimeDelta daylight = self.time.offset("dst", self);
        return PyDate.timeTuple(self.date, self.time, daylight == null ? -1 : daylight.__bool__() ? 1 : 0);
    }

    /** Return UTC time tuple, compatible with time.localtime(). */
    @Method
    static Object utctimetuple(PyDateTime self) {
        PyDateTime utc = (PyDateTime) PyDateTime.ofMicros(PyDateTime.TYPE, shifted(self, self.offset()), Py.NONE, 0);
        return PyDate.timeTuple(utc.date, utc.time, 0);
    }

    private static long shifted(PyDateTime self, PyTimeDelta offset) {
        return offset == null ? self.micros() : self.micros() - offset.asOffset();
    }

    private static long localInstant(PyDateTime self, int fold) {
        return LocalClock.toUtc(Math.floorDiv(self.micros(), PyTimeDelta.SECOND), fold);
    }

    /** Return POSIX timestamp as float. */
    @Method
    static Object timestamp(PyDateTime self) {
        if (self.time.zone == Py.NONE) {
            return localInstant(self, self.time.fold) + self.time.microsecond() / 1e6;
        }
        Object epoch = PyDateTime.ofMicros(PyDateTime.TYPE, 0, PyTimeZone.UTC, 0);
        return ((PyTimeDelta) __sub__(self, epoch)).total_seconds();
    }

    /** Convert to local time in new timezone tz. */
    @Method("tz=None")
    static Object astimezone(PyDateTime self, Object zone) {
        if (PyTzInfo.checked(zone) != Py.NONE && zone == self.time.zone) {
            return self;
        }
        PyTimeDelta offset = self.offset();
        long utc = shifted(self, offset);
        if (offset == null) {
            utc = localInstant(self, self.time.fold) * PyTimeDelta.SECOND + self.time.microsecond();
        }
        Object target = zone != Py.NONE ? zone : LocalClock.zoneAt(Math.floorDiv(utc, PyTimeDelta.SECOND));
        return Calls.method(target, "fromutc", PyDateTime.ofMicros(self.type(), utc, target, 0));
    }

    /** Return the time formatted according to ISO 8601. */
    @Method("sep='T', timespec='auto'")
    static Object isoformat(PyDateTime self, Object separator, String timespec) {
        if (!(separator instanceof PyStr text) || text.length() != 1) {
            throw Errors.typeError("isoformat() argument 1 must be a unicode character, not "
                    + (separator instanceof PyStr text
                            ? "a string of length " + text.length()
                            : Types.name(separator)));
        }
        return new StrBuilder()
                .append(DateText.date(self.date))
                .append(text)
                .append(DateText.isoTime(self.time, timespec, self))
                .build();
    }

    @Method
    static Object __add__(PyDateTime self, Object other) {
        return other instanceof PyTimeDelta delta ? self.plus(delta.days, delta.rest) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __radd__(PyDateTime self, Object other) {
        return __add__(self, other);
    }

    @Method
    static Object __sub__(PyDateTime self, Object other) {
        if (!(other instanceof PyDateTime that)) {
            return other instanceof PyTimeDelta delta ? self.plus(-delta.days, -delta.rest) : Py.NOT_IMPLEMENTED;
        }
        PyTimeDelta mine = self.time.zone == that.time.zone ? null : self.offset();
        PyTimeDelta theirs = self.time.zone == that.time.zone ? null : that.offset();
        if ((mine == null) != (theirs == null)) {
            throw Errors.typeError("can't subtract offset-naive and offset-aware datetimes");
        }
        return PyTimeDelta.of(0, shifted(self, mine) - shifted(that, theirs));
    }

    @Method
    static Object __rsub__(PyDateTime self, Object other) {
        return other instanceof PyDateTime that ? __sub__(that, self) : Py.NOT_IMPLEMENTED;
    }

    @RichCompare
    static Object compare(PyDateTime self, CompareOp op, Object other) {
        if (!(other instanceof PyDateTime that)) {
            return Py.NOT_IMPLEMENTED;
        }
        if (self.time.zone == that.time.zone) {
            return op.holds(Long.compare(self.micros(), that.micros()));
        }
        PyTimeDelta mine = self.offset();
        PyTimeDelta theirs = that.offset();
        if ((mine == null) != (theirs == null)) {
            if (op.isEquality()) {
                return op == CompareOp.NE;
            }
            throw Errors.typeError("can't compare offset-naive and offset-aware datetimes");
        }
        int order = Long.compare(shifted(self, mine), shifted(that, theirs));
        // PEP 495: a time in a fold or gap equals none in another zone.
        boolean ambiguous = order == 0 && op.isEquality() && (dependsOnFold(self, mine) || dependsOnFold(that, theirs));
        return op.holds(ambiguous ? 1 : order);
    }

    private static boolean dependsOnFold(PyDateTime self, PyTimeDelta offset) {
        return shifted(self, self.withFold(1 - self.time.fold).offset()) != shifted(self, offset);
    }

    @Method
    static long __hash__(PyDateTime self) {
        return KeyedHash.protect(Hashing.hash(shifted(self, self.withFold(0).offset())));
    }

    @Method
    static String __repr__(PyDateTime self) {
        return self.type().fullName() + "(" + self.year() + ", " + self.month() + ", " + self.day() + ", "
                + self.time.describe() + (self.time.fold == 0 ? "" : ", fold=1") + self.time.describeZone() + ")";
    }
}
