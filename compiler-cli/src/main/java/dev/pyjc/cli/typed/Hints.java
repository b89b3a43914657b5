package dev.pyjc.cli.typed;

import dev.pyjc.api.PythonFunction;
import dev.pyjc.parser.Parser;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Operator;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Source;
import dev.pyjc.parser.source.SyntaxException;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Maps type hints to Java types. A hint without a usual Java type is Object. */
final class Hints {
    private static final Map<String, JavaType> PLAIN = Map.ofEntries(
            Map.entry("bool", JavaType.BOOLEAN),
            Map.entry("int", JavaType.LONG),
            Map.entry("float", JavaType.DOUBLE),
            Map.entry("str", JavaType.STRING),
            Map.entry("LiteralString", JavaType.STRING),
            Map.entry("bytes", JavaType.of("byte", "bytes").array()),
            Map.entry("Decimal", JavaType.of("java.math.BigDecimal", "Decimal")),
            Map.entry("date", JavaType.of("java.time.LocalDate", "date")),
            Map.entry("time", JavaType.of("java.time.LocalTime", "time")),
            Map.entry("datetime", JavaType.of("java.time.LocalDateTime", "datetime")),
            Map.entry("timedelta", JavaType.of("java.time.Duration", "timedelta")),
            Map.entry("NoReturn", JavaType.VOID),
            Map.entry("Never", JavaType.VOID),
            Map.entry("TypeGuard", JavaType.BOOLEAN),
            Map.entry("TypeIs", JavaType.BOOLEAN));
    private static final JavaType AWARE = JavaType.of("java.time.OffsetDateTime", "aware");

    private final ModuleIndex index;
    private final Function<PythonClass, JavaType> classes;

    /** The aliases being expanded, since one may refer to itself. */
    private final Set<Expr> expanding = Collections.newSetFromMap(new IdentityHashMap<>());

    Hints(ModuleIndex index, Function<PythonClass, JavaType> classes) {
        this.index = index;
        this.classes = classes;
    }

    /** The type of a value. The hint may be null; {@code self} is the class that Self means, or null. */
    JavaType value(Definitions scope, Expr hint, PythonClass self) {
        JavaType type = result(scope, hint, self);
        return type.equals(JavaType.VOID) ? JavaType.OBJECT : type;
    }

    /** As {@link #value}, but None is void. */
    JavaType result(Definitions scope, Expr written, PythonClass self) {
        Expr hint = unquoted(written);
        if (hint instanceof Expr.Constant constant) {
            return constant.value() == Singleton.NONE ? JavaType.VOID : JavaType.OBJECT;
        } else if (hint instanceof Expr.BinOp union && union.op() == Operator.BIT_OR) {
            return union(scope, List.of(union.left(), union.right()), self);
        } else if (hint instanceof Expr.Call call) {
            boolean newType =
                    index.headName(scope, call).equals("NewType") && call.args().size() == 2;
            return newType ? value(scope, call.args().get(1), self) : JavaType.OBJECT;
        }
        Definition head = index.resolve(scope, ModuleIndex.head(hint));
        if (head instanceof PythonClass type) {
            return classes.apply(type);
        } else if (head instanceof Definition.Variable alias && expanding.add(alias.value())) {
            try {
                return result(alias.scope(), alias.value(), self);
            } finally {
                expanding.remove(alias.value());
            }
        }
        return external(scope, index.headName(scope, hint), argumentsOf(hint), self);
    }

    /** A hint that is written as a string, parsed; any other as it is. */
    static Expr unquoted(Expr hint) {
        String text = Definitions.textOf(hint);
        if (text == null) {
            return hint;
        }
        try {
            ParseOptions options = ParseOptions.defaults().withMode(ParseOptions.Mode.EVAL);
            return ((Mod.Expression) Parser.parse(Source.of("(" + text + ")", "<hint>"), options)).body();
        } catch (SyntaxException prose) {
            return hint;
        }
    }

    private static List<Expr> argumentsOf(Expr hint) {
        if (!(hint instanceof Expr.Subscript item)) {
            return List.of();
        }
        return item.slice() instanceof Expr.TupleDisplay several ? several.elts() : List.of(item.slice());
    }

    private JavaType external(Definitions scope, String name, List<Expr> arguments, PythonClass self) {
        Function<Integer, JavaType> argument =
                position -> position < arguments.size() ? value(scope, arguments.get(position), self) : JavaType.OBJECT;
        return switch (name) {
            case "list", "List", "Sequence" -> JavaType.generic(List.class, "list", argument.apply(0));
            case "set", "Set", "AbstractSet" -> JavaType.generic(Set.class, "set", argument.apply(0));
            case "frozenset", "FrozenSet" -> JavaType.generic(Set.class, "frozenset", argument.apply(0));
            case "dict", "Dict", "Mapping" -> JavaType.generic(Map.class, "dict", argument.apply(0), argument.apply(1));
            case "Iterator", "Generator" -> JavaType.generic(Iterator.class, "Iterator", argument.apply(0));
            case "Iterable" -> JavaType.generic(Iterable.class, "Iterable", argument.apply(0));
            case "Optional" -> argument.apply(0).nullable();
            case "Union" -> union(scope, arguments, self);
            case "Final", "ClassVar", "InitVar" -> argument.apply(0);
            case "Annotated" -> annotated(argument.apply(0), arguments);
            case "Callable" -> callable(scope, arguments, self);
            case "Self" -> self == null ? JavaType.OBJECT : classes.apply(self);
            default -> PLAIN.getOrDefault(name, JavaType.OBJECT);
        };
    }

    private static JavaType annotated(JavaType type, List<Expr> arguments) {
        boolean aware = arguments.stream().map(Definitions::textOf).anyMatch("aware"::equals);
        if (!aware || !type.name().equals(PLAIN.get("datetime").name())) {
            return type;
        }
        return type.word().endsWith("?") ? AWARE.nullable() : AWARE;
    }

    private JavaType union(Definitions scope, List<Expr> choices, PythonClass self) {
        Set<JavaType> types = new HashSet<>();
        choices.forEach(choice -> types.add(result(scope, choice, self)));
        boolean optional = types.remove(JavaType.VOID);
        JavaType only = types.size() == 1 ? types.iterator().next() : JavaType.OBJECT;
        return optional ? only.nullable() : only;
    }

    private JavaType callable(Definitions scope, List<Expr> arguments, PythonClass self) {
        boolean complete = arguments.size() == 2;
        JavaType result = complete ? result(scope, arguments.get(1), self) : JavaType.OBJECT;
        List<Expr> listed = complete && arguments.get(0) instanceof Expr.ListDisplay list ? list.elts() : null;
        List<JavaType> parameters = listed == null
                ? List.of()
                : listed.stream()
                        .map(parameter -> value(scope, parameter, self))
                        .toList();
        boolean consumes = result.equals(JavaType.VOID);
        boolean tests = result.equals(JavaType.BOOLEAN) && !parameters.isEmpty();
        String kind = consumes ? "Consumer" : tests ? "Predicate" : "Function";
        String name =
                switch (listed == null ? -1 : listed.size()) {
                    case 0 -> consumes ? "java.lang.Runnable" : "java.util.function.Supplier";
                    case 1 -> "java.util.function." + kind;
                    case 2 -> "java.util.function.Bi" + kind;
                    default -> PythonFunction.class.getName();
                };
        List<JavaType> javaArguments = Stream.concat(
                        parameters.stream(), consumes || tests ? Stream.empty() : Stream.of(result))
                .filter(argument -> name.startsWith("java."))
                .map(JavaType::boxed)
                .toList();
        String words = JavaType.wordsOf(
                Stream.concat(Stream.of(result), parameters.stream()).toList());
        return new JavaType(name, javaArguments, 0, name.substring(name.lastIndexOf('.') + 1) + words);
    }

    /** Whether a variable only names a type. */
    boolean isTypeDefinition(Definition.Variable variable) {
        Definitions scope = variable.scope();
        if (variable.isAlias() || variable.hint() != null) {
            return variable.isAlias()
                    || index.externalName(scope, variable.hint()).equals("TypeAlias");
        }
        Expr value = variable.value();
        if (value instanceof Expr.Call) {
            return index.headName(scope, value).matches("NewType|TypeVar|TypeVarTuple|ParamSpec");
        }
        while (value instanceof Expr.BinOp union && union.op() == Operator.BIT_OR) {
            value = union.left();
        }
        String head = index.headName(scope, value);
        return PLAIN.containsKey(head)
                || head.matches("(?i)list|dict|set|frozenset|tuple|Callable|Optional|Union|Literal|Annotated|Iterator"
                        + "|Iterable|Sequence|Mapping");
    }
}
