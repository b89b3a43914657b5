package dev.pyjc.stdlib.time;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.time.LocalDate;

/** A date and a time of day in the proleptic Gregorian calendar, as in C's {@code struct tm}. */
final class CivilTime {
    static final int DAY_SECONDS = 86_400;
    static final int HOUR_SECONDS = 3600;
    static final PyType STRUCT = StructSequence.define(
            "time.struct_time",
            9,
            "tm_year",
            "tm_mon",
            "tm_mday",
            "tm_hour",
            "tm_min",
            "tm_sec",
            "tm_wday",
            "tm_yday",
            "tm_isdst",
            "tm_zone",
            "tm_gmtoff");

    private static final int CYCLE_DAYS = 146_097;
    private static final int CYCLE_YEARS = 400;
    private static final int C_BASE_YEAR = 1900;

    long year;
    long month;
    long day;
    long hour;
    long minute;
    long second;

    /** Monday is 0. */
    long weekday;

    /** The first of January is 1. */
    long yearDay;

    long daylight;
    Object zone = Py.NONE;
    Object offset = Py.NONE;

    /** The days from 1970 to a date. The month and the day may lie outside their usual ranges. */
    static long epochDay(long year, long month, long day) {
        // The calendar repeats every 400 years, which brings any year into the JDK's range.
        long wholeYear = year + Math.floorDiv(month - 1, 12);
        LocalDate first = LocalDate.of(Math.floorMod(wholeYear, CYCLE_YEARS), Math.floorMod(month - 1, 12) + 1, 1);
        return first.toEpochDay() + Math.floorDiv(wholeYear, CYCLE_YEARS) * CYCLE_DAYS + day - 1;
    }

    static long yearOf(long epochSecond) {
        long days = Math.floorDiv(epochSecond, DAY_SECONDS);
        return LocalDate.ofEpochDay(Math.floorMod(days, CYCLE_DAYS)).getYear()
                + Math.floorDiv(days, CYCLE_DAYS) * CYCLE_YEARS;
    }

    /** The time on the wall at an instant. */
    static CivilTime at(long epochSecond, TimeZoneRules.Period period) {
        long local = epochSecond + period.offset();
        CivilTime time = new CivilTime();
        time.year = yearOf(local);
        if (time.year - C_BASE_YEAR != (int) (time.year - C_BASE_YEAR)) {
            throw OsErrors.of(Errno.EOVERFLOW);
        }
        LocalDate date = LocalDate.ofEpochDay(Math.floorMod(Math.floorDiv(local, DAY_SECONDS), CYCLE_DAYS));
        int secondOfDay = Math.floorMod(local, DAY_SECONDS);
        time.month = date.getMonthValue();
        time.day = date.getDayOfMonth();
        time.hour = secondOfDay / HOUR_SECONDS;
        time.minute = secondOfDay / 60 % 60;
        time.second = secondOfDay % 60;
        time.weekday = date.getDayOfWeek().ordinal();
        time.yearDay = date.getDayOfYear();
        time.daylight = period.daylight() ? 1 : 0;
        time.zone = PyStr.of(period.name());
        time.offset = (long) period.offset();
        return time;
    }

    /** Reads a time tuple that was passed to the named function. */
    static CivilTime of(Object value, String function) {
        if (!(value instanceof PyTuple tuple)) {
            throw Errors.typeError("Tuple or struct_time argument required");
        }
        if (tuple.size() != 9) {
            throw Errors.typeError(function + "(): illegal time tuple argument");
        }
        CivilTime time = new CivilTime();
        time.year = Convert.toInt(tuple.get(0));
        time.month = Convert.toInt(tuple.get(1));
        time.day = Convert.toInt(tuple.get(2));
        time.hour = Convert.toInt(tuple.get(3));
        time.minute = Convert.toInt(tuple.get(4));
        time.second = Convert.toInt(tuple.get(5));
        time.weekday = Convert.toInt(tuple.get(6));
        time.yearDay = Convert.toInt(tuple.get(7));
        time.daylight = Convert.toInt(tuple.get(8));
        if (time.year < Integer.MIN_VALUE + C_BASE_YEAR) {
            throw Errors.overflowError("year out of range");
        }
        if (tuple instanceof StructSequence struct && struct.type() == STRUCT) {
            time.zone = struct.field(9);
            time.offset = struct.field(10);
        }
        return time;
    }

    /** Checks the ranges for formatting. Zero is accepted for the fields that count from one. */
    CivilTime checked() {
        month = Math.max(1, within(month, 12, "month"));
        day = Math.max(1, within(day, 31, "day of month"));
        within(hour, 23, "hour");
        within(minute, 59, "minute");
        within(second, 61, "seconds");
        within((weekday + 1) % 7, 6, "day of week");
        weekday = Math.floorMod(weekday, 7);
        yearDay = Math.max(1, within(yearDay, 366, "day of year"));
        return this;
    }

    private static long within(long value, int most, String field) {
        if (value < 0 || value > most) {
            throw Errors.valueError(field + " out of range");
        }
        return value;
    }

    /** The seconds from 1970 to this time, as if it were in UTC. */
    long localSeconds() {
        return epochDay(year, month, day) * DAY_SECONDS + hour * HOUR_SECONDS + minute * 60 + second;
    }

    Object toStruct() {
        return StructSequence.of(
                STRUCT, year, month, day, hour, minute, second, weekday, yearDay, daylight, zone, offset);
    }
}
