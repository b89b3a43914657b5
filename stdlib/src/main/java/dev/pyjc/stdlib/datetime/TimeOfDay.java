package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.support.ByteSink;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The part that {@code time} and {@code datetime} have in common: a reading of the clock, its zone and its fold. */
final class TimeOfDay {
    static final TimeOfDay MIDNIGHT = new TimeOfDay(0, Py.NONE, 0);
    static final TimeOfDay LATEST = new TimeOfDay(PyTimeDelta.DAY - 1, Py.NONE, 0);
    static final int STATE_SIZE = 6;

    /** Since midnight. */
    final long micros;
    /** A tzinfo or None. */
    final Object zone;

    final int fold;

    TimeOfDay(long micros, Object zone, int fold) {
        this.micros = micros;
        this.zone = zone;
        this.fold = fold;
    }

    static TimeOfDay checked(int hour, int minute, int second, int microsecond, Object zone, int fold) {
        long seconds =
                ranged("hour", hour, 23) * 3600 + ranged("minute", minute, 59) * 60 + ranged("second", second, 59);
        long micros = seconds * PyTimeDelta.SECOND + ranged("microsecond", microsecond, 999_999);
        if (fold != 0 && fold != 1) {
            throw Errors.valueError("fold must be either 0 or 1, not " + fold);
        }
        return new TimeOfDay(micros, PyTzInfo.checked(zone), fold);
    }

    private static long ranged(String name, int value, int max) {
        if (value < 0 || value > max) {
            throw Errors.valueError(name + " must be in 0.." + max + ", not " + value);
        }
        return value;
    }

    /** Converts an argument that is null if absent. */
    static int field(Object value, int absent) {
        return value == null ? absent : Convert.toInt(value);
    }

    TimeOfDay replace(Object hour, Object minute, Object second, Object microsecond, Object newZone, Object newFold) {
        return checked(
                field(hour, hour()),
                field(minute, minute()),
                field(second, second()),
                field(microsecond, microsecond()),
                newZone == null ? zone : newZone,
                field(newFold, fold));
    }

    int hour() {
        return (int) (micros / PyTimeDelta.SECOND / 3600);
    }

    int minute() {
        return (int) (micros / PyTimeDelta.SECOND / 60 % 60);
    }

    int second() {
        return (int) (micros / PyTimeDelta.SECOND % 60);
    }

    int microsecond() {
        return (int) (micros % PyTimeDelta.SECOND);
    }

    /** Calls utcoffset or dst of the zone, and returns null for None. */
    PyTimeDelta offset(String method, Object context) {
        if (zone instanceof PyTimeZone fixed && method.equals("utcoffset")) {
            return fixed.offset;
        }
        Object result = zone == Py.NONE ? Py.NONE : Calls.method(zone, method, context);
        if (result instanceof PyTimeDelta delta) {
            return delta.requireOffset();
        }
        if (result != Py.NONE) {
            throw Errors.typeError(
                    "tzinfo." + method + "() must return None or timedelta, not '" + Types.name(result) + "'");
        }
        return null;
    }

    Object zoneName(Object context) {
        Object name = zone == Py.NONE ? Py.NONE : Calls.method(zone, "tzname", context);
        if (name != Py.NONE && !(name instanceof PyStr)) {
            throw Errors.typeError("tzinfo.tzname() must return None or a string, not '" + Types.name(name) + "'");
        }
        return name;
    }

    /** Calls the constructor of a subclass with some leading arguments and then these fields. */
    Object construct(Object cls, Object... leading) {
        List<Object> args = new ArrayList<>(Arrays.asList(leading));
        Collections.addAll(args, (long) hour(), (long) minute(), (long) second(), (long) microsecond(), zone);
        if (fold == 0) {
            return Calls.apply(cls, args.toArray());
        }
        args.add(1L);
        return Calls.apply(cls, args.toArray(), new PyStr[] {PyStr.intern("fold")});
    }

    /** Returns the fields as a repr shows them, without zone and fold. */
    String describe() {
        String seconds =
                microsecond() != 0 ? ", " + second() + ", " + microsecond() : second() != 0 ? ", " + second() : "";
        return hour() + ", " + minute() + seconds;
    }

    String describeZone() {
        return zone == Py.NONE ? "" : ", tzinfo=" + Convert.repr(zone);
    }

    /** Returns the pickled form: the state so far with these fields added, and the fold in the top bit of one byte. */
    Object reduce(PyType cls, ByteSink state, int foldIndex, int protocol) {
        state.write(hour());
        state.write(minute());
        state.write(second());
        state.writeBigEndian(microsecond(), 3);
        byte[] bytes = state.toBytes();
        bytes[foldIndex] |= (byte) (protocol > 3 ? fold << 7 : 0);
        return PyTuple.of(cls, zone == Py.NONE ? PyTuple.of(PyBytes.of(bytes)) : PyTuple.of(PyBytes.of(bytes), zone));
    }

    static TimeOfDay restore(byte[] state, int foldIndex, Object zone) {
        if (zone != null && zone != Py.NONE && !(zone instanceof PyTzInfo)) {
            throw Errors.typeError("bad tzinfo state arg");
        }
        int at = state.length - STATE_SIZE;
        int microsecond = ByteBuffer.wrap(state).getInt(at + 2) & 0xFF_FFFF;
        return checked(
                state[at] & 0x7F,
                state[at + 1],
                state[at + 2],
                microsecond,
                Py.noneIfNull(zone),
                state[foldIndex] >>> 31);
    }

    /** Returns the state that a pickle passed as first argument, or null. Python 2 wrote it as a string. */
    static byte[] pickledState(Object first, int size, String typeName) {
        if (first instanceof PyStr text && text.length() == size) {
            if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(text.toString())) {
                throw Errors.valueError("Failed to encode latin1 string when unpickling a " + typeName
                        + " object. pickle.load(data, encoding='latin1') is assumed.");
            }
            return text.toString().getBytes(StandardCharsets.ISO_8859_1);
        }
        return first instanceof PyBytes bytes && bytes.bytes().length == size ? bytes.bytes() : null;
    }

    /** The Python attributes of both types. */
    static final class Shared {
        private Shared() {}

        private static TimeOfDay of(PyObject self) {
            return self instanceof PyDateTime moment ? moment.time : ((PyTime) self).time;
        }

        private static Object context(PyObject self) {
            return self instanceof PyDateTime ? self : Py.NONE;
        }

        @Getter
        static int hour(PyObject self) {
            return of(self).hour();
        }

        @Getter
        static int minute(PyObject self) {
            return of(self).minute();
        }

        @Getter
        static int second(PyObject self) {
            return of(self).second();
        }

        @Getter
        static int microsecond(PyObject self) {
            return of(self).microsecond();
        }

        @Getter
        static int fold(PyObject self) {
            return of(self).fold;
        }

        @Getter
        static Object tzinfo(PyObject self) {
            return of(self).zone;
        }

        /** Return the offset from UTC that the tzinfo gives, or None. */
        @Method
        static Object utcoffset(PyObject self) {
            return of(self).offset("utcoffset", context(self));
        }

        /** Return the adjustment for daylight saving time that the tzinfo gives, or None. */
        @Method
        static Object dst(PyObject self) {
            return of(self).offset("dst", context(self));
        }

        /** Return the name that the tzinfo gives, or None. */
        @Method
        static Object tzname(PyObject self) {
            return of(self).zoneName(context(self));
        }

        /** Return state information for pickling. */
        @Method
        static Object __reduce_ex__(PyObject self, int protocol) {
            return self instanceof PyDateTime moment
                    ? moment.time.reduce(self.type(), moment.state(), PyDate.MONTH_BYTE, protocol)
                    : of(self).reduce(self.type(), new ByteSink(), 0, protocol);
        }

        /** Return state information for pickling. */
        @Method
        static Object __reduce__(PyObject self) {
            return __reduce_ex__(self, 2);
        }
    }
}
