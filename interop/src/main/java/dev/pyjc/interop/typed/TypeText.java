package dev.pyjc.interop.typed;

import dev.pyjc.api.PythonFunction;
import dev.pyjc.interop.crossing.ContainerConversions;
import dev.pyjc.interop.crossing.Conversion;
import dev.pyjc.interop.crossing.FunctionConversion;
import dev.pyjc.interop.crossing.IteratorConversion;
import dev.pyjc.interop.crossing.LibraryValues;
import dev.pyjc.interop.crossing.ScalarConversions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Reads a type of a {@link Descriptor}. */
final class TypeText {
    private final String text;
    private final ClassTable classes;
    private int position;

    private TypeText(String text, ClassTable classes) {
        this.text = text;
        this.classes = classes;
    }

    /** Returns null for void. */
    static Conversion parse(String text, ClassTable classes) {
        return new TypeText(text, classes).type();
    }

    private Conversion type() {
        int start = position;
        while (position < text.length() && "[],?".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        String word = text.substring(start, position);
        List<Conversion> arguments = new ArrayList<>();
        if (skip('[')) {
            do {
                arguments.add(type());
            } while (skip(','));
            skip(']');
        }
        Conversion type =
                word.startsWith("#") ? classes.conversion(Integer.parseInt(word.substring(1))) : named(word, arguments);
        return skip('?') ? type.nullable() : type;
    }

    private boolean skip(char expected) {
        boolean found = position < text.length() && text.charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }

    private static Conversion named(String word, List<Conversion> arguments) {
        return switch (word) {
            case "void" -> null;
            case "object" -> Conversion.ANY;
            case "bool" -> ScalarConversions.BOOLEAN;
            case "int" -> ScalarConversions.LONG;
            case "float" -> ScalarConversions.DOUBLE;
            case "str" -> ScalarConversions.STRING;
            case "bytes" -> ScalarConversions.BYTES;
            case "Decimal" -> LibraryValues.DECIMAL;
            case "date" -> LibraryValues.DATE;
            case "time" -> LibraryValues.TIME;
            case "datetime" -> LibraryValues.NAIVE_DATETIME;
            case "aware" -> LibraryValues.AWARE_DATETIME;
            case "timedelta" -> LibraryValues.DURATION;
            case "list" -> ContainerConversions.list(arguments.get(0));
            case "set", "frozenset" -> ContainerConversions.set(arguments.get(0), word.equals("frozenset"));
            case "dict" -> ContainerConversions.dict(arguments.get(0), arguments.get(1));
            case "Iterator", "Iterable" -> new IteratorConversion(arguments.get(0), word.equals("Iterable"));
            default ->
                new FunctionConversion(functionType(word), arguments.subList(1, arguments.size()), arguments.get(0));
        };
    }

    private static Class<?> functionType(String word) {
        return switch (word) {
            case "Runnable" -> Runnable.class;
            case "Supplier" -> Supplier.class;
            case "Consumer" -> Consumer.class;
            case "Predicate" -> Predicate.class;
            case "Function" -> Function.class;
            case "BiConsumer" -> BiConsumer.class;
            case "BiPredicate" -> BiPredicate.class;
            case "BiFunction" -> BiFunction.class;
            case "PythonFunction" -> PythonFunction.class;
            default ->
                throw new IllegalStateException("this library uses the type '" + word
                        + "', which this runtime does not know; build every part with the same version of pyjc");
        };
    }
}
