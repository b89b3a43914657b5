package dev.pyjc.cli.typed;

import dev.pyjc.parser.ast.Constants;
import dev.pyjc.parser.ast.Stmt;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Adds the methods for functions and variables to a typed class. */
final class MemberPlanner {
    private static final int LONGEST_CONSTANT = 10_000;
    private static final Map<String, String> SPECIAL = Map.ofEntries(
            Map.entry("__iter__", "iterator"),
            Map.entry("__len__", "size"),
            Map.entry("__call__", "call"),
            Map.entry("__getitem__", "get"),
            Map.entry("__setitem__", "set"),
            Map.entry("__contains__", "contains"),
            Map.entry("__add__", "add"),
            Map.entry("__sub__", "subtract"),
            Map.entry("__mul__", "multiply"),
            Map.entry("__truediv__", "divide"),
            Map.entry("__neg__", "negate"));

    private final ModuleIndex index;
    private final Hints hints;
    private final JavaClass target;
    private final String place;

    /** The class whose members these are, or null for a module. */
    private final PythonClass self;

    MemberPlanner(ModuleIndex index, Hints hints, JavaClass target, String place, PythonClass self) {
        this.index = index;
        this.hints = hints;
        this.target = target;
        this.place = place;
        this.self = self;
    }

    static boolean isSpecial(String name) {
        return SPECIAL.containsKey(name);
    }

    Set<String> decorators(Definition.Routine routine) {
        return routine.node().decoratorList().stream()
                .map(decorator -> index.headName(routine.scope(), decorator))
                .collect(Collectors.toSet());
    }

    boolean isProperty(Definition.Routine routine) {
        return self != null && !Collections.disjoint(decorators(routine), Set.of("property", "cached_property"));
    }

    List<Overloads.Slot> slots(Definition.Routine routine, boolean bound) {
        return Overloads.slots(routine.node().args(), bound, hint -> hints.value(routine.scope(), hint, self));
    }

    void addFunction(String name, Definition.Routine routine) {
        Stmt.FunctionDef node = routine.node();
        Set<String> decorators = decorators(routine);
        String doc = Definitions.docOf(node.body());
        if (isProperty(routine)) {
            JavaType type = hints.value(routine.scope(), node.returns(), self);
            addAccessors(name, type, false, routine.hasSetter(), doc);
            return;
        }
        boolean makesOther = decorators.contains("contextmanager") || decorators.contains("asynccontextmanager");
        boolean awaited = node.isAsync() && !makesOther && !Yields.in(node);
        JavaType result = makesOther || (node.isAsync() && !awaited)
                ? JavaType.OBJECT
                : resultOf(name, hints.result(routine.scope(), node.returns(), self));
        boolean bound = self != null && !decorators.contains("staticmethod");
        JavaMethod pattern = new JavaMethod(
                SPECIAL.getOrDefault(name, JavaNames.member(name)),
                awaited ? "await" : "call",
                !bound || decorators.contains("classmethod"),
                place,
                name,
                result,
                List.of(),
                doc,
                "Calls " + title(name) + (awaited ? " in an event loop of its own, and waits for the result." : "."));
        Overloads.of(pattern, slots(routine, bound)).forEach(target::add);
    }

    /** Python fixes the results of some special methods, so they need no hint. */
    private static JavaType resultOf(String name, JavaType hinted) {
        return switch (name) {
            case "__len__" -> JavaType.LONG;
            case "__setitem__" -> JavaType.VOID;
            case "__iter__" ->
                hinted.word().startsWith("Iterator[")
                        ? hinted
                        : JavaType.generic(Iterator.class, "Iterator", JavaType.OBJECT);
            default -> hinted;
        };
    }

    private String title(String name) {
        return place.replace(':', '.') + "." + name;
    }

    /** The name of the qualifier that a variable's hint starts with, such as Final; otherwise some other text. */
    String qualifier(Definition.Variable variable) {
        return index.headName(variable.scope(), Hints.unquoted(variable.hint()));
    }

    void addVariable(String name, Definition.Variable variable, boolean isStatic, boolean mayChange) {
        boolean constant = JavaNames.isConstant(name) || qualifier(variable).equals("Final");
        JavaType type = hints.value(variable.scope(), variable.hint(), self);
        Pattern rebinding = Pattern.compile("\\bglobal\\b.*\\b" + Pattern.quote(name) + "\\b");
        if (constant
                && isStatic
                && variable.fixed()
                && !rebinding.matcher(variable.scope().module.text()).find()) {
            boolean bare = variable.hint() == null
                    || index.externalName(variable.scope(), variable.hint()).equals("Final");
            type = bare ? JavaType.ofLiteral(variable.value()) : type;
            addConstant(name, type, variable);
        }
        addAccessors(name, type, isStatic, mayChange && !constant, variable.doc());
    }

    private void addConstant(String name, JavaType type, Definition.Variable variable) {
        JavaType literal = JavaType.ofLiteral(variable.value());
        boolean widens = type.equals(JavaType.DOUBLE) && literal.equals(JavaType.LONG);
        if (literal.equals(JavaType.OBJECT) || !(widens || literal.equals(type))) {
            return;
        }
        Object value = Constants.foldLiteral(variable.value());
        if (value.toString().length() <= LONGEST_CONSTANT) {
            target.constants.add(new JavaClass.Constant(
                    JavaNames.unique(JavaNames.identifier(name), target.fieldNames),
                    type,
                    widens ? (Object) ((Long) value).doubleValue() : value,
                    variable.doc().isEmpty() ? "The value of " + title(name) + "." : variable.doc()));
        }
    }

    void addAccessors(String name, JavaType type, boolean isStatic, boolean settable, String doc) {
        boolean truth = type.equals(JavaType.BOOLEAN);
        String stem = JavaNames.capitalized(truth ? name.replaceFirst("^is_(?=.)", "") : name);
        target.add(new JavaMethod(
                JavaNames.identifier((truth ? "is" : "get") + stem),
                "get",
                isStatic,
                place,
                name,
                type,
                List.of(),
                doc,
                "Reads " + title(name) + "."));
        if (settable) {
            target.add(new JavaMethod(
                    JavaNames.identifier("set" + stem),
                    "set",
                    isStatic,
                    place,
                    name,
                    JavaType.VOID,
                    List.of(new JavaMethod.Parameter("value", "", "value", type)),
                    "",
                    "Assigns " + title(name) + "."));
        }
    }
}
