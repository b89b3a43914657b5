package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Keyword;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.TupleValue;
import dev.pyjc.parser.scope.Symbol;
import dev.pyjc.runtime.code.TableFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Lowers calls. Up to four arguments travel without an array, and {@code x.f()} makes no bound method. */
final class Calling extends Lowering {
    private static final int MAX_DIRECT = 4;
    /** By the number of operands, which are the callee, perhaps a receiver, and the arguments. */
    private static final String[] SIGNATURES = {">O", "O>O", "OO>O", "OOO>O", "OOOO>O", "OOOOO>O", "OOOOOO>O"};

    /** The operands of {@code await}. */
    final Set<Expr> awaited = Collections.newSetFromMap(new IdentityHashMap<>());

    Calling(Unit unit) {
        super(unit);
    }

    void call(Expr.Call node) {
        if (spreads(node)) {
            spreadCall(node);
        } else if (isBareSuper(node)) {
            superOperands(node);
            operation(Helper.SUPERS, "create", "OCO>O", node.span());
        } else if (node.func() instanceof Expr.Attribute method) {
            methodCall(node, method);
        } else if (node.func() instanceof Expr.Name callee && hasShortcut(callee.id(), node)) {
            value(callee);
            for (Expr argument : node.args()) {
                value(argument);
            }
            int site = unit.variables.globalSite(callee, node.span());
            atSite(Helper.BUILTINS, callee.id(), SIGNATURES[1 + node.args().size()], site);
        } else {
            value(node.func());
            arguments(node, "call", 0, node.span());
        }
    }

    /** Tells whether {@code BuiltinOps} has a method for this call. */
    private boolean hasShortcut(String callee, Expr.Call node) {
        int count =
                switch (callee) {
                    case "len", "next" -> 1;
                    case "isinstance", "getattr", "hasattr", "min", "max" -> 2;
                    default -> -1;
                };
        return node.args().size() == count && node.keywords().isEmpty() && unit.variables.isGlobal(callee);
    }

    private static boolean spreads(Expr.Call node) {
        for (Keyword keyword : node.keywords()) {
            if (keyword.arg() == null) {
                return true;
            }
        }
        return Displays.starIndex(node.args()) >= 0;
    }

    /** Leaves an unbound method and its receiver beneath the arguments, or else null and the attribute's value. */
    private void methodCall(Expr.Call node, Expr.Attribute method) {
        if (method.value() instanceof Expr.Call owner && (isBareSuper(owner) || isFullSuper(owner))) {
            boolean bare = owner.args().isEmpty();
            if (bare) {
                superOperands(owner);
            } else {
                value(owner.func());
                value(owner.args().get(0));
                value(owner.args().get(1));
            }
            code().dupUnder(2);
            Span span = Expressions.fromName(method.span(), method);
            int site = unit.sites.add(TableFormat.SITE_SUPER, unit.scope.mangle(method.attr()), span);
            atSite(Helper.SUPERS, bare ? "method" : "methodAfter", bare ? "OCO>O" : "OOO>O", site);
            code().swap();
        } else {
            value(method.value());
            int site = unit.expressions.attributeSite(method);
            code().dup();
            atSite(Helper.ATTRIBUTES, "method", "O>O", site);
            code().dupUnder(1);
            atSite(Helper.ATTRIBUTES, "receiver", "OO>O", site);
        }
        arguments(node, "callMethod", 1, Expressions.fromName(node.span(), method));
    }

    /** Evaluates the arguments and calls. A method call has one more operand, for which an array leaves room. */
    private void arguments(Expr.Call node, String helper, int receivers, Span span) {
        List<Expr> values = node.args();
        List<Object> names = new ArrayList<>();
        if (!node.keywords().isEmpty()) {
            values = new ArrayList<>(values);
            for (Keyword keyword : node.keywords()) {
                names.add(keyword.arg());
                values.add(keyword.value());
            }
        }
        if (values.size() + receivers <= MAX_DIRECT) {
            for (Expr argument : values) {
                value(argument);
            }
            if (names.isEmpty()) {
                int kind = awaited.contains(node) ? TableFormat.SITE_AWAITED : TableFormat.SITE_PLAIN;
                atSite(
                        Helper.CALLS,
                        helper,
                        SIGNATURES[1 + receivers + values.size()],
                        unit.sites.addEntry(kind, 0, span));
                return;
            }
            for (int absent = values.size() + receivers; absent < MAX_DIRECT; absent++) {
                code().pushNull();
            }
            atSite(Helper.CALLS, helper + "Named", SIGNATURES[1 + MAX_DIRECT], keywordSite(names, span));
            return;
        }
        unit.displays.array(values, receivers);
        String signature = receivers == 0 ? "OA>O" : "OOA>O";
        if (names.isEmpty()) {
            operation(Helper.CALLS, helper + "WithArray", signature, span);
        } else {
            atSite(Helper.CALLS, helper + "WithKeywords", signature, keywordSite(names, span));
        }
    }

    private int keywordSite(List<Object> names, Span span) {
        return unit.sites.add(TableFormat.SITE_KEYWORDS, new TupleValue(names), span);
    }

    /** Tells whether this is {@code super()} in a function that has both a class and a first argument. */
    private boolean isBareSuper(Expr.Call node) {
        return node.func() instanceof Expr.Name callee
                && callee.id().equals("super")
                && node.args().isEmpty()
                && node.keywords().isEmpty()
                && unit.scope.resolve("__class__").kind() == Symbol.Kind.FREE
                && CodeRecord.positionalCount(unit) > 0;
    }

    /** Tells whether this is {@code super} with both its arguments. */
    private static boolean isFullSuper(Expr.Call node) {
        return node.func() instanceof Expr.Name callee
                && callee.id().equals("super")
                && node.args().size() == 2
                && node.keywords().isEmpty()
                && !spreads(node);
    }

    /** Pushes whatever {@code super} names, the cell of the class, and the first argument or null. */
    private void superOperands(Expr.Call node) {
        value(node.func());
        unit.variables.storage(unit.scope.resolve("__class__")).load();
        Symbol first = unit.variables.slots.get(0);
        unit.variables.storage(first).load();
        if (first.kind() == Symbol.Kind.CELL) {
            code().call(Helper.NAMES, "content", "C>O");
        }
    }

    private void spreadCall(Expr.Call node) {
        value(node.func());
        List<Expr> args = node.args();
        List<Keyword> keywords = node.keywords();
        if (endsInStar(args) && (keywords.isEmpty() || isStarredName(keywords))) {
            unit.displays.array(args.subList(0, args.size() - 1));
            value(((Expr.Starred) args.get(args.size() - 1)).value());
            if (keywords.isEmpty()) {
                code().pushNull();
            } else {
                value(keywords.get(0).value());
            }
            operation(Helper.SPREAD, "forwardAfter", "OAOO>O", node.span());
            return;
        }
        boolean onlyStar = args.size() == 1 && args.get(0) instanceof Expr.Starred;
        if (onlyStar
                && (keywords.isEmpty()
                        || (keywords.size() == 1 && keywords.get(0).arg() == null))) {
            value(((Expr.Starred) args.get(0)).value());
            if (keywords.isEmpty()) {
                code().pushNull();
            } else {
                value(keywords.get(0).value());
            }
            operation(Helper.SPREAD, "forward", "OOO>O", node.span());
            return;
        }
        code().call(Helper.SPREAD, "of", "O>O");
        if (onlyStar) {
            value(((Expr.Starred) args.get(0)).value());
            operation(Helper.SPREAD, "addOnly", "OO>O", node.span());
        } else {
            addPositional(args, node.span());
        }
        addKeywordsAndCall(keywords, node.span());
    }

    /** Adds arguments to the {@code SpreadCall} on the stack. */
    void addPositional(List<Expr> args, Span span) {
        Outliner.Chunk chunk = null;
        for (Expr argument : args) {
            chunk = unit.outliner.nextStep(chunk);
            if (argument instanceof Expr.Starred starred) {
                value(starred.value());
                operation(Helper.SPREAD, "addAll", "OO>O", span);
            } else {
                value(argument);
                code().call(Helper.SPREAD, "add", "OO>O");
            }
        }
        unit.outliner.endSequence(chunk);
    }

    /** Completes the {@code SpreadCall} on the stack, and replaces it by its result. */
    void addKeywordsAndCall(List<Keyword> keywords, Span span) {
        Outliner.Chunk chunk = null;
        for (Keyword keyword : keywords) {
            chunk = unit.outliner.nextStep(chunk);
            value(keyword.value());
            if (keyword.arg() == null) {
                operation(Helper.SPREAD, "addKeywords", "OO>O", span);
            } else {
                operationWith(Helper.SPREAD, "addKeyword", "OO>O", keyword.arg(), span);
            }
        }
        unit.outliner.endSequence(chunk);
        operation(Helper.SPREAD, "call", "O>O", span);
    }

    private static boolean endsInStar(List<Expr> args) {
        return args.size() > 1 && Displays.starIndex(args) == args.size() - 1;
    }

    private static boolean isStarredName(List<Keyword> keywords) {
        return keywords.size() == 1
                && keywords.get(0).arg() == null
                && keywords.get(0).value() instanceof Expr.Name;
    }
}
