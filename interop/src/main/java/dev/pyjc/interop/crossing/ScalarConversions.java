package dev.pyjc.interop.crossing;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.util.function.Function;

/** The conversions of numbers, text and bytes. */
public final class ScalarConversions {
    public static final Conversion BOOLEAN = Conversion.of("bool", value -> value instanceof Boolean ? value : null);
    public static final Conversion LONG = integer(Long.SIZE, number -> number);
    public static final Conversion DOUBLE = Conversion.of("float", ScalarConversions::real);
    public static final Conversion STRING =
            Conversion.of("str", value -> value instanceof PyStr ? value.toString() : null);
    public static final Conversion BYTES =
            Conversion.of("bytes", value -> Buffers.supports(value) ? Buffers.copy(value) : null);

    static final Conversion INT = integer(Integer.SIZE, Long::intValue);
    static final Conversion SHORT = integer(Short.SIZE, Long::shortValue);
    static final Conversion BYTE = integer(Byte.SIZE, Long::byteValue);
    static final Conversion BIG_INTEGER =
            Conversion.of("int", value -> Ints.unwrap(value) == null ? null : Convert.toBigInteger(value));
    static final Conversion FLOAT = Conversion.of("float within the range of a Java float", value -> {
        Double real = real(value);
        return real == null || Float.isInfinite(real.floatValue()) != real.isInfinite() ? null : real.floatValue();
    });
    static final Conversion CHARACTER = Conversion.of(
            "str of one UTF-16 character",
            value -> value instanceof PyStr && value.toString().length() == 1
                    ? value.toString().charAt(0)
                    : null);

    private ScalarConversions() {}

    private static Conversion integer(int bits, Function<Long, Object> narrowing) {
        int spare = Long.SIZE - bits;
        return Conversion.of(
                "int of at most " + bits + " bits",
                value -> Ints.unwrap(value) instanceof Long number && (number << spare) >> spare == number
                        ? narrowing.apply(number)
                        : null);
    }

    /** As for a type checker, an int is a float too. */
    private static Double real(Object value) {
        if (Types.isInstance(value, PyFloatObject.TYPE)) {
            return Convert.toDouble(value);
        }
        Double real = Ints.unwrap(value) instanceof Number number ? number.doubleValue() : null;
        return real == null || real.isInfinite() ? null : real;
    }
}
