package dev.pyjc.cli.typed;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Turns Python's names into Java's. Every result is a legal identifier, whatever the name was. */
final class JavaNames {
    private static final Set<String> RESERVED = Set.of(("abstract assert boolean break byte case catch char class const"
                    + " continue default do double else enum extends false final finally float for goto if implements"
                    + " import instanceof int interface long native new null package private protected public return"
                    + " short static strictfp super switch synchronized this throw throws transient true try void"
                    + " volatile while _")
            .split(" ", -1));
    private static final Set<String> NOT_FOR_CLASSES =
            Set.of("var", "yield", "record", "sealed", "permits", "java", "dev");

    private JavaNames() {}

    static boolean isPackage(String name) {
        return Stream.of(name.split("\\.", -1))
                .allMatch(part -> identifier(part).equals(part));
    }

    /** The name itself, changed only where Java would refuse it. */
    static String identifier(String name) {
        StringBuilder legal = new StringBuilder();
        name.codePoints()
                .map(letter -> Character.isJavaIdentifierPart(letter) && !Character.isIdentifierIgnorable(letter)
                        ? letter
                        : '_')
                .forEach(legal::appendCodePoint);
        if (legal.isEmpty() || !Character.isJavaIdentifierStart(legal.codePointAt(0))) {
            legal.insert(0, '_');
        }
        return RESERVED.contains(legal.toString()) ? legal + "_" : legal.toString();
    }

    /** {@code line_total} as {@code lineTotal}. */
    static String member(String name) {
        List<String> words = words(name);
        return identifier(words.isEmpty() ? name : words.get(0) + capitalized(words.subList(1, words.size())));
    }

    /** {@code unit_price} or {@code UNIT_PRICE} as {@code UnitPrice}. */
    static String capitalized(String name) {
        return capitalized(words(isConstant(name) ? name.toLowerCase(Locale.ROOT) : name));
    }

    /** A class keeps its spelling. */
    static String className(String name) {
        return identifier(name) + (NOT_FOR_CLASSES.contains(name) ? "_" : "");
    }

    static boolean isConstant(String name) {
        return name.equals(name.toUpperCase(Locale.ROOT)) && !name.equals(name.toLowerCase(Locale.ROOT));
    }

    private static List<String> words(String name) {
        return Stream.of(name.split("[_.-]", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String capitalized(List<String> words) {
        StringBuilder joined = new StringBuilder();
        for (String word : words) {
            int first = word.codePointAt(0);
            joined.appendCodePoint(Character.toUpperCase(first)).append(word.substring(Character.charCount(first)));
        }
        return joined.toString();
    }

    /** The name, with as many underscores after it as make it new to the set, which then has it. */
    static String unique(String name, Set<String> taken) {
        String free = name;
        while (!taken.add(free)) {
            free += "_";
        }
        return free;
    }
}
