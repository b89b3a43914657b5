package dev.pyjc.interop.members;

import dev.pyjc.interop.subclass.Peer;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaTypes;
import dev.pyjc.interop.values.Converter;
import dev.pyjc.interop.values.Ranking;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The overloads of one name. It chooses among them by {@link Ranking}, once per combination of argument kinds. */
final class Overloads {
    private static final int MAX_PLANS = 16;

    /** Such as {@code Math.abs}. */
    final String title;

    final List<Candidate> candidates;
    private final boolean takesArrays;
    private Plan plans;
    private int planCount;

    Overloads(String title, List<Candidate> candidates) {
        this.title = title;
        this.candidates = candidates;
        takesArrays = candidates.stream()
                .anyMatch(candidate -> candidate.parameterClasses().stream().anyMatch(Class::isArray));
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
            String types = wanted.stream().map(Class::getSimpleName).collect(Collectors.joining(", "));
            throw Errors.typeError(title + "() has no overload (" + types + "). " + listing("It has", candidates));
        }
        return chosen;
    }

    /** One overload a line. */
    String describe() {
        return candidates.stream().map(Candidate::toString).sorted().collect(Collectors.joining("\n"));
    }

    /** Calls with {@code count} arguments, at most three, on a Java object or on null. */
    Object call(Object target, int count, Object first, Object second, Object third) {
        Object firstKind = count > 0 ? Ranking.kindOf(first) : null;
        for (Plan plan = plans; plan != null; plan = plan.next) {
            Object[] kinds = plan.kinds;
            if (kinds.length == count
                    && (count < 1 || kinds[0] == firstKind)
                    && (count < 2 || kinds[1] == Ranking.kindOf(second))
                    && (count < 3 || kinds[2] == Ranking.kindOf(third))
                    && plan.invoker != null
                    && !(target instanceof Peer)) {
                return plan.invoker.call(target, first, second, third);
            }
        }
        Object[] args = Arrays.copyOf(new Object[] {first, second, third}, count);
        return plan(args).call(target, args);
    }

    Object call(Object target, Object[] args) {
        int count = args.length;
        return count > Invoker.MAX_ARGUMENTS
                ? plan(args).call(target, args)
                : call(
                        target,
                        count,
                        count > 0 ? args[0] : null,
                        count > 1 ? args[1] : null,
                        count > 2 ? args[2] : null);
    }

    boolean accepts(Object[] args) {
        return candidates.stream()
                .anyMatch(candidate ->
                        Math.min(candidate.cost(args, false), candidate.cost(args, true)) < Ranking.IMPOSSIBLE);
    }

    Plan plan(Object[] args) {
        Object[] kinds = new Object[args.length];
        boolean repeatable = true;
        for (int i = 0; i < args.length; i++) {
            kinds[i] = Ranking.kindOf(args[i]);
            // Which array a sequence fits depends on its elements.
            repeatable &= !takesArrays
                    || args[i] instanceof JavaObject
                    || !Types.of(args[i]).has(TypeFlags.SEQUENCE);
        }
        for (Plan plan = plans; plan != null; plan = plan.next) {
            if (Arrays.equals(plan.kinds, kinds)) {
                return plan;
            }
        }
        Plan plan = choose(args, kinds);
        if (repeatable && planCount < MAX_PLANS) {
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
                best.add(new Plan(candidate, cost < fixed, kinds, plans));
            }
        }
        String given = Arrays.stream(args).map(Converter::describe).collect(Collectors.joining(", ", "(", ")"));
        if (best.isEmpty()) {
            throw Errors.typeError(
                    "no overload of " + title + "() takes " + given + ". " + listing("It has", candidates));
        }
        for (Plan plan : best) {
            if (lowest >= Ranking.OVERFLOW || best.stream().allMatch(other -> isAsSpecific(plan, other, args.length))) {
                return plan;
            }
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
