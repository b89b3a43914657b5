package dev.pyjc.codegen.lower;

import dev.pyjc.parser.ast.Arg;
import dev.pyjc.parser.ast.Comprehension;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Operator;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.UnaryOperator;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Guesses which variables of one frame hold numbers, from what is assigned to them. */
final class NumberHints extends FrameWalker {
    /** Deeper arithmetic is not worth a second copy, and guessing at it would take quadratic time. */
    private static final int MAX_DEPTH = 24;

    private final ModuleCompiler module;
    /** By symbol for a variable with a slot, and by name for any other. */
    private final Map<Object, Hint> variables = new HashMap<>();

    private final Set<Object> computedInLoop = new HashSet<>();
    private Scope scope;
    private int loopDepth;

    NumberHints(ModuleCompiler module, Scope scope, Object source) {
        this.module = module;
        this.scope = scope;
        if (scope.kind() == Scope.Kind.FUNCTION) {
            for (Arg parameter : ((Stmt.FunctionDef) source).args().all()) {
                if (parameter.annotation() instanceof Expr.Name type) {
                    note(parameter.arg(), ofType(type.id()), false);
                }
            }
        }
        walkFrame(scope, source);
    }

    private static Hint ofType(String name) {
        return switch (name) {
            case "int", "len", "ord" -> Hint.INT;
            case "float" -> Hint.FLOAT;
            case "str", "bytes", "list", "tuple", "set", "dict", "repr", "sorted" -> Hint.OTHER;
            default -> Hint.UNKNOWN;
        };
    }

    private static Object keyOf(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.GLOBAL || symbol.kind() == Symbol.Kind.NAME ? symbol.name() : symbol;
    }

    Hint of(Symbol symbol) {
        Hint hint = variables.get(keyOf(symbol));
        if (hint == null && symbol.kind() == Symbol.Kind.GLOBAL && module.globalHints != null) {
            hint = module.globalHints.variables.get(symbol.name());
        }
        return hint == null ? Hint.UNKNOWN : hint;
    }

    /** Tells whether a loop assigns the result of arithmetic to the variable, so that a box each time would cost. */
    boolean isWorthUnboxing(Symbol symbol) {
        Hint hint = of(symbol);
        return computedInLoop.contains(keyOf(symbol)) && (hint.mayBeInt() || hint.mayBeFloat());
    }

    Hint of(Expr node, Scope where) {
        return of(node, where, 0);
    }

    private Hint of(Expr node, Scope where, int depth) {
        if (node instanceof Expr.Name name) {
            return of(where.resolve(name.id()));
        } else if (node instanceof Expr.Constant constant) {
            Object value = constant.value();
            if (value instanceof Singleton || value instanceof Boolean) {
                return Hint.UNKNOWN;
            }
            return value instanceof Long ? Hint.INT : value instanceof Double ? Hint.FLOAT : Hint.OTHER;
        } else if (depth > MAX_DEPTH) {
            return Hint.OTHER;
        } else if (node instanceof Expr.BinOp binary) {
            return combine(binary.op(), of(binary.left(), where, depth + 1), of(binary.right(), where, depth + 1));
        } else if (node instanceof Expr.UnaryOp unary) {
            return unary.op() == UnaryOperator.NOT ? Hint.UNKNOWN : of(unary.operand(), where, depth + 1);
        } else if (node instanceof Expr.IfExp choice) {
            return of(choice.body(), where, depth + 1).or(of(choice.orelse(), where, depth + 1));
        } else if (node instanceof Expr.Call call) {
            return ofCall(call, where, depth);
        } else if (node instanceof Expr.Subscript subscript) {
            return subscript.slice() instanceof Expr.Slice ? Hint.OTHER : Hint.UNKNOWN;
        }
        return isDisplay(node) ? Hint.OTHER : Hint.UNKNOWN;
    }

    private Hint ofCall(Expr.Call call, Scope where, int depth) {
        if (!(call.func() instanceof Expr.Name callee)) {
            return Hint.UNKNOWN;
        }
        Hint hint = ofType(callee.id());
        if (callee.id().equals("abs")
                || callee.id().equals("min")
                || callee.id().equals("max")) {
            for (Expr argument : call.args()) {
                hint = hint.or(of(argument, where, depth + 1));
            }
        }
        return hint;
    }

    private static boolean isDisplay(Expr node) {
        return node instanceof Expr.JoinedStr
                || node instanceof Expr.ListDisplay
                || node instanceof Expr.TupleDisplay
                || node instanceof Expr.SetDisplay
                || node instanceof Expr.DictDisplay
                || node instanceof Expr.Comp;
    }

    private static Hint combine(Operator op, Hint left, Hint right) {
        if (left == Hint.OTHER || right == Hint.OTHER || op == Operator.MAT_MULT) {
            return Hint.OTHER;
        }
        if (isBitwise(op)) {
            return Hint.INT;
        }
        if (op == Operator.DIV || left == Hint.FLOAT || right == Hint.FLOAT) {
            return Hint.FLOAT;
        }
        boolean divides = op == Operator.FLOOR_DIV || op == Operator.MOD;
        return divides || (left == Hint.INT && right == Hint.INT) ? Hint.INT : Hint.NUMBER;
    }

    static boolean isBitwise(Operator op) {
        return op.ordinal() >= Operator.L_SHIFT.ordinal() && op.ordinal() <= Operator.BIT_AND.ordinal();
    }

    static boolean isRangeCall(Expr node) {
        return node instanceof Expr.Call call
                && call.func() instanceof Expr.Name callee
                && callee.id().equals("range")
                && call.keywords().isEmpty()
                && !call.args().isEmpty()
                && call.args().size() <= 3
                && Displays.starIndex(call.args()) < 0;
    }

    private void note(String identifier, Hint hint, boolean computed) {
        Object key = keyOf(scope.resolve(identifier));
        variables.put(key, hint.or(variables.getOrDefault(key, Hint.UNKNOWN)));
        if (computed) {
            computedInLoop.add(key);
        }
    }

    private void noteAssignment(Expr target, Expr value) {
        if (target instanceof Expr.Name name) {
            boolean computed = value instanceof Expr.BinOp || value instanceof Expr.IfExp;
            note(name.id(), of(value, scope), loopDepth > 0 && computed);
        } else if (target instanceof Expr.TupleDisplay targets
                && value instanceof Expr.TupleDisplay values
                && targets.elts().size() == values.elts().size()) {
            for (int i = 0; i < targets.elts().size(); i++) {
                noteAssignment(targets.elts().get(i), values.elts().get(i));
            }
        }
    }

    private void noteLoopTarget(Expr target, Expr iterable) {
        if (target instanceof Expr.Name name && isRangeCall(iterable)) {
            note(name.id(), Hint.INT, true);
        } else if (target instanceof Expr.TupleDisplay pair
                && !pair.elts().isEmpty()
                && pair.elts().get(0) instanceof Expr.Name index
                && iterable instanceof Expr.Call call
                && call.func() instanceof Expr.Name callee
                && callee.id().equals("enumerate")) {
            note(index.id(), Hint.INT, false);
        }
    }

    @Override
    public Void visitAssign(Stmt.Assign node) {
        for (Expr target : node.targets()) {
            noteAssignment(target, node.value());
        }
        return super.visitAssign(node);
    }

    @Override
    public Void visitAnnAssign(Stmt.AnnAssign node) {
        if (node.value() != null) {
            noteAssignment(node.target(), node.value());
        }
        return super.visitAnnAssign(node);
    }

    @Override
    public Void visitAugAssign(Stmt.AugAssign node) {
        noteAssignment(node.target(), new Expr.BinOp(node.span(), node.target(), node.op(), node.value()));
        return super.visitAugAssign(node);
    }

    @Override
    public Void visitFor(Stmt.For node) {
        noteLoopTarget(node.target(), node.iter());
        loopDepth++;
        super.visitFor(node);
        loopDepth--;
        return null;
    }

    @Override
    public Void visitWhile(Stmt.While node) {
        loopDepth++;
        super.visitWhile(node);
        loopDepth--;
        return null;
    }

    @Override
    void walkComprehension(Expr.Comp node) {
        Scope outer = scope;
        scope = module.symbols.scopeOf(node);
        for (Comprehension clause : node.generators()) {
            noteLoopTarget(clause.target(), clause.iter());
        }
        super.walkComprehension(node);
        scope = outer;
    }
}
