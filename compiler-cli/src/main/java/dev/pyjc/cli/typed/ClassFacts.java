package dev.pyjc.cli.typed;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Keyword;
import dev.pyjc.parser.ast.Unparser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What kind of class a {@code class} statement makes, judged by its bases and decorators. */
final class ClassFacts {
    private static final Set<String> ENUMS = Set.of("Enum", "IntEnum", "StrEnum", "ReprEnum");
    private static final Set<String> FLAGS = Set.of("Flag", "IntFlag");
    private static final Set<String> HARMLESS =
            Set.of("object", "Generic", "ABC", "Protocol", "final", "total_ordering", "dataclass", "NamedTuple");

    private final ModuleIndex index;

    ClassFacts(ModuleIndex index) {
        this.index = index;
    }

    /** The bases that are part of the library. */
    List<PythonClass> bases(PythonClass type) {
        List<PythonClass> bases = new ArrayList<>();
        for (Expr base : type.node.bases()) {
            if (index.resolve(type.outer, ModuleIndex.head(base)) instanceof PythonClass known && known != type) {
                bases.add(known);
            }
        }
        return bases;
    }

    /** The class and its ancestors in the library, each before its own bases. */
    List<PythonClass> ancestry(PythonClass type) {
        Deque<PythonClass> order = new ArrayDeque<>();
        climb(type, new HashSet<>(), order);
        return List.copyOf(order);
    }

    private void climb(PythonClass type, Set<PythonClass> visited, Deque<PythonClass> order) {
        if (visited.add(type)) {
            List<PythonClass> bases = bases(type);
            Collections.reverse(bases);
            bases.forEach(base -> climb(base, visited, order));
            order.addFirst(type);
        }
    }

    private Stream<String> ownExternalBases(PythonClass type) {
        return type.node.bases().stream().map(base -> index.headName(type.outer, base));
    }

    private boolean descendsFrom(PythonClass type, Set<String> names) {
        return ancestry(type).stream().flatMap(this::ownExternalBases).anyMatch(names::contains);
    }

    /** A flag is no enum to Java, since its members combine. */
    boolean isEnum(PythonClass type) {
        return descendsFrom(type, ENUMS) && !isFlag(type);
    }

    boolean isFlag(PythonClass type) {
        return descendsFrom(type, FLAGS);
    }

    boolean isNamedTuple(PythonClass type) {
        return ownExternalBases(type).anyMatch("NamedTuple"::equals);
    }

    /** A protocol or a TypedDict has no instances of its own, and neither has an enum without members. */
    boolean hasJavaClass(PythonClass type) {
        return ownExternalBases(type).noneMatch("Protocol"::equals)
                && !descendsFrom(type, Set.of("TypedDict"))
                && !(isEnum(type) && enumMembers(type).isEmpty());
    }

    /** Whether a base or a decorator from elsewhere may give the class a constructor. */
    boolean hasUnknownConstructor(PythonClass type) {
        return ancestry(type).stream().anyMatch(ancestor -> Stream.concat(
                        ancestor.node.bases().stream(), ancestor.node.decoratorList().stream())
                .anyMatch(part -> !(index.resolve(ancestor.outer, ModuleIndex.head(part)) instanceof PythonClass)
                        && !HARMLESS.contains(index.headName(ancestor.outer, part))));
    }

    /** The {@code dataclass} decorator of a class, or null. */
    Expr dataclass(PythonClass type) {
        return type.node.decoratorList().stream()
                .filter(decorator -> index.headName(type.outer, decorator).equals("dataclass"))
                .findAny()
                .orElse(null);
    }

    /** The argument that a call gives by a keyword, or null; also null if the expression is no call. */
    static Expr keyword(Expr node, String name) {
        List<Keyword> keywords = node instanceof Expr.Call call ? call.keywords() : List.of();
        return keywords.stream()
                .filter(keyword -> name.equals(keyword.arg()))
                .map(Keyword::value)
                .findAny()
                .orElse(null);
    }

    /** The truth of a literal keyword argument, or the fallback. */
    static boolean flag(Expr node, String name, boolean fallback) {
        return keyword(node, name) instanceof Expr.Constant given ? Boolean.TRUE.equals(given.value()) : fallback;
    }

    boolean isFrozen(PythonClass type) {
        return ancestry(type).stream()
                .anyMatch(ancestor -> isNamedTuple(ancestor) || flag(dataclass(ancestor), "frozen", false));
    }

    /** The members of an enum in order, without the aliases that repeat a value or name another member. */
    Map<String, Expr> enumMembers(PythonClass type) {
        Map<String, Expr> members = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        type.members.byName.forEach((name, definition) -> {
            if (!name.matches("__.*|_.*_")
                    && definition instanceof Definition.Variable variable
                    && variable.value() != null) {
                String maker =
                        variable.value() instanceof Expr.Call ? index.headName(type.outer, variable.value()) : "";
                boolean isValue = !maker.matches("nonmember|property|staticmethod|classmethod")
                        && !(variable.value() instanceof Expr.Lambda);
                if (isValue
                        && (variable.value() instanceof Expr.Call || seen.add(Unparser.unparse(variable.value())))) {
                    members.put(name, variable.value());
                }
                seen.add(name);
            }
        });
        return members;
    }

    /** The type of an enum's values, if the literals agree on one. */
    JavaType enumValueType(PythonClass type) {
        boolean transformed = descendsFrom(type, Set.of("float"))
                || ancestry(type).stream()
                        .flatMap(ancestor -> ancestor.members.byName.keySet().stream())
                        .anyMatch(name -> name.equals("__new__") || name.equals("_generate_next_value_"));
        if (transformed) {
            return JavaType.OBJECT;
        } else if (descendsFrom(type, Set.of("StrEnum", "str"))) {
            return JavaType.STRING;
        }
        Set<JavaType> types = new HashSet<>();
        for (Expr value : enumMembers(type).values()) {
            types.add(index.headName(type.outer, value).equals("auto") ? JavaType.LONG : JavaType.ofLiteral(value));
        }
        return types.size() == 1 ? types.iterator().next() : JavaType.OBJECT;
    }
}
