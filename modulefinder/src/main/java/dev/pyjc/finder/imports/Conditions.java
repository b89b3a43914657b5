package dev.pyjc.finder.imports;

import dev.pyjc.parser.ast.Comparison;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.UnaryOperator;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Decides the tests of {@code if} statements that depend only on the platform or on the Python version. */
final class Conditions {
    private static final List<Long> VERSION = List.of(3L, 14L, 3L);

    /** Names by which programs remember a platform or version test, such as {@code IS_WINDOWS} and {@code PY2}. */
    private static final Pattern ENVIRONMENT_NAME = Pattern.compile("(?i)(.*[_.])?(is|on|has|have)?_?"
            + "(ms)?(win(dows|32|64)?|mac(os|osx)?|osx|darwin|linux|posix|unix|cygwin|platform|system|implementation"
            + "|version_info|py[23]\\d*|jython|pypy|ironpython|os\\.name)([_.].*)?");

    private Conditions() {}

    /** Returns the mask of the systems on which the test can have the given outcome. */
    static int systemsWhere(Expr test, boolean outcome) {
        int mask = 0;
        for (OsFamily system : OsFamily.values()) {
            if (!Boolean.valueOf(!outcome).equals(evaluate(test, system))) {
                mask |= system.bit();
            }
        }
        return mask;
    }

    /** Tells whether a test that cannot be decided seems to ask about the platform or the interpreter. */
    static boolean asksAboutEnvironment(Expr test) {
        if (test instanceof Expr.BoolOp both) {
            return both.values().stream().anyMatch(Conditions::asksAboutEnvironment);
        } else if (test instanceof Expr.UnaryOp negation) {
            return asksAboutEnvironment(negation.operand());
        } else if (test instanceof Expr.Compare comparison) {
            return asksAboutEnvironment(comparison.left())
                    || asksAboutEnvironment(comparison.comparators().get(0));
        } else if (test instanceof Expr.Call call) {
            return asksAboutEnvironment(call.func()) || dottedName(call.func()).endsWith("find_spec");
        }
        return ENVIRONMENT_NAME.matcher(dottedName(test)).matches();
    }

    /** Tells whether a test is {@code __name__ == "__main__"}. */
    static boolean isMainCheck(Expr test) {
        return test instanceof Expr.Compare comparison
                && comparison.ops().get(0) == Comparison.EQ
                && dottedName(comparison.left()).equals("__name__")
                && "__main__".equals(text(comparison.comparators().get(0)));
    }

    /** Returns {@code a.b.c} for a chain of names, and a text that starts with a dot or is empty for anything else. */
    static String dottedName(Expr node) {
        if (node instanceof Expr.Name name) {
            return name.id();
        }
        return node instanceof Expr.Attribute attribute ? dottedName(attribute.value()) + "." + attribute.attr() : "";
    }

    /** Returns the value of a string literal, or null. */
    static String text(Expr node) {
        return node instanceof Expr.Constant constant && constant.value() instanceof String value ? value : null;
    }

    /** Returns a Boolean, String, Long or List of those, or null if the value is not known before run time. */
    private static Object evaluate(Expr node, OsFamily system) {
        if (node instanceof Expr.Constant constant) {
            Object value = constant.value();
            return value instanceof String || value instanceof Long || value instanceof Boolean ? value : null;
        } else if (node instanceof Expr.TupleDisplay tuple) {
            return evaluateAll(tuple.elts(), system);
        } else if (node instanceof Expr.ListDisplay list) {
            return evaluateAll(list.elts(), system);
        } else if (node instanceof Expr.SetDisplay set) {
            return evaluateAll(set.elts(), system);
        } else if (node instanceof Expr.UnaryOp unary) {
            return unary.op() == UnaryOperator.NOT && evaluate(unary.operand(), system) instanceof Boolean value
                    ? Boolean.valueOf(!value)
                    : null;
        } else if (node instanceof Expr.BoolOp both) {
            return combine(both, system);
        } else if (node instanceof Expr.Compare comparison) {
            return comparison.ops().size() == 1 ? compare(comparison, system) : null;
        } else if (node instanceof Expr.Call call) {
            return call(call, system);
        } else if (node instanceof Expr.Subscript subscript) {
            return versionPart(subscript, system);
        }
        return switch (dottedName(node)) {
            case "sys.platform", "_sys.platform" -> system.sysPlatform;
            case "os.name", "_os.name" -> system.osName;
            case "sys.version_info" -> VERSION;
            case "sys.version_info.major" -> VERSION.get(0);
            default -> ("." + dottedName(node)).endsWith(".TYPE_CHECKING") ? Boolean.FALSE : null;
        };
    }

    private static List<Object> evaluateAll(List<Expr> items, OsFamily system) {
        List<Object> values = new ArrayList<>();
        items.forEach(item -> values.add(evaluate(item, system)));
        return values.contains(null) ? null : values;
    }

    private static Boolean combine(Expr.BoolOp both, OsFamily system) {
        Boolean result = both.isAnd();
        for (Expr operand : both.values()) {
            if (!(evaluate(operand, system) instanceof Boolean value)) {
                result = null;
            } else if (value != both.isAnd()) {
                return value;
            }
        }
        return result;
    }

    private static Object call(Expr.Call call, OsFamily system) {
        if (dottedName(call.func()).equals("platform.system")) {
            return system.platformSystem;
        }
        if (call.func() instanceof Expr.Attribute method
                && method.attr().equals("startswith")
                && call.args().size() == 1
                && evaluate(method.value(), system) instanceof String subject) {
            Object wanted = evaluate(call.args().get(0), system);
            if (wanted instanceof List<?> prefixes) {
                return prefixes.stream().anyMatch(prefix -> subject.startsWith(prefix.toString()));
            }
            return wanted instanceof String prefix ? Boolean.valueOf(subject.startsWith(prefix)) : null;
        }
        return null;
    }

    private static Object versionPart(Expr.Subscript subscript, OsFamily system) {
        if (!VERSION.equals(evaluate(subscript.value(), system))) {
            return null;
        }
        if (subscript.slice() instanceof Expr.Slice slice) {
            return slice.lower() == null && evaluate(slice.upper(), system) instanceof Long end && end < VERSION.size()
                    ? VERSION.subList(0, end.intValue())
                    : null;
        }
        return evaluate(subscript.slice(), system) instanceof Long at && at < VERSION.size()
                ? VERSION.get(at.intValue())
                : null;
    }

    private static Boolean compare(Expr.Compare comparison, OsFamily system) {
        Object left = evaluate(comparison.left(), system);
        Object right = evaluate(comparison.comparators().get(0), system);
        if (left == null || right == null) {
            return null;
        }
        Comparison operator = comparison.ops().get(0);
        if (operator == Comparison.EQ || operator == Comparison.NOT_EQ) {
            return left.equals(right) == (operator == Comparison.EQ);
        }
        if (operator == Comparison.IN || operator == Comparison.NOT_IN) {
            boolean found = right instanceof List<?> items
                    ? items.contains(left)
                    : right.toString().contains(left.toString());
            return found == (operator == Comparison.IN);
        }
        Integer order = order(left, right);
        if (order == null) {
            return null;
        }
        return switch (operator) {
            case LT -> order < 0;
            case LT_E -> order <= 0;
            case GT -> order > 0;
            case GT_E -> order >= 0;
            default -> null;
        };
    }

    private static Integer order(Object left, Object right) {
        if (left instanceof Long first && right instanceof Long second) {
            return first.compareTo(second);
        }
        if (!(left instanceof List<?> first && right instanceof List<?> second)) {
            return null;
        }
        for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
            if (!first.get(i).equals(second.get(i))) {
                return order(first.get(i), second.get(i));
            }
        }
        return first.size() - second.size();
    }
}
