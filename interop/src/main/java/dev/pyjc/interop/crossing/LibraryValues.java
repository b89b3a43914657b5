package dev.pyjc.interop.crossing;

import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Set;

/** The values of {@code decimal} and {@code datetime} as those of {@code java.math} and {@code java.time}. */
public final class LibraryValues {
    public static final Conversion DECIMAL = Conversion.of("finite Decimal", LibraryValues::decimal);
    public static final Conversion DATE =
            Conversion.of("date", value -> is(value, "date") && !is(value, "datetime") ? dateOf(value) : null);
    public static final Conversion TIME = Conversion.of(
            "time without a zone", value -> is(value, "time") && offsetOf(value) == null ? timeOf(value) : null);
    public static final Conversion NAIVE_DATETIME = Conversion.of(
            "datetime without a zone (for one with a zone use OffsetDateTime, whose hint is Annotated[datetime,"
                    + " \"aware\"])",
            value -> is(value, "datetime") && offsetOf(value) == null
                    ? dateOf(value).atTime(timeOf(value))
                    : null);
    public static final Conversion AWARE_DATETIME = Conversion.of("datetime with a zone", LibraryValues::aware);
    public static final Conversion DURATION =
            Conversion.of("timedelta", value -> is(value, "timedelta") ? durationOf(value) : null);

    private static final int NANOS_PER_MICRO = 1000;
    private static final Set<String> CLASSES = Set.of("Decimal", "date", "time", "datetime", "timedelta");

    private LibraryValues() {}

    private static PyType type(String name) {
        return (PyType)
                Attributes.get(name.equals("Decimal") ? Imports.module("decimal") : Imports.module("datetime"), name);
    }

    private static boolean is(Object value, String className) {
        return Types.isInstance(value, type(className));
    }

    /** Whether the value's class is exactly one of those that are converted. It imports nothing for other classes. */
    static boolean covers(Object value) {
        PyType type = Types.of(value);
        return CLASSES.contains(type.name()) && type == type(type.name());
    }

    /** The Java form of a value, or null if it has none. */
    static Object toJava(Object value) {
        if (!covers(value)) {
            return null;
        }
        Conversion conversion =
                switch (Types.of(value).name()) {
                    case "Decimal" -> DECIMAL;
                    case "date" -> DATE;
                    case "time" -> TIME;
                    case "timedelta" -> DURATION;
                    default -> offsetOf(value) == null ? NAIVE_DATETIME : AWARE_DATETIME;
                };
        return conversion.fit(value, "");
    }

    /** The Python form of a Java value, or null if it has none. Python has no digits finer than microseconds. */
    static Object toPython(Object java) {
        if (java instanceof BigDecimal) {
            return Calls.call(type("Decimal"), PyStr.of(java.toString()));
        } else if (java instanceof LocalDate date) {
            return make("date", date.getYear(), date.getMonthValue(), date.getDayOfMonth());
        } else if (java instanceof LocalTime time) {
            return make("time", time.getHour(), time.getMinute(), time.getSecond(), time.getNano() / NANOS_PER_MICRO);
        } else if (java instanceof LocalDateTime moment) {
            return combine(moment, Py.NONE);
        } else if (java instanceof OffsetDateTime moment) {
            Object offset = make("timedelta", 0, moment.getOffset().getTotalSeconds());
            return combine(moment.toLocalDateTime(), Calls.call(type("timezone"), offset));
        } else if (java instanceof Duration span) {
            return make("timedelta", 0, span.toSeconds(), span.toNanosPart() / NANOS_PER_MICRO);
        }
        return null;
    }

    private static Object make(String className, long... fields) {
        return Calls.apply(type(className), Arrays.stream(fields).boxed().toArray());
    }

    private static Object combine(LocalDateTime moment, Object zone) {
        return Calls.method(
                type("datetime"), "combine", toPython(moment.toLocalDate()), toPython(moment.toLocalTime()), zone);
    }

    private static BigDecimal decimal(Object value) {
        if (Ints.unwrap(value) != null) {
            return new BigDecimal(Convert.toBigInteger(value));
        }
        try {
            return is(value, "Decimal") ? new BigDecimal(Convert.str(value).toString()) : null;
        } catch (NumberFormatException notFinite) {
            return null;
        }
    }

    private static OffsetDateTime aware(Object value) {
        Duration offset = is(value, "datetime") ? offsetOf(value) : null;
        if (offset == null
                || offset.toNanosPart() != 0
                || offset.abs().toSeconds() > ZoneOffset.MAX.getTotalSeconds()) {
            return null;
        }
        return OffsetDateTime.of(dateOf(value), timeOf(value), ZoneOffset.ofTotalSeconds((int) offset.toSeconds()));
    }

    private static Duration offsetOf(Object value) {
        Object offset = Calls.method(value, "utcoffset");
        return offset == Py.NONE ? null : durationOf(offset);
    }

    private static LocalDate dateOf(Object value) {
        return LocalDate.of(field(value, "year"), field(value, "month"), field(value, "day"));
    }

    private static LocalTime timeOf(Object value) {
        int nanos = field(value, "microsecond") * NANOS_PER_MICRO;
        return LocalTime.of(field(value, "hour"), field(value, "minute"), field(value, "second"), nanos);
    }

    private static Duration durationOf(Object value) {
        return Duration.ofDays(field(value, "days"))
                .plusSeconds(field(value, "seconds"))
                .plusNanos((long) field(value, "microseconds") * NANOS_PER_MICRO);
    }

    private static int field(Object value, String name) {
        return Convert.toInt(Attributes.get(value, name));
    }
}
