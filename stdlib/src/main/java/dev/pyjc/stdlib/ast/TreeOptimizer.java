package dev.pyjc.stdlib.ast;

import dev.pyjc.parser.ast.Constants;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Operator;
import dev.pyjc.parser.ast.Pattern;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;

/**
 * The rewrites that {@code ast.parse} shows when it is asked to optimise: {@code __debug__}, signed literals in
 * patterns, simple {@code %} formats, and at level 2 docstrings. Each call rewrites one node, and not its children.
 */
final class TreeOptimizer {
    private static final java.util.regex.Pattern DIRECTIVE =
            java.util.regex.Pattern.compile("%(?:%|([-+ #0]*)(\\d{0,2})(\\.\\d{0,2})?([sra]))?");

    private final int level;

    TreeOptimizer(int level) {
        this.level = level;
    }

    Object rewrite(Object node) {
        if (node instanceof Expr.Name name
                && name.ctx() == ExprContext.LOAD
                && name.id().equals("__debug__")) {
            return new Expr.Constant(name.span(), level == 0, null);
        } else if (node instanceof Pattern.MatchValue value) {
            return new Pattern.MatchValue(value.span(), folded(value.value()));
        } else if (node instanceof Pattern.MatchMapping mapping) {
            List<Expr> keys = mapping.keys().stream().map(TreeOptimizer::folded).toList();
            return new Pattern.MatchMapping(mapping.span(), keys, mapping.patterns(), mapping.rest());
        } else if (node instanceof Expr.BinOp operation && operation.op() == Operator.MOD) {
            return formatted(operation);
        }
        return level < 2 ? node : withoutDocstring(node);
    }

    private static Expr folded(Expr literal) {
        Object value = literal instanceof Expr.Constant ? null : Constants.foldLiteral(literal);
        return value == null ? literal : new Expr.Constant(literal.span(), value, null);
    }

    /** Turns a format of only {@code %s}, {@code %r} and {@code %a} directives, given a tuple, into an f-string. */
    private static Expr formatted(Expr.BinOp operation) {
        if (!(operation.left() instanceof Expr.Constant left && left.value() instanceof String format)
                || !(operation.right() instanceof Expr.TupleDisplay tuple)
                || tuple.elts().stream().anyMatch(Expr.Starred.class::isInstance)) {
            return operation;
        }
        List<Expr> parts = new ArrayList<>();
        Iterator<Expr> values = tuple.elts().iterator();
        StringBuilder text = new StringBuilder();
        Matcher directive = DIRECTIVE.matcher(format);
        while (directive.find()) {
            boolean percent = directive.group().equals("%%");
            directive.appendReplacement(text, percent ? "%" : "");
            if (!percent) {
                if (directive.group(4) == null || !values.hasNext()) {
                    return operation;
                }
                flush(text, left.span(), parts);
                parts.add(field(directive, values.next()));
            }
        }
        flush(directive.appendTail(text), left.span(), parts);
        return values.hasNext() ? operation : new Expr.JoinedStr(operation.span(), parts);
    }

    private static void flush(StringBuilder text, Span span, List<Expr> parts) {
        if (!text.isEmpty()) {
            parts.add(new Expr.Constant(span, text.toString(), null));
            text.setLength(0);
        }
    }

    private static Expr field(Matcher directive, Expr value) {
        String width = directive.group(2);
        String precision = directive.group(3) == null ? "" : directive.group(3).equals(".") ? ".0" : directive.group(3);
        String spec = (width.isEmpty() || directive.group(1).contains("-") ? "" : ">") + width + precision;
        Expr specNode = spec.isEmpty() ? null : new Expr.Constant(value.span(), spec, null);
        return new Expr.FormattedValue(value.span(), value, directive.group(4).charAt(0), specNode);
    }

    private static Object withoutDocstring(Object node) {
        if (node instanceof Mod.Module module) {
            return new Mod.Module(stripped(module.body()), module.typeIgnores());
        } else if (node instanceof Stmt.ClassDef type) {
            return new Stmt.ClassDef(
                    type.span(),
                    type.name(),
                    type.bases(),
                    type.keywords(),
                    stripped(type.body()),
                    type.decoratorList(),
                    type.typeParams());
        } else if (node instanceof Stmt.FunctionDef function) {
            return new Stmt.FunctionDef(
                    function.span(),
                    function.isAsync(),
                    function.name(),
                    function.args(),
                    stripped(function.body()),
                    function.decoratorList(),
                    function.returns(),
                    function.typeComment(),
                    function.typeParams());
        }
        return node;
    }

    private static List<Stmt> stripped(List<Stmt> body) {
        if (!Constants.hasDocstring(body)) {
            return body;
        }
        Span first = body.get(0).span();
        return body.size() > 1
                ? body.subList(1, body.size())
                : List.of(new Stmt.Pass(
                        new Span(first.line(), first.column(), first.line(), first.column() + "pass".length())));
    }
}
