package dev.pyjc.stdlib.ast;

import dev.pyjc.parser.ast.Alias;
import dev.pyjc.parser.ast.Arg;
import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.CompKind;
import dev.pyjc.parser.ast.Comparison;
import dev.pyjc.parser.ast.Comprehension;
import dev.pyjc.parser.ast.ExceptHandler;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Keyword;
import dev.pyjc.parser.ast.MatchCase;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Operator;
import dev.pyjc.parser.ast.Pattern;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TypeIgnore;
import dev.pyjc.parser.ast.TypeParam;
import dev.pyjc.parser.ast.UnaryOperator;
import dev.pyjc.parser.ast.WithItem;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one concrete class of the {@code ast} module maps to a record of the parser. Fields match components by name.
 * Where several classes share a record, one further component, the variant, tells them apart.
 */
final class RecordForm {
    private static final Map<String, Class<?>> RECORDS = recordsByName();

    final NodeKind kind;
    final Class<?> record;

    /** The value of the component that tells this class from the others of its record, or null. */
    final Object variant;

    private final RecordComponent[] components;
    private final java.lang.reflect.Constructor<?> constructor;

    /** The component for each field. */
    private final int[] places;

    RecordForm(NodeKind kind) {
        this.kind = kind;
        variant = variantOf(kind.name);
        record = variant instanceof CompKind
                ? Expr.Comp.class
                : variant instanceof TypeParam.Kind ? TypeParam.class : RECORDS.get(recordName(kind.name));
        components = record.getRecordComponents();
        constructor = record.getConstructors()[0];
        List<String> names =
                Stream.of(components).map(part -> fold(part.getName())).toList();
        places = kind.fields.stream()
                .mapToInt(field -> names.indexOf(componentName(field)))
                .toArray();
    }

    private static Map<String, Class<?>> recordsByName() {
        Stream<Class<?>> cases = Stream.of(Mod.class, Stmt.class, Expr.class, Pattern.class)
                .flatMap(family -> Stream.of(family.getPermittedSubclasses()));
        Stream<Class<?>> others = Stream.of(
                Alias.class,
                Arg.class,
                Arguments.class,
                Comprehension.class,
                ExceptHandler.class,
                Keyword.class,
                MatchCase.class,
                TypeIgnore.class,
                WithItem.class);
        return Stream.concat(cases, others).collect(Collectors.toMap(type -> fold(type.getSimpleName()), type -> type));
    }

    /** Makes the snake-case and camel-case spellings of a name equal. */
    private static String fold(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    private static String recordName(String name) {
        return fold(
                switch (name) {
                    case "Dict", "Set", "List", "Tuple" -> name + "Display";
                    case "Expr" -> "ExprStmt";
                    case "TryStar" -> "Try";
                    default -> name.replace("Async", "");
                });
    }

    private static Object variantOf(String name) {
        return switch (name) {
            case "FunctionDef", "For", "With", "Try" -> Boolean.FALSE;
            case "AsyncFunctionDef", "AsyncFor", "AsyncWith", "TryStar" -> Boolean.TRUE;
            case "ListComp" -> CompKind.LIST;
            case "SetComp" -> CompKind.SET;
            case "DictComp" -> CompKind.DICT;
            case "GeneratorExp" -> CompKind.GENERATOR;
            case "TypeVar" -> TypeParam.Kind.TYPE_VAR;
            case "ParamSpec" -> TypeParam.Kind.PARAM_SPEC;
            case "TypeVarTuple" -> TypeParam.Kind.TYPE_VAR_TUPLE;
            default -> null;
        };
    }

    private String componentName(NodeField field) {
        String name = fold(field.name().toString());
        return field.type().equals("boolop") ? "isand" : variant == CompKind.DICT && name.equals("key") ? "elt" : name;
    }

    /** Returns the parser's values for a family of operators or contexts, in the order of its cases. */
    static List<?> symbolsOf(String family) {
        return switch (family) {
            case "boolop" -> List.of(true, false);
            case "operator" -> List.of(Operator.values());
            case "unaryop" -> List.of(UnaryOperator.values());
            case "cmpop" -> List.of(Comparison.values());
            default -> List.of(ExprContext.values());
        };
    }

    /** Tells whether an instance of the record belongs to this class. */
    boolean describes(Object node) {
        return variant == null || variant.equals(component(node, 1));
    }

    Object field(Object node, int index) {
        return component(node, places[index]);
    }

    private Object component(Object node, int index) {
        try {
            return components[index].getAccessor().invoke(node);
        } catch (ReflectiveOperationException failure) {
            throw unexpected(failure);
        }
    }

    /** Makes a record from the values of the fields; the span is null for a node that has none. */
    Object construct(Span span, Object[] fields) {
        Object[] arguments = new Object[components.length];
        arguments[0] = span;
        if (variant != null) {
            arguments[1] = variant;
        }
        for (int i = 0; i < fields.length; i++) {
            boolean flag = components[places[i]].getType() == boolean.class && fields[i] instanceof Integer;
            arguments[places[i]] = flag ? (Object) !fields[i].equals(0) : fields[i];
        }
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException failure) {
            throw unexpected(failure);
        }
    }

    private PyError unexpected(ReflectiveOperationException failure) {
        return Errors.fromJava(failure.getCause() == null ? failure : failure.getCause());
    }
}
