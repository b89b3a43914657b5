package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.JvmType;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Operator;
import dev.pyjc.parser.ast.UnaryOperator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/**
 * Emits arithmetic on longs and doubles, without side effects. Whatever goes wrong, be it another type, an overflow, a
 * division by zero or a missing item, gives a value that says so and passes through all later operators: {@code
 * LongOps.NONE} or NaN. So one test at the end tells whether to compute the expression again in the ordinary way.
 */
final class UnboxedTrees extends Lowering {
    /** The largest integer below which a double holds every one exactly. */
    private static final long EXACT_LIMIT = 1L << 53;

    /** Operands that have side effects, and have therefore been computed beforehand. */
    final Map<Expr, Storage> evaluated = new IdentityHashMap<>();

    UnboxedTrees(Unit unit) {
        super(unit);
    }

    Hint hint(Expr node) {
        return unit.hints.of(node, unit.scope);
    }

    /** Tells whether this is an operator or a call that can work on unboxed operands. */
    boolean isOperation(Expr node) {
        if (node instanceof Expr.BinOp binary) {
            return binary.op() != Operator.MAT_MULT && Folding.fold(node) == null;
        }
        if (node instanceof Expr.UnaryOp unary) {
            return (unary.op() == UnaryOperator.U_SUB || unary.op() == UnaryOperator.INVERT)
                    && Folding.fold(node) == null;
        }
        return builtinName(node) != null;
    }

    /** Returns the name of the numeric built-in that this seems to call, or null. */
    private String builtinName(Expr node) {
        if (!(node instanceof Expr.Call call)
                || !(call.func() instanceof Expr.Name callee)
                || !call.keywords().isEmpty()
                || !unit.variables.isGlobal(callee.id())) {
            return null;
        }
        int count =
                switch (callee.id()) {
                    case "len", "ord", "abs", "int", "float" -> 1;
                    case "min", "max" -> 2;
                    default -> -1;
                };
        return call.args().size() == count && Displays.starIndex(call.args()) < 0 ? callee.id() : null;
    }

    /** Tells whether the value can be tried for without side effects. */
    boolean isPure(Expr node) {
        if (evaluated.containsKey(node) || node instanceof Expr.Constant) {
            return true;
        } else if (node instanceof Expr.BinOp binary) {
            return binary.op() != Operator.MAT_MULT && isPure(binary.right()) && isPure(binary.left());
        } else if (node instanceof Expr.UnaryOp unary) {
            return unary.op() != UnaryOperator.NOT && unary.op() != UnaryOperator.U_ADD && isPure(unary.operand());
        } else if (builtinName(node) != null) {
            List<Expr> args = ((Expr.Call) node).args();
            boolean takesObject =
                    builtinName(node).equals("len") || builtinName(node).equals("ord");
            return takesObject ? isPeekable(args.get(0)) : isPure(args.get(0)) && isPure(args.get(args.size() - 1));
        }
        return isPeekable(node);
    }

    /** Tells whether {@link #peek} can fetch this. */
    boolean isPeekable(Expr node) {
        if (evaluated.containsKey(node)) {
            return true;
        } else if (node instanceof Expr.Name name) {
            return unit.variables.isPeekable(name.id());
        } else if (node instanceof Expr.Attribute attribute) {
            return isPeekable(attribute.value());
        }
        return node instanceof Expr.Subscript subscript && isIndex(subscript.slice()) && isPeekable(subscript.value());
    }

    boolean isIndex(Expr node) {
        return hint(node).mayBeInt() && isPure(node);
    }

    /** Returns the storage of an expression that is a variable with unboxed parts, or null. */
    NumberVariable variable(Expr node) {
        return node instanceof Expr.Name name && !evaluated.containsKey(node)
                ? unit.variables.numberVariable(name.id())
                : null;
    }

    /** Pushes the object that a variable, plain attribute or item holds, or null. */
    void peek(Expr node) {
        if (evaluated.containsKey(node)) {
            evaluated.get(node).load();
        } else if (node instanceof Expr.Name name) {
            unit.variables.peek(name);
        } else if (node instanceof Expr.Attribute attribute) {
            peek(attribute.value());
            atSite(Helper.ATTRIBUTES, "peek", "O>O", unit.expressions.attributeSite(attribute));
        } else if (node instanceof Expr.Subscript) {
            item(node, Helper.ITEMS, "peek", "OJ>O");
        } else {
            code().pushNull();
        }
    }

    /** Tells whether this is a variable that the array may hold without a box. */
    boolean isSlot(Expr node) {
        return node instanceof Expr.Name name && !evaluated.containsKey(node) && unit.variables.isNumberSlot(name.id());
    }

    private boolean isGlobal(Expr node) {
        return node instanceof Expr.Name name && !evaluated.containsKey(node) && unit.variables.isGlobal(name.id());
    }

    /** Pushes the value if it is an int that fits. */
    void asLong(Expr node) {
        NumberVariable variable = variable(node);
        if (Folding.fold(node) instanceof Long constant) {
            code().pushLong(constant);
        } else if (variable != null && variable.integer != null) {
            code().load(variable.integer);
        } else if (isGlobal(node)) {
            atSite(Helper.LONGS, "global", ">J", unit.variables.peekSite((Expr.Name) node));
        } else if (isItem(node)) {
            item(node, Helper.LONGS, "item", "OJ>J");
        } else if (evaluated.containsKey(node) || !isOperation(node)) {
            peek(node);
            code().call(Helper.LONGS, isSlot(node) ? "ofSlot" : "of", "O>J");
        } else if (node instanceof Expr.BinOp binary) {
            longOperator(binary);
        } else if (node instanceof Expr.UnaryOp unary) {
            asLong(unary.operand());
            code().call(Helper.LONGS, unary.op() == UnaryOperator.U_SUB ? "negate" : "invert", "J>J");
        } else {
            longCall((Expr.Call) node);
        }
    }

    private void longOperator(Expr.BinOp node) {
        Operator op = node.op();
        if (op == Operator.DIV) {
            code().pushLong(Long.MIN_VALUE);
            return;
        }
        if (op == Operator.BIT_AND && wraps(node.left())) {
            lowBits(node.left());
            asLong(node.right());
            code().call(Helper.LONGS, "mask", "JJ>J");
            return;
        }
        asLong(node.left());
        boolean divides = op == Operator.MOD || op == Operator.FLOOR_DIV;
        if (divides
                && Folding.fold(node.right()) instanceof Long divisor
                && divisor > 0
                && Long.bitCount(divisor) == 1) {
            code().pushLong(op == Operator.MOD ? divisor - 1 : Long.numberOfTrailingZeros(divisor));
            code().call(Helper.LONGS, op == Operator.MOD ? "and" : "rightShift", "JJ>J");
        } else {
            asLong(node.right());
            code().call(Helper.LONGS, Expressions.helperName(op), "JJ>J");
        }
    }

    /** Tells whether this multiplies or shifts, and the low 64 bits of its value follow from those of its operands. */
    private boolean wraps(Expr node) {
        if (!isComputed(node) || !(node instanceof Expr.BinOp binary)) {
            return false;
        }
        return switch (binary.op().name()) {
            case "MULT", "L_SHIFT" -> true;
            case "ADD", "SUB", "BIT_XOR", "BIT_OR" -> wraps(binary.left()) || wraps(binary.right());
            default -> false;
        };
    }

    /** Pushes the low 64 bits of an int, which is all that a mask needs, as in hashes and random number generators. */
    private void lowBits(Expr node) {
        if (!wraps(node)) {
            asLong(node);
            return;
        }
        Expr.BinOp binary = (Expr.BinOp) node;
        boolean shifts = binary.op() == Operator.L_SHIFT;
        lowBits(binary.left());
        if (shifts) {
            asLong(binary.right());
        } else {
            lowBits(binary.right());
        }
        String name = Expressions.helperName(binary.op());
        code().call(Helper.LONGS, shifts || !NumberHints.isBitwise(binary.op()) ? name + "Wrapping" : name, "JJ>J");
    }

    private void longCall(Expr.Call node) {
        String name = builtinName(node);
        Expr first = node.args().get(0);
        if (name.equals("len") || name.equals("ord")) {
            peek(first);
            code().call(Helper.LONGS, name, "O>J");
        } else if (name.equals("int")) {
            asDouble(first, false);
            code().call(Helper.LONGS, "truncate", "D>J");
        } else if (name.equals("float")) {
            code().pushLong(Long.MIN_VALUE);
        } else {
            for (Expr argument : node.args()) {
                asLong(argument);
            }
            code().call(Helper.LONGS, name, name.equals("abs") ? "J>J" : "JJ>J");
        }
        atSite(Helper.LONGS, "ifBuiltin", "J>J", unit.variables.peekSite((Expr.Name) node.func()));
    }

    /** Pushes the value if it is a float, or unless {@code strict}, an int that a double holds exactly. */
    void asDouble(Expr node, boolean strict) {
        Object constant = Folding.fold(node);
        NumberVariable variable = variable(node);
        if (constant instanceof Double number) {
            code().pushDouble(number);
        } else if (constant instanceof Long number) {
            code().pushDouble(!strict && number > -EXACT_LIMIT && number < EXACT_LIMIT ? (double) number : Double.NaN);
        } else if (!strict && hint(node) == Hint.INT && (variable != null || isComputed(node))) {
            asLong(node);
            code().call(Helper.DOUBLES, "ofLong", "J>D");
        } else if (variable != null && variable.real != null) {
            realPart(variable, strict);
        } else if (isGlobal(node)) {
            String helper = strict ? "global" : "globalNumber";
            atSite(Helper.DOUBLES, helper, ">D", unit.variables.peekSite((Expr.Name) node));
        } else if (isItem(node)) {
            item(node, Helper.DOUBLES, strict ? "item" : "itemNumber", "OJ>D");
        } else if (!isComputed(node)) {
            peek(node);
            code().call(Helper.DOUBLES, (strict ? "of" : "ofNumber") + (isSlot(node) ? "Slot" : ""), "O>D");
        } else if (node instanceof Expr.BinOp binary) {
            doubleOperator(binary);
        } else if (node instanceof Expr.UnaryOp unary && unary.op() == UnaryOperator.U_SUB) {
            asDouble(unary.operand(), true);
            code().operate(Opcodes.DNEG, 1, JvmType.DOUBLE);
        } else if (node instanceof Expr.Call call) {
            doubleCall(call);
        } else {
            code().pushDouble(Double.NaN);
        }
    }

    private boolean isComputed(Expr node) {
        return !evaluated.containsKey(node) && isOperation(node);
    }

    private void realPart(NumberVariable variable, boolean strict) {
        code().load(variable.real);
        if (!strict && variable.integer != null) {
            code().load(variable.integer);
            code().call(Helper.DOUBLES, "orLong", "DJ>D");
        }
    }

    /** The result is a float only if an operand is, so one of them is strict: the likelier one. */
    private void doubleOperator(Expr.BinOp node) {
        Operator op = node.op();
        if (NumberHints.isBitwise(op)) {
            code().pushDouble(Double.NaN);
            return;
        }
        boolean leftStrict = floatRank(node.left()) >= floatRank(node.right());
        asDouble(node.left(), op != Operator.DIV && leftStrict);
        asDouble(node.right(), op != Operator.DIV && !leftStrict);
        if (op == Operator.ADD || op == Operator.SUB || op == Operator.MULT) {
            int opcode = op == Operator.ADD ? Opcodes.DADD : op == Operator.SUB ? Opcodes.DSUB : Opcodes.DMUL;
            code().operate(opcode, 2, JvmType.DOUBLE);
        } else {
            code().call(Helper.DOUBLES, Expressions.helperName(op), "DD>D");
        }
    }

    private int floatRank(Expr node) {
        Hint hint = hint(node);
        if (hint == Hint.INT) {
            return 0;
        }
        return Folding.fold(node) != null || isComputed(node) ? 3 : hint == Hint.FLOAT ? 2 : 1;
    }

    private void doubleCall(Expr.Call node) {
        String name = builtinName(node);
        if (name.equals("float")) {
            asDouble(node.args().get(0), false);
        } else if (name.equals("abs") || node.args().size() == 2) {
            for (Expr argument : node.args()) {
                asDouble(argument, true);
            }
            code().call(Helper.DOUBLES, name, name.equals("abs") ? "D>D" : "DD>D");
        } else {
            code().pushDouble(Double.NaN);
        }
        atSite(Helper.DOUBLES, "ifBuiltin", "D>D", unit.variables.peekSite((Expr.Name) node.func()));
    }

    /** Tells whether this may be an item of a list that holds its numbers unboxed. */
    boolean isItem(Expr node) {
        return node instanceof Expr.Subscript && !evaluated.containsKey(node) && isPeekable(node);
    }

    /** Calls a helper whose last operands are the container and the index of a subscript. */
    void item(Expr node, Helper owner, String name, String signature) {
        itemOperands(node);
        code().call(owner, name, signature);
    }

    /** Pushes the container and the index of a subscript. */
    void itemOperands(Expr node) {
        Expr.Subscript subscript = (Expr.Subscript) node;
        peek(subscript.value());
        asLong(subscript.slice());
    }
}
