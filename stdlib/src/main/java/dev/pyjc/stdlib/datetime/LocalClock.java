package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;
import java.time.Instant;

/** Converts between UTC and the local wall clock, both counted in seconds from 1970. */
final class LocalClock {
    static final long DAY = 86_400;

    private static final long FIRST = PyDate.FIRST.toEpochDay() * DAY;
    /** No time zone is this far from UTC, so a timestamp beyond it cannot be shown. */
    private static final long FAR = 1L << 40;

    private LocalClock() {}

    /** Converts a timestamp, rounding down. */
    static long floorSeconds(Object timestamp) {
        if (!Types.isInstance(timestamp, PyFloatObject.TYPE)) {
            if (Convert.index(timestamp) instanceof Long seconds) {
                return seconds;
            }
            throw outOfRange();
        }
        double seconds = Math.floor(Convert.toDouble(timestamp));
        if (Double.isNaN(seconds)) {
            throw Errors.valueError("Invalid value NaN (not a number)");
        }
        if (Math.abs(seconds) >= 0x1p63) {
            throw outOfRange();
        }
        return (long) seconds;
    }

    /** Converts a timestamp to microseconds, rounding half to even. */
    static long micros(Object timestamp) {
        long seconds = floorSeconds(timestamp);
        if (Math.abs(seconds) > FAR) {
            throw Errors.valueError("year must be in 1..9999, not " + (long) (1970 + seconds / (365.2425 * DAY)));
        }
        if (!Types.isInstance(timestamp, PyFloatObject.TYPE)) {
            return seconds * PyTimeDelta.SECOND;
        }
        double exact = Convert.toDouble(timestamp);
        return (long) exact * PyTimeDelta.SECOND + (long) Math.rint(exact % 1 * PyTimeDelta.SECOND);
    }

    static long now() {
        Instant now = Instant.now();
        return now.getEpochSecond() * PyTimeDelta.SECOND + now.getNano() / 1000;
    }

    private static PyError outOfRange() {
        return Errors.overflowError("timestamp out of range for platform time_t");
    }

    private static Object fields(long utc) {
        return Calls.method(Imports.module("time"), "localtime", utc);
    }

    static long toLocal(long utc) {
        Object fields = fields(utc);
        PyDate.checked(Convert.toInt(Items.get(fields, 0L)), 1, 1);
        return utc + Convert.toLong(Attributes.get(fields, "tm_gmtoff"));
    }

    /** Returns the fixed zone that is in force at an instant. */
    static Object zoneAt(long utc) {
        Object fields = fields(utc);
        long offset = Convert.toLong(Attributes.get(fields, "tm_gmtoff"));
        PyStr name = Convert.str(Attributes.get(fields, "tm_zone"));
        return PyTimeZone.create(PyTimeZone.TYPE, PyTimeDelta.of(0, offset * PyTimeDelta.SECOND), name);
    }

    /** Returns 1 if the clock showed the same reading earlier, before it was set back. */
    static int foldAt(long utc, long local) {
        long change = local - toLocal(Math.max(utc - DAY, FIRST + DAY)) - DAY;
        return utc - DAY > FIRST + DAY && change < 0 && toLocal(utc + change) == local ? 1 : 0;
    }

    /** Finds the instant of a reading. The fold chooses between the offsets before and after a nearby change. */
    static long toUtc(long local, int fold) {
        long firstOffset = toLocal(local) - local;
        long first = local - firstOffset;
        boolean firstFits = toLocal(first) == local;
        long probe = firstFits ? first + (fold == 0 ? -DAY : DAY) : first;
        long second = local - (toLocal(probe) - probe);
        if (second == first || toLocal(second) == local) {
            return second;
        }
        if (firstFits) {
            return first;
        }
        // The reading lies in a gap.
        return fold == 0 ? Math.max(first, second) : Math.min(first, second);
    }
}
