package dev.pyjc.stdlib.time;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.Environment;
import dev.pyjc.runtime.text.PyStr;

/** Clocks, and conversions between seconds since 1970, time tuples and text. */
@NativeModule("time")
@Members({Clocks.class})
final class TimeModule {
    @Constant("_STRUCT_TM_ITEMS")
    static final int STRUCT_ITEMS = 11;

    private static final long YEAR_SECONDS = 31_557_600;

    /** No year this far from 1970 fits a C int, and the arithmetic stays clear of overflow. */
    private static final long MAX_SECONDS = 1L << 60;

    private PyModule module;
    private volatile TimeZoneRules zone;
    private volatile PyTuple zoneNames;

    @Init
    void init(PyModule created) {
        module = created;
        module.add("struct_time", CivilTime.STRUCT);
        tzset();
    }

    /** Read the local time zone again, from the environment variable TZ or else from the system. */
    @Export
    void tzset() {
        zone = TimeZoneRules.select(Environment.current().get("TZ"));
        long newYear = System.currentTimeMillis() / 1000 / YEAR_SECONDS * YEAR_SECONDS;
        TimeZoneRules.Period january = zone.at(newYear);
        TimeZoneRules.Period july = zone.at(newYear + YEAR_SECONDS / 2);
        boolean southern = january.offset() > july.offset();
        TimeZoneRules.Period standard = southern ? july : january;
        TimeZoneRules.Period summer = southern ? january : july;
        zoneNames = PyTuple.of(PyStr.of(standard.name()), PyStr.of(summer.name()));
        module.add("timezone", (long) -standard.offset());
        module.add("altzone", (long) -summer.offset());
        module.add("daylight", standard.offset() != summer.offset() ? 1L : 0L);
        module.add("tzname", zoneNames);
    }

    private static long wholeSeconds(Object value) {
        if (value == Py.NONE) {
            return Math.floorDiv(System.currentTimeMillis(), 1000);
        }
        Object whole;
        if (Types.isInstance(value, PyFloatObject.TYPE)) {
            double seconds = Math.floor(Convert.toDouble(value));
            if (Double.isNaN(seconds)) {
                throw Errors.valueError("Invalid value NaN (not a number)");
            }
            whole = Math.abs(seconds) < 0x1p63 ? (Object) (long) seconds : null;
        } else {
            whole = Convert.index(value);
        }
        if (!(whole instanceof Long seconds)) {
            throw Errors.overflowError("timestamp out of range for platform time_t");
        }
        return Math.max(-MAX_SECONDS, Math.min(seconds, MAX_SECONDS));
    }

    private CivilTime local(Object value) {
        long seconds = wholeSeconds(value);
        return CivilTime.at(seconds, zone.at(seconds));
    }

    /** Convert seconds since 1970, or the present, to a time tuple in UTC. */
    @Export("seconds=None, /")
    static Object gmtime(Object seconds) {
        return CivilTime.at(wholeSeconds(seconds), new TimeZoneRules.Period(0, false, "GMT"))
                .toStruct();
    }

    /** Convert seconds since 1970, or the present, to a time tuple in the local zone. */
    @Export("seconds=None, /")
    Object localtime(Object seconds) {
        return local(seconds).toStruct();
    }

    /** Convert a time tuple in the local zone to seconds since 1970. */
    @Export
    double mktime(Object tuple) {
        return (double) zone.toInstant(CivilTime.of(tuple, "mktime"));
    }

    /** Format a time tuple, or the present local time. */
    @Export("format, tuple=?, /")
    Object strftime(PyStr format, Object tuple) {
        return format(format, tuple == null ? local(Py.NONE) : CivilTime.of(tuple, "strftime"));
    }

    private PyStr format(PyStr pattern, CivilTime time) {
        return new TimeFormat(time.checked(), zone, zoneNames).format(pattern);
    }

    /** Format a time tuple, or the present local time, like 'Sat Jun  6 16:26:11 1998'. */
    @Export("tuple=?, /")
    Object asctime(Object tuple) {
        return format(PyStr.of("%c"), tuple == null ? local(Py.NONE) : CivilTime.of(tuple, "asctime"));
    }

    /** Format seconds since 1970, or the present, as asctime() does, in the local zone. */
    @Export("seconds=None, /")
    Object ctime(Object seconds) {
        return format(PyStr.of("%c"), local(seconds));
    }

    /** Parse a string to a time tuple, by a format like that of strftime(). */
    @Export("*args")
    static Object strptime(Object[] args) {
        return Calls.apply(Attributes.get(Imports.module("_strptime"), "_strptime_time"), args);
    }
}
