package dev.pyjc.cli.typed;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Stmt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;

/** Fills the typed class of one Python class with its constructors, methods and accessors, inherited ones included. */
final class ClassPlanner {
    private final ModuleIndex index;
    private final ClassFacts facts;
    private final Hints hints;
    private final PythonClass type;
    private final JavaClass target;
    private final MemberPlanner planner;

    /** The class and its ancestors, the furthest first. */
    private final List<PythonClass> ancestors;

    private final Map<String, Definition> members = new LinkedHashMap<>();

    ClassPlanner(ModuleIndex index, Hints hints, PythonClass type, JavaClass target) {
        this.index = index;
        this.facts = new ClassFacts(index);
        this.hints = hints;
        this.type = type;
        this.target = target;
        this.planner = new MemberPlanner(index, hints, target, type.place(), type);
        this.ancestors = new ArrayList<>(facts.ancestry(type));
        Collections.reverse(ancestors);
        ancestors.forEach(ancestor -> ancestor.members.byName.forEach(this::inherit));
    }

    /** A subclass that only gives a variable another value keeps its hint. */
    private void inherit(String name, Definition definition) {
        boolean keepsHint = definition instanceof Definition.Variable variable
                && variable.hint() == null
                && !JavaNames.isConstant(name)
                && members.get(name) instanceof Definition.Variable earlier
                && earlier.hint() != null;
        if (!keepsHint) {
            members.put(name, definition);
        }
    }

    void plan() {
        target.doc = type.members.doc;
        if (target.kind == JavaClass.Kind.ENUM) {
            addEnumMembers();
        } else {
            addConstructors();
        }
        // Methods come first, so that it is an accessor whose name gives way.
        addRoutines((name, routine) -> !name.startsWith("_") && !planner.isProperty(routine));
        addRoutines((name, routine) ->
                MemberPlanner.isSpecial(name) || (!name.startsWith("_") && planner.isProperty(routine)));
        addVariables();
        addInterfaces();
    }

    private void addRoutines(BiPredicate<String, Definition.Routine> wanted) {
        members.forEach((name, definition) -> {
            if (definition instanceof Definition.Routine routine && wanted.test(name, routine)) {
                planner.addFunction(name, routine);
            }
        });
    }

    private void addEnumMembers() {
        for (String name : facts.enumMembers(type).keySet()) {
            String javaName = JavaNames.unique(JavaNames.identifier(name), target.fieldNames);
            target.members.add(
                    new JavaClass.Member(javaName, name, ((Definition.Variable) members.remove(name)).doc()));
        }
        if (!members.containsKey("value")) {
            planner.addAccessors("value", facts.enumValueType(type), false, false, "");
        }
    }

    private void addConstructors() {
        boolean isAbstract = members.values().stream()
                .anyMatch(member -> member instanceof Definition.Routine routine
                        && planner.decorators(routine).contains("abstractmethod"));
        if (isAbstract && ancestors.stream().anyMatch(this::enforcesAbstract)) {
            return;
        }
        String doc = members.get("__init__") instanceof Definition.Routine init
                ? Definitions.docOf(init.node().body())
                : "";
        String note = "Creates a " + type.place().replace(':', '.') + ".";
        JavaMethod pattern =
                new JavaMethod("<init>", "new", false, type.place(), "__init__", JavaType.VOID, List.of(), doc, note);
        Overloads.of(pattern, constructorSlots()).forEach(target::add);
    }

    private boolean enforcesAbstract(PythonClass ancestor) {
        return !ancestor.node.keywords().isEmpty()
                || ancestor.node.bases().stream()
                        .anyMatch(base -> index.headName(ancestor.outer, base).equals("ABC"));
    }

    private List<Overloads.Slot> constructorSlots() {
        if (facts.isFlag(type)) {
            return List.of(new Overloads.Slot("", "value", JavaType.LONG, null));
        }
        for (PythonClass ancestor : facts.ancestry(type)) {
            Expr dataclass = facts.dataclass(ancestor);
            if (ancestor.members.byName.get("__init__") instanceof Definition.Routine init) {
                return planner.slots(init, true);
            } else if (facts.isNamedTuple(ancestor)
                    || (dataclass != null && ClassFacts.flag(dataclass, "init", true))) {
                return fieldSlots(ancestor);
            }
        }
        if (members.get("__new__") instanceof Definition.Routine maker) {
            return planner.slots(maker, true);
        }
        return facts.hasUnknownConstructor(type) ? Overloads.ANYTHING : List.of();
    }

    /** The parameters that a dataclass or a named tuple gets from its fields. */
    private List<Overloads.Slot> fieldSlots(PythonClass maker) {
        Map<String, Overloads.Slot> fields = new LinkedHashMap<>();
        for (PythonClass ancestor : ancestors) {
            boolean hasFields = facts.dataclass(ancestor) != null || facts.isNamedTuple(ancestor);
            if (hasFields && facts.ancestry(maker).contains(ancestor)) {
                addFields(ancestor, fields);
            }
        }
        return fields.values().stream()
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(Overloads.Slot::mark))
                .toList();
    }

    /** A field that the constructor does not take maps to null. */
    private void addFields(PythonClass owner, Map<String, Overloads.Slot> fields) {
        boolean byKeyword = ClassFacts.flag(facts.dataclass(owner), "kw_only", false);
        for (Stmt statement : owner.node.body()) {
            if (!(statement instanceof Stmt.AnnAssign field) || !(field.target() instanceof Expr.Name name)) {
                continue;
            }
            String qualifier = index.headName(owner.members, Hints.unquoted(field.annotation()));
            byKeyword |= qualifier.equals("KW_ONLY");
            if (qualifier.equals("KW_ONLY") || qualifier.equals("ClassVar")) {
                continue;
            }
            Expr options = index.headName(owner.members, field.value()).equals("field") ? field.value() : null;
            Expr fallback = options == null ? field.value() : ClassFacts.keyword(options, "default");
            Expr factory = ClassFacts.keyword(options, "default_factory");
            Overloads.Slot slot = Overloads.slot(
                    ClassFacts.flag(options, "kw_only", byKeyword) ? "=" : "",
                    name.id(),
                    hints.value(owner.members, field.annotation(), type),
                    factory == null ? fallback : new Expr.Call(factory.span(), factory, List.of(), List.of()));
            fields.put(name.id(), ClassFacts.flag(options, "init", true) ? slot : null);
        }
    }

    private void addVariables() {
        Map<String, Definition.Variable> ofInstances = new LinkedHashMap<>();
        ancestors.forEach(ancestor -> InstanceAttributes.collect(ancestor, ofInstances));
        boolean enumerated = target.kind == JavaClass.Kind.ENUM || facts.isFlag(type);
        boolean mayChange = !enumerated && !facts.isFrozen(type);
        members.forEach((name, definition) -> {
            Definition.Variable assigned = ofInstances.remove(name);
            if (name.startsWith("_") || !(definition instanceof Definition.Variable variable)) {
                return;
            }
            String qualifier = planner.qualifier(variable);
            if (enumerated && variable.value() != null) {
                boolean isMember = !(variable.value() instanceof Expr.Call) || facts.isFlag(type);
                planner.addAccessors(name, isMember ? target.type : JavaType.OBJECT, true, false, variable.doc());
            } else if (!qualifier.matches("InitVar|KW_ONLY") && !hints.isTypeDefinition(variable)) {
                boolean shared = qualifier.equals("ClassVar")
                        || (JavaNames.isConstant(name)
                                && assigned == null
                                && variable.value() != null
                                && (variable.hint() == null || facts.dataclass(variable.scope().owner) == null));
                planner.addVariable(
                        name,
                        variable.hint() == null && assigned != null ? assigned : variable,
                        shared,
                        shared || mayChange);
            }
        });
        ofInstances.forEach((name, variable) -> planner.addVariable(name, variable, false, mayChange));
        if (facts.isFlag(type)) {
            planner.addAccessors("value", JavaType.LONG, false, false, "");
        }
    }

    private void addInterfaces() {
        JavaMethod iterator = introduced("iterator()");
        if (iterator != null && iterator.pythonName().equals("__iter__")) {
            target.interfaces.add(JavaType.generic(
                    Iterable.class, "", iterator.result().arguments().get(0)));
        }
        JavaMethod close = introduced("close()");
        if (close != null && close.result().equals(JavaType.VOID)) {
            target.interfaces.add(JavaType.of(AutoCloseable.class.getName(), ""));
        }
    }

    /** The instance method with a key, if no superclass has one; otherwise null. */
    private JavaMethod introduced(String key) {
        JavaMethod method = target.find(key);
        boolean inherited = target.parent != null && target.parent.find(key) != null;
        return method == null || inherited || method.isStatic() ? null : method;
    }
}
