package dev.pyjc.cli.typed;

import dev.pyjc.parser.ast.Arg;
import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Unparser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The Java overloads of one Python signature: the whole of it, and one more for each default that is left out. */
final class Overloads {
    /**
     * A Python parameter.
     *
     * @param mark as for {@link JavaMethod.Parameter}
     * @param fallback the source of its default, or null if it is required
     */
    record Slot(String mark, String name, JavaType type, String fallback) {}

    /** Stands for a signature that is not known. */
    static final List<Slot> ANYTHING =
            List.of(new Slot("*", "args", JavaType.OBJECT, null), new Slot("**", "keywords", JavaType.OBJECT, null));

    private Overloads() {}

    /** Reads a function's parameters. With {@code bound}, Python supplies the first. */
    static List<Slot> slots(Arguments arguments, boolean bound, Function<Expr, JavaType> hints) {
        List<Arg> positional = new ArrayList<>(arguments.posonlyargs());
        positional.addAll(arguments.args());
        int firstDefault = positional.size() - arguments.defaults().size();
        List<Slot> slots = new ArrayList<>();
        for (int i = bound ? 1 : 0; i < positional.size(); i++) {
            Arg each = positional.get(i);
            Expr fallback = i < firstDefault ? null : arguments.defaults().get(i - firstDefault);
            slots.add(slot("", each.arg(), hints.apply(each.annotation()), fallback));
        }
        for (int i = 0; i < arguments.kwonlyargs().size(); i++) {
            Arg each = arguments.kwonlyargs().get(i);
            slots.add(slot(
                    "=",
                    each.arg(),
                    hints.apply(each.annotation()),
                    arguments.kwDefaults().get(i)));
        }
        if (arguments.vararg() != null) {
            slots.add(slot(
                    "*",
                    arguments.vararg().arg(),
                    hints.apply(arguments.vararg().annotation()),
                    null));
        }
        if (arguments.kwarg() != null) {
            slots.add(slot(
                    "**", arguments.kwarg().arg(), hints.apply(arguments.kwarg().annotation()), null));
        }
        return slots;
    }

    /** A default of None allows None, whatever the hint says. */
    static Slot slot(String mark, String name, JavaType type, Expr fallback) {
        String text = fallback == null ? null : Unparser.unparse(fallback);
        return new Slot(mark, name, "None".equals(text) ? type.nullable() : type, text);
    }

    /** The overloads, the shortest first, each with the name, result and docstring of the pattern. */
    static List<JavaMethod> of(JavaMethod pattern, List<Slot> slots) {
        List<Slot> kept = new ArrayList<>(slots);
        List<JavaMethod> overloads = new ArrayList<>();
        List<String> defaults = new ArrayList<>();
        overloads.add(overload(pattern, kept, defaults));
        if (kept.removeIf(slot -> slot.mark.equals("**"))) {
            overloads.add(overload(pattern, kept, defaults));
        }
        kept.removeIf(slot -> slot.mark.equals("*"));
        for (int i = kept.size() - 1; i >= 0; i--) {
            if (kept.get(i).fallback != null) {
                Slot dropped = kept.remove(i);
                defaults.add(0, dropped.name + "=" + dropped.fallback);
                overloads.add(overload(pattern, kept, defaults));
            }
        }
        Collections.reverse(overloads);
        return overloads;
    }

    private static JavaMethod overload(JavaMethod pattern, List<Slot> slots, List<String> defaults) {
        Set<String> names = new HashSet<>();
        List<JavaMethod.Parameter> parameters = new ArrayList<>();
        for (Slot slot : slots) {
            JavaType type =
                    switch (slot.mark) {
                        case "*" -> slot.type.array();
                        case "**" ->
                            JavaType.generic(Map.class, "", JavaType.STRING, slot.type)
                                    .withWord(slot.type.word());
                        default -> slot.type;
                    };
            String name = JavaNames.unique(JavaNames.member(slot.name), names);
            parameters.add(new JavaMethod.Parameter(name, slot.mark, slot.name, type));
        }
        return new JavaMethod(
                pattern.name(),
                pattern.action(),
                pattern.isStatic(),
                pattern.place(),
                pattern.pythonName(),
                pattern.result(),
                parameters,
                pattern.doc(),
                defaults.isEmpty() ? pattern.note() : pattern.note() + " Uses " + String.join(", ", defaults) + ".");
    }
}
