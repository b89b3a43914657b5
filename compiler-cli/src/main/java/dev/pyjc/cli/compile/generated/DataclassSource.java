package dev.pyjc.cli.compile.generated;

import dev.pyjc.cli.compile.generated.ClassOutline.Member;
import dev.pyjc.runtime.bundle.PrecompiledTexts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Spells out, to the letter, the text that {@code dataclasses} executes to make the methods of a class. */
final class DataclassSource {
    private static final String NO_VALUE = "__dataclass_HAS_DEFAULT_FACTORY__";
    private static final String OBJECT = "__dataclass_builtins_object__";
    private static final String SAME_CLASS = "  if other.__class__ is self.__class__:\n   return ";
    private static final String OTHER_CLASS = "\n  return NotImplemented";

    private final ClassOutline outline;
    private final boolean frozen;
    private final List<Member> fields;
    private final Set<String> parameters = new LinkedHashSet<>();
    private final Map<String, String> methods = new LinkedHashMap<>();

    DataclassSource(ClassOutline outline) {
        this.outline = outline;
        this.frozen = outline.option("frozen", false);
        this.fields = outline.members.values().stream()
                .filter(member -> !member.isInitVar())
                .toList();
    }

    String text() {
        if (outline.option("init", true)) {
            addInit();
        }
        if (outline.option("repr", true)) {
            addRepr();
        }
        addComparisons();
        if (frozen) {
            parameters.addAll(List.of("cls", "FrozenInstanceError"));
            addGuard("__setattr__", "assign to", "name,value");
            addGuard("__delattr__", "delete", "name");
        }
        if (outline.option("unsafe_hash", false)
                || (frozen && outline.option("eq", true) && !outline.methods.contains("__hash__"))) {
            add("__hash__", "self", "  return hash(" + tuple("self", Member::isHashed) + ")");
        }
        String names = String.join(",", methods.keySet()) + (methods.isEmpty() ? "" : ",");
        return PrecompiledTexts.DATACLASS + String.join(",", parameters) + "):\n" + String.join("\n", methods.values())
                + "\n return (" + names + ")";
    }

    private void add(String name, String arguments, String body) {
        methods.put(name, " def " + name + "(" + arguments + "):\n" + body);
    }

    /** Joins a pattern once for each chosen field, whose name stands at {@code @}. */
    private String each(Predicate<Member> chosen, String pattern, String separator) {
        return fields.stream()
                .filter(chosen)
                .map(field -> pattern.replace("@", field.name()))
                .collect(Collectors.joining(separator));
    }

    private String tuple(String owner, Predicate<Member> chosen) {
        return "(" + each(chosen, owner + ".@,", "") + ")";
    }

    private void addInit() {
        parameters.addAll(List.of(NO_VALUE, OBJECT));
        String self = outline.members.containsKey("self") ? "__dataclass_self__" : "self";
        List<String> positional = new ArrayList<>(List.of(self));
        List<String> keywordOnly = new ArrayList<>();
        List<String> initVars = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (Member member : outline.members.values()) {
            String name = member.name();
            String fallback = "__dataclass_dflt_" + name + "__";
            String value = initialValue(member, fallback);
            if (value != null && (member.hasDefault() || member.hasFactory())) {
                parameters.add(fallback);
            }
            if (member.isInitVar()) {
                initVars.add(name);
            } else if (value != null) {
                lines.add(
                        frozen
                                ? "  " + OBJECT + ".__setattr__(" + self + ",'" + name + "'," + value + ")"
                                : "  " + self + "." + name + "=" + value);
            }
            if (member.takesPartIn("init")) {
                String suffix = member.hasDefault() ? "=" + fallback : member.hasFactory() ? "=" + NO_VALUE : "";
                (member.keywordOnly() ? keywordOnly : positional).add(name + suffix);
            }
        }
        if (outline.hasPostInit) {
            lines.add("  " + self + ".__post_init__(" + String.join(",", initVars) + ")");
        }
        String arguments =
                String.join(",", positional) + (keywordOnly.isEmpty() ? "" : ",*," + String.join(",", keywordOnly));
        add("__init__", arguments, lines.isEmpty() ? "  pass" : String.join("\n", lines));
    }

    /** Returns what {@code __init__} stores in a field, or null if it leaves the field to the class. */
    private String initialValue(Member member, String fallback) {
        String name = member.name();
        if (member.hasFactory()) {
            return fallback + "()"
                    + (member.takesPartIn("init") ? " if " + name + " is " + NO_VALUE + " else " + name : "");
        } else if (member.takesPartIn("init")) {
            return name;
        }
        return member.hasDefault() && outline.option("slots", false) ? fallback : null;
    }

    private void addRepr() {
        String decorator = "__dataclasses_recursive_repr";
        parameters.add(decorator);
        String shown = each(field -> field.takesPartIn("repr"), "@={self.@!r}", ", ");
        add("__repr__", "self", "  return f\"{self.__class__.__qualname__}(" + shown + ")\"");
        methods.put("__repr__", " @" + decorator + "()\n" + methods.get("__repr__"));
    }

    private void addComparisons() {
        Predicate<Member> compared = field -> field.takesPartIn("compare");
        if (outline.option("eq", true)) {
            String equal = each(compared, "self.@==other.@", " and ");
            add(
                    "__eq__",
                    "self,other",
                    "  if self is other:\n   return True\n" + SAME_CLASS + (equal.isEmpty() ? "True" : equal)
                            + OTHER_CLASS);
        }
        if (outline.option("order", false)) {
            for (String operator : List.of("<", "<=", ">", ">=")) {
                String name =
                        "__" + (operator.startsWith("<") ? "l" : "g") + (operator.endsWith("=") ? "e" : "t") + "__";
                String ordered = tuple("self", compared) + operator + tuple("other", compared);
                add(name, "self,other", SAME_CLASS + ordered + OTHER_CLASS);
            }
        }
    }

    private void addGuard(String name, String verb, String arguments) {
        String named = fields.isEmpty() ? "" : " or name in {" + each(field -> true, "'@'", ", ") + "}";
        add(
                name,
                "self," + arguments,
                "  if type(self) is cls" + named + ":\n   raise FrozenInstanceError(f\"cannot " + verb
                        + " field {name!r}\")\n  super(cls, self)." + name + "(" + arguments.replace(",", ", ") + ")");
    }
}
