package dev.pyjc.cli.typed;

import dev.pyjc.parser.ast.Constants;
import dev.pyjc.parser.ast.Expr;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/**
 * The Java type for a hint.
 *
 * @param name a primitive's keyword, or a class's full name
 * @param dimensions how many array brackets follow
 * @param word how a descriptor spells the conversion
 */
record JavaType(String name, List<JavaType> arguments, int dimensions, String word) {
    static final JavaType VOID = of("void", "void");
    static final JavaType OBJECT = of("java.lang.Object", "object");
    static final JavaType BOOLEAN = of("boolean", "bool");
    static final JavaType LONG = of("long", "int");
    static final JavaType DOUBLE = of("double", "float");
    static final JavaType STRING = of("java.lang.String", "str");

    private static final Map<String, String> BOXES =
            Map.of("boolean", "java.lang.Boolean", "long", "java.lang.Long", "double", "java.lang.Double");
    private static final Map<String, Type> PRIMITIVES = Map.of(
            "void", Type.VOID_TYPE,
            "boolean", Type.BOOLEAN_TYPE,
            "byte", Type.BYTE_TYPE,
            "long", Type.LONG_TYPE,
            "double", Type.DOUBLE_TYPE);

    static JavaType of(String name, String word) {
        return new JavaType(name, List.of(), 0, word);
    }

    static JavaType generic(Class<?> raw, String word, JavaType... arguments) {
        return new JavaType(
                raw.getName(),
                Stream.of(arguments).map(JavaType::boxed).toList(),
                0,
                word + wordsOf(List.of(arguments)));
    }

    static String wordsOf(List<JavaType> types) {
        return types.stream().map(JavaType::word).collect(Collectors.joining(",", "[", "]"));
    }

    /** The type of a literal number, text or truth value; Object for anything else. */
    static JavaType ofLiteral(Expr node) {
        Object value = node == null ? null : Constants.foldLiteral(node);
        if (value instanceof Long || value instanceof Double) {
            return value instanceof Long ? LONG : DOUBLE;
        }
        return value instanceof String ? STRING : value instanceof Boolean ? BOOLEAN : OBJECT;
    }

    boolean isPrimitive() {
        return dimensions == 0 && PRIMITIVES.containsKey(name);
    }

    JavaType boxed() {
        return isPrimitive() ? of(BOXES.get(name), word) : this;
    }

    JavaType nullable() {
        return equals(OBJECT) || word.endsWith("?") ? this : boxed().withWord(word + "?");
    }

    JavaType withWord(String other) {
        return new JavaType(name, arguments, dimensions, other);
    }

    JavaType array() {
        return new JavaType(name, arguments, dimensions + 1, word);
    }

    Type erased() {
        String element = PRIMITIVES.containsKey(name)
                ? PRIMITIVES.get(name).getDescriptor()
                : "L" + name.replace('.', '/') + ";";
        return Type.getType("[".repeat(dimensions) + element);
    }

    /** The type as a class file's generic signature has it. */
    String signature() {
        String descriptor = erased().getDescriptor();
        return arguments.isEmpty()
                ? descriptor
                : descriptor.substring(0, descriptor.length() - 1)
                        + arguments.stream().map(JavaType::signature).collect(Collectors.joining("", "<", ">;"));
    }
}
