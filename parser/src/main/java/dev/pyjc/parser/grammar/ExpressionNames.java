package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Singleton;
import java.util.Map;

/** What error messages call each kind of expression. */
final class ExpressionNames {
    private static final Map<Class<? extends Expr>, String> NAMES = Map.ofEntries(
            Map.entry(Expr.Attribute.class, "attribute"),
            Map.entry(Expr.Subscript.class, "subscript"),
            Map.entry(Expr.Starred.class, "starred"),
            Map.entry(Expr.Name.class, "name"),
            Map.entry(Expr.ListDisplay.class, "list"),
            Map.entry(Expr.TupleDisplay.class, "tuple"),
            Map.entry(Expr.Lambda.class, "lambda"),
            Map.entry(Expr.Call.class, "function call"),
            Map.entry(Expr.Yield.class, "yield expression"),
            Map.entry(Expr.YieldFrom.class, "yield expression"),
            Map.entry(Expr.Await.class, "await expression"),
            Map.entry(Expr.DictDisplay.class, "dict literal"),
            Map.entry(Expr.SetDisplay.class, "set display"),
            Map.entry(Expr.JoinedStr.class, "f-string expression"),
            Map.entry(Expr.TemplateStr.class, "t-string expression"),
            Map.entry(Expr.Compare.class, "comparison"),
            Map.entry(Expr.IfExp.class, "conditional expression"),
            Map.entry(Expr.NamedExpr.class, "named expression"));

    private ExpressionNames() {}

    static String describe(Expr value) {
        if (value instanceof Expr.Comp comprehension) {
            return comprehension.kind().description();
        }
        if (!(value instanceof Expr.Constant constant)) {
            return NAMES.getOrDefault(value.getClass(), "expression");
        }
        if (constant.value() instanceof Boolean truth) {
            return truth ? "True" : "False";
        }
        if (constant.value() instanceof Singleton singleton) {
            return singleton == Singleton.NONE ? "None" : "ellipsis";
        }
        return "literal";
    }
}
