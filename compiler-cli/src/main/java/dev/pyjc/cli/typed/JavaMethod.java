package dev.pyjc.cli.typed;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A method or constructor of a typed class, whose body is one call of an operation.
 *
 * @param action a word of the descriptor: call, await, get, set or new
 * @param place the module or class that has the Python member
 * @param note a sentence for the Javadoc after the docstring, as plain text
 */
record JavaMethod(
        String name,
        String action,
        boolean isStatic,
        String place,
        String pythonName,
        JavaType result,
        List<Parameter> parameters,
        String doc,
        String note) {
    /**
     * One parameter.
     *
     * @param mark how it is passed: "" by position, "=" by keyword, "*" or "**" spread
     * @param type for a spread parameter, the array or map, with the word of its items
     */
    record Parameter(String name, String mark, String pythonName, JavaType type) {}

    boolean isConstructor() {
        return action.equals("new");
    }

    boolean hasReceiver() {
        return !isStatic && !isConstructor();
    }

    boolean isVariadic() {
        return !parameters.isEmpty()
                && parameters.get(parameters.size() - 1).mark().equals("*");
    }

    JavaMethod renamed(String newName) {
        return new JavaMethod(newName, action, isStatic, place, pythonName, result, parameters, doc, note);
    }

    /** What two methods of one class must not share. */
    String key() {
        return name + joined(type -> type.erased().getDescriptor());
    }

    String joined(Function<JavaType, String> spelling) {
        return parameters.stream().map(Parameter::type).map(spelling).collect(Collectors.joining("", "(", ")"));
    }

    /** The text that {@code Library.operation} takes. */
    String descriptor() {
        StringJoiner words = new StringJoiner(" ");
        Stream.of(action, hasReceiver() ? "self" : "static", place, pythonName, result.word())
                .forEach(words::add);
        parameters.forEach(each -> words.add(each.mark + each.pythonName + ":" + each.type.word()));
        return words.toString();
    }
}
