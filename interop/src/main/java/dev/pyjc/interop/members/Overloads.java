package dev.pyjc.interop.members;

import dev.pyjc.interop.subclass.Peer;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaTypes;
import dev.pyjc.interop.values.Converter;
import dev.pyjc.interop.values.Primitive;
import dev.pyjc.interop.values.Ranking;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The overloads of one name. It chooses among them by {@link Ranking}, once per combination of argument kinds. */
final class Overloads {
    /** The kind of an argument that every overload takes as Object. */
    static final Object ANYTHING = new Object();

    private static final int MAX_PLANS = 32;
    private static final Set<Class<?>> NARROW =
            Set.of(byte.class, short.class, char.class, Byte.class, Short.class, Character.class);

    /** Such as {@code Math.abs}. */
    final String title;

    final List<Candidate> candidates;
    /** Whether the choice can depend on an int fitting a byte or a short, or on a str having one character. */
    final boolean isFine;

    /** The chains of hot overloads, by count of arguments. They do not serve the instances of Python subclasses. */
    Invoker hot0 = Invoker.NONE;

    Invoker hot1 = Invoker.NONE;
    Invoker hot2 = Invoker.NONE;
    Invoker hot3 = Invoker.NONE;

    private final boolean takesArrays;

    /** A bit for each of the first positions where some overload is particular, in groups by count of arguments. */
    private final int particular;

    private Plan plans;
    private int planCount;

    Overloads(String title, List<Candidate> candidates) {
        this.title = title;
        this.candidates = candidates;
        boolean arrays = false;
        boolean narrow = false;
        int bits = 0;
        for (Candidate candidate : candidates) {
            int count = candidate.parameters.length;
            for (int i = 0; i < count; i++) {
                Class<?> type = candidate.parameters[i].javaClass;
                arrays |= type.isArray();
                narrow |= NARROW.contains(
                        type.isArray() && candidate.member.isVarArgs() ? type.getComponentType() : type);
                bits |= candidate.member.isVarArgs()
                        ? -1
                        : type != Object.class && count <= Invoker.MAX_ARGUMENTS ? bit(count, i) : 0;
            }
        }
        takesArrays = arrays;
        isFine = narrow;
        particular = bits;
    }

    private static int bit(int count, int index) {
        return 1 << (count * Invoker.MAX_ARGUMENTS + index);
    }

    /** An object that is the same for all values that these overloads rank alike. */
    Object kindOf(Object value) {
        Object kind = Ranking.kindOf(value);
        if (isFine) {
            return kind;
        }
        return kind == Ranking.Kind.BYTE || kind == Ranking.Kind.SHORT
                ? Ranking.Kind.INT
                : kind == Ranking.Kind.CHARACTER ? PyStr.TYPE : kind;
    }

    private Object[] kindsOf(Object[] args) {
        Object[] kinds = new Object[args.length];
        for (int i = 0; i < args.length; i++) {
            boolean matters = args.length > Invoker.MAX_ARGUMENTS || (particular & bit(args.length, i)) != 0;
            kinds[i] = matters ? kindOf(args[i]) : ANYTHING;
        }
        return kinds;
    }

    Overloads filter(Predicate<Candidate> keep) {
        return candidates.stream().allMatch(keep)
                ? this
                : new Overloads(title, candidates.stream().filter(keep).toList());
    }

    /** Only the overload with exactly these parameter types. */
    Overloads select(Object key) {
        List<Class<?>> wanted = JavaTypes.classesOf(key);
        Overloads chosen = filter(candidate -> candidate.parameterClasses().equals(wanted)
                || List.of(candidate.member.getParameterTypes()).equals(wanted));
        if (chosen.candidates.isEmpty()) {
            // The names float and bool stand for wrapper classes, and failing those for the primitives.
            chosen = filter(candidate -> candidate.parameterClasses().stream()
                    .map(Primitive::boxed)
                    .toList()
                    .equals(wanted));
        }
        if (chosen.candidates.isEmpty()) {
            String types = wanted.stream().map(Class::getSimpleName).collect(Collectors.joining(", "));
            throw Errors.typeError(title + "() has no overload (" + types + "). " + listing("It has", candidates));
        }
        return chosen;
    }

    /** One overload a line. */
    String describe() {
        return candidates.stream().map(Candidate::toString).sorted().collect(Collectors.joining("\n"));
    }

    /** Calls on a Java object, or on null. */
    Object call(Object target, Object[] args) {
        Object result = target instanceof Peer
                ? null
                : switch (args.length) {
                    case 0 -> hot0.call(target, null, null, null);
                    case 1 -> hot1.call(target, args[0], null, null);
                    case 2 -> hot2.call(target, args[0], args[1], null);
                    case 3 -> hot3.call(target, args[0], args[1], args[2]);
                    default -> null;
                };
        return result != null ? result : plan(args).call(target, args);
    }

    synchronized void compile(Plan plan) {
        switch (plan.kinds.length) {
            case 0 -> hot0 = InvokerGenerator.extend(hot0, plan);
            case 1 -> hot1 = InvokerGenerator.extend(hot1, plan);
            case 2 -> hot2 = InvokerGenerator.extend(hot2, plan);
            case 3 -> hot3 = InvokerGenerator.extend(hot3, plan);
            default -> {}
        }
    }

    boolean accepts(Object[] args) {
        return known(kindsOf(args)) != null
                || candidates.stream()
                        .anyMatch(candidate ->
                                Math.min(candidate.cost(args, false), candidate.cost(args, true)) < Ranking.IMPOSSIBLE);
    }

    private Plan known(Object[] kinds) {
        Plan plan = plans;
        while (plan != null && !Arrays.equals(plan.kinds, kinds)) {
            plan = plan.next;
        }
        return plan;
    }

    Plan plan(Object[] args) {
        Object[] kinds = kindsOf(args);
        Plan plan = known(kinds);
        if (plan != null) {
            return plan;
        }
        plan = choose(args, kinds);
        boolean repeatable = planCount < MAX_PLANS;
        for (int i = 0; i < args.length; i++) {
            // Which array a sequence fits depends on its elements.
            repeatable &= !takesArrays
                    || kinds[i] == ANYTHING
                    || args[i] instanceof JavaObject
                    || !Types.of(args[i]).has(TypeFlags.SEQUENCE);
        }
        if (repeatable) {
            planCount++;
            plans = plan;
        }
        return plan;
    }

    private Plan choose(Object[] args, Object[] kinds) {
        List<Plan> best = new ArrayList<>();
        int lowest = Ranking.IMPOSSIBLE - 1;
        for (Candidate candidate : candidates) {
            int fixed = candidate.cost(args, false);
            int cost = Math.min(fixed, candidate.cost(args, true));
            if (cost < lowest) {
                best.clear();
                lowest = cost;
            }
            if (cost == lowest) {
                best.add(new Plan(this, candidate, cost < fixed, kinds, plans));
            }
        }

        for (Plan plan : best) {
            if (lowest >= Ranking.OVERFLOW || best.stream().allMatch(other -> isAsSpecific(plan, other, args.length))) {
                return plan;
            }
        }
        String given = Arrays.stream(args).map(Converter::describe).collect(Collectors.joining(", ", "(", ")"));
        if (best.isEmpty()) {
            throw Errors.typeError(
                    "no overload of " + title + "() takes " + given + ". " + listing("It has", candidates));
        }
        throw Errors.typeError(
                title + "() is ambiguous for " + given + "; choose with [types] or a marker such as jvm.jlong. "
                        + listing(
                                "These fit equally",
                                best.stream().map(plan -> plan.candidate).toList()));
    }

    private static boolean isAsSpecific(Plan plan, Plan other, int count) {
        int compared = plan.spread && other.spread ? Math.max(count, plan.candidate.parameters.length) : count;
        for (int i = 0; i < compared; i++) {
            Class<?> own = plan.candidate.parameter(i, plan.spread).javaClass;
            if (!other.candidate.parameter(i, other.spread).javaClass.isAssignableFrom(own)) {
                return false;
            }
        }
        return true;
    }

    private static String listing(String heading, List<Candidate> listed) {
        return listed.isEmpty()
                ? "It has no public ones."
                : listed.stream()
                        .map(candidate -> "\n  " + candidate)
                        .sorted()
                        .collect(Collectors.joining("", heading + ":", ""));
    }
}
