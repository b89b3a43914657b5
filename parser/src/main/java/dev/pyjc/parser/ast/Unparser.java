package dev.pyjc.parser.ast;

import java.util.ArrayList;
import java.util.List;

/** Writes an expression back as source, in the form that {@code from __future__ import annotations} stores. */
public final class Unparser implements Expr.Visitor<String> {
    private static final int TUPLE = 0;
    private static final int TEST = 1;
    private static final int OR = 2;
    private static final int AND = 3;
    private static final int NOT = 4;
    private static final int COMPARISON = 5;
    private static final int BIT_OR = 6;
    private static final int BIT_XOR = 7;
    private static final int BIT_AND = 8;
    private static final int SHIFT = 9;
    private static final int SUM = 10;
    private static final int TERM = 11;
    private static final int FACTOR = 12;
    private static final int POWER = 13;
    private static final int AWAIT = 14;
    private static final int ATOM = 15;

    /** The weakest binding that may stand here without parentheses. */
    private final int level;

    private Unparser(int level) {
        this.level = level;
    }

    /** Returns the text of an expression. */
    public static String unparse(Expr node) {
        return text(node, TEST);
    }

    private static String text(Expr node, int level) {
        return node.accept(new Unparser(level));
    }

    private static String optional(String prefix, Expr node) {
        return node == null ? "" : prefix + unparse(node);
    }

    private static List<String> texts(List<Expr> nodes, int level) {
        List<String> texts = new ArrayList<>();
        for (Expr node : nodes) {
            texts.add(text(node, level));
        }
        return texts;
    }

    private static String commas(List<Expr> nodes) {
        return String.join(", ", texts(nodes, TEST));
    }

    private String bind(int strength, String text) {
        return level > strength ? "(" + text + ")" : text;
    }

    @Override
    public String visitBoolOp(Expr.BoolOp node) {
        int strength = node.isAnd() ? AND : OR;
        return bind(strength, String.join(node.isAnd() ? " and " : " or ", texts(node.values(), strength + 1)));
    }

    @Override
    public String visitNamedExpr(Expr.NamedExpr node) {
        return bind(TUPLE, text(node.target(), ATOM) + " := " + text(node.value(), ATOM));
    }

    @Override
    public String visitBinOp(Expr.BinOp node) {
        int strength =
                switch (node.op()) {
                    case ADD, SUB -> SUM;
                    case MULT, MAT_MULT, DIV, MOD, FLOOR_DIV -> TERM;
                    case L_SHIFT, R_SHIFT -> SHIFT;
                    case BIT_OR -> BIT_OR;
                    case BIT_XOR -> BIT_XOR;
                    case BIT_AND -> BIT_AND;
                    case POW -> POWER;
                };
        String left = text(node.left(), strength == POWER ? strength + 1 : strength);
        String right = text(node.right(), strength == POWER ? strength : strength + 1);
        return bind(strength, left + " " + node.op().symbol() + " " + right);
    }

    @Override
    public String visitUnaryOp(Expr.UnaryOp node) {
        return node.op() == UnaryOperator.NOT
                ? bind(NOT, "not " + text(node.operand(), NOT))
                : bind(FACTOR, node.op().symbol() + text(node.operand(), FACTOR));
    }

    @Override
    public String visitLambda(Expr.Lambda node) {
        Arguments arguments = node.args();
        List<Arg> positional = new ArrayList<>(arguments.posonlyargs());
        positional.addAll(arguments.args());
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < positional.size(); i++) {
            int index = i - positional.size() + arguments.defaults().size();
            parts.add(positional.get(i).arg()
                    + optional("=", index < 0 ? null : arguments.defaults().get(index)));
            if (i + 1 == arguments.posonlyargs().size()) {
                parts.add("/");
            }
        }
        if (arguments.vararg() != null || !arguments.kwonlyargs().isEmpty()) {
            parts.add(
                    arguments.vararg() == null ? "*" : "*" + arguments.vararg().arg());
        }
        for (int i = 0; i < arguments.kwonlyargs().size(); i++) {
            parts.add(arguments.kwonlyargs().get(i).arg()
                    + optional("=", arguments.kwDefaults().get(i)));
        }
        if (arguments.kwarg() != null) {
            parts.add("**" + arguments.kwarg().arg());
        }
        String head = positional.isEmpty() ? "lambda" : "lambda ";
        return bind(TEST, head + String.join(", ", parts) + ": " + unparse(node.body()));
    }

    @Override
    public String visitIfExp(Expr.IfExp node) {
        return bind(TEST, text(node.body(), OR) + " if " + text(node.test(), OR) + " else " + unparse(node.orelse()));
    }

    @Override
    public String visitDictDisplay(Expr.DictDisplay node) {
        List<String> items = new ArrayList<>();
        for (int i = 0; i < node.keys().size(); i++) {
            Expr key = node.keys().get(i);
            Expr value = node.values().get(i);
            items.add(key == null ? "**" + text(value, BIT_OR) : unparse(key) + ": " + unparse(value));
        }
        return "{" + String.join(", ", items) + "}";
    }

    @Override
    public String visitSetDisplay(Expr.SetDisplay node) {
        return node.elts().isEmpty() ? "{*()}" : "{" + commas(node.elts()) + "}";
    }

    @Override
    public String visitComp(Expr.Comp node) {
        String brackets = node.kind() == CompKind.LIST ? "[]" : node.kind() == CompKind.GENERATOR ? "()" : "{}";
        StringBuilder text = new StringBuilder().append(brackets.charAt(0));
        text.append(unparse(node.elt())).append(optional(": ", node.value()));
        for (Comprehension clause : node.generators()) {
            text.append(clause.isAsync() ? " async for " : " for ").append(text(clause.target(), TUPLE));
            text.append(" in ").append(text(clause.iter(), OR));
            for (Expr condition : clause.ifs()) {
                text.append(" if ").append(text(condition, OR));
            }
        }
        return text.append(brackets.charAt(1)).toString();
    }

    @Override
    public String visitAwait(Expr.Await node) {
        return bind(AWAIT, "await " + text(node.value(), ATOM));
    }

    @Override
    public String visitYield(Expr.Yield node) {
        return "(yield" + optional(" ", node.value()) + ")";
    }

    @Override
    public String visitYieldFrom(Expr.YieldFrom node) {
        return "(yield from " + unparse(node.value()) + ")";
    }

    @Override
    public String visitCompare(Expr.Compare node) {
        StringBuilder text = new StringBuilder(text(node.left(), BIT_OR));
        for (int i = 0; i < node.ops().size(); i++) {
            text.append(' ').append(node.ops().get(i).symbol()).append(' ');
            text.append(text(node.comparators().get(i), BIT_OR));
        }
        return bind(COMPARISON, text.toString());
    }

    @Override
    public String visitCall(Expr.Call node) {
        List<String> arguments = texts(node.args(), TEST);
        for (Keyword keyword : node.keywords()) {
            arguments.add((keyword.arg() == null ? "**" : keyword.arg() + "=") + unparse(keyword.value()));
        }
        boolean soleGenerator = arguments.size() == 1
                && node.keywords().isEmpty()
                && node.args().get(0) instanceof Expr.Comp only
                && only.kind() == CompKind.GENERATOR;
        String joined = String.join(", ", arguments);
        return text(node.func(), ATOM) + (soleGenerator ? joined : "(" + joined + ")");
    }

    @Override
    public String visitFormattedValue(Expr.FormattedValue node) {
        return field(text(node.value(), OR), node.conversion(), node.formatSpec());
    }

    @Override
    public String visitInterpolation(Expr.Interpolation node) {
        String source = node.str() instanceof String written ? written : text(node.value(), OR);
        return field(source, node.conversion(), node.formatSpec());
    }

    private static String field(String value, int conversion, Expr spec) {
        return (value.startsWith("{") ? "{ " : "{")
                + value
                + (conversion > 0 ? "!" + (char) conversion : "")
                + (spec == null ? "" : ":" + content(List.of(spec)))
                + "}";
    }

    /** Returns what stands between the quotes of an interpolated string, before escaping. */
    private static String content(List<Expr> parts) {
        StringBuilder text = new StringBuilder();
        for (Expr part : parts) {
            if (part instanceof Expr.Constant constant && CodePointString.isText(constant.value())) {
                text.append(constant.value().toString().replace("{", "{{").replace("}", "}}"));
            } else {
                text.append(part instanceof Expr.JoinedStr nested ? content(nested.values()) : unparse(part));
            }
        }
        return text.toString();
    }

    @Override
    public String visitJoinedStr(Expr.JoinedStr node) {
        return "f" + ConstantText.repr(content(node.values()));
    }

    @Override
    public String visitTemplateStr(Expr.TemplateStr node) {
        return "t" + ConstantText.repr(content(node.values()));
    }

    @Override
    public String visitConstant(Expr.Constant node) {
        return (node.kind() == null ? "" : node.kind()) + ConstantText.repr(node.value());
    }

    @Override
    public String visitAttribute(Expr.Attribute node) {
        boolean integer = node.value() instanceof Expr.Constant constant
                && Constants.typeName(constant.value()).equals("int");
        return text(node.value(), ATOM) + (integer ? " ." : ".") + node.attr();
    }

    @Override
    public String visitSubscript(Expr.Subscript node) {
        return text(node.value(), ATOM) + "[" + text(node.slice(), TUPLE) + "]";
    }

    @Override
    public String visitStarred(Expr.Starred node) {
        return "*" + text(node.value(), BIT_OR);
    }

    @Override
    public String visitName(Expr.Name node) {
        return node.id();
    }

    @Override
    public String visitListDisplay(Expr.ListDisplay node) {
        return "[" + commas(node.elts()) + "]";
    }

    @Override
    public String visitTupleDisplay(Expr.TupleDisplay node) {
        return node.elts().isEmpty()
                ? "()"
                : bind(TUPLE, commas(node.elts()) + (node.elts().size() == 1 ? "," : ""));
    }

    @Override
    public String visitSlice(Expr.Slice node) {
        return optional("", node.lower()) + ":" + optional("", node.upper()) + optional(":", node.step());
    }
}
