package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.JvmType;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/**
 * Puts fast paths for numbers before ordinary code. Each tries an {@link UnboxedTrees unboxed tree}, and falls back on
 * the ordinary code if that gives no value. The tests are inline, so the JIT drops the paths that a place never takes.
 *
 * <p>A method that returns a boolean tells whether it has lowered the construct; if not, it has emitted nothing.
 */
final class Speculation extends Lowering {
    static final JvmType[] DOMAINS = {JvmType.LONG, JvmType.DOUBLE};

    final UnboxedTrees trees;
    final UnboxedTests tests;
    /** How many loops are open. */
    int loopDepth;

    boolean inFallback;

    Speculation(Unit unit) {
        super(unit);
        trees = new UnboxedTrees(unit);
        tests = new UnboxedTests(unit, this);
    }

    boolean isEnabled() {
        return unit.hints != null && !inFallback && (loopDepth > 0 || unit.frameScope.isFunctionLike());
    }

    /** Returns how many boxes unboxed arithmetic saves among the operands of {@code node}, and with its result. */
    int boxes(Expr node) {
        if (trees.variable(node) != null
                || trees.isSlot(node)
                || isItemInLoop(node)
                || (node instanceof Expr.Name name && isUnboxedGlobal(name))) {
            return 1;
        } else if (!trees.isOperation(node)) {
            return 0;
        } else if (node instanceof Expr.BinOp binary) {
            return 1 + boxes(binary.left()) + boxes(binary.right());
        } else if (node instanceof Expr.UnaryOp unary) {
            return 1 + boxes(unary.operand());
        }
        int count = 1;
        for (Expr argument : ((Expr.Call) node).args()) {
            count += boxes(argument);
        }
        return count;
    }

    private boolean isItemInLoop(Expr node) {
        return loopDepth > 0 && trees.isItem(node);
    }

    private boolean isUnboxedGlobal(Expr.Name name) {
        return loopDepth > 0
                && unit.variables.isGlobal(name.id())
                && unit.hints.isWorthUnboxing(unit.scope.resolve(name.id()));
    }

    static boolean suits(Hint hint, JvmType domain) {
        return hint == Hint.UNKNOWN || (domain == JvmType.LONG ? hint.mayBeInt() : hint.mayBeFloat());
    }

    /** Pushes the value of arithmetic, boxed. */
    boolean lowerValue(Expr node) {
        return isEnabled()
                && trees.isOperation(node)
                && trees.hint(node) != Hint.OTHER
                && boxes(node) > 1
                && compute(node, null, null);
    }

    /** Assigns to a variable that can hold the result without a box. */
    boolean lowerAssignment(Expr target, Expr value) {
        if (!isEnabled() || trees.hint(value) == Hint.OTHER) {
            return false;
        }
        if (isItemInLoop(target) && isItemInLoop(value)) {
            return move(target, value);
        }
        if (!isUnboxedTarget(target) && !(isItemInLoop(target) && trees.hint(value) != Hint.UNKNOWN)) {
            return false;
        }
        if (value instanceof Expr.IfExp choice) {
            Target otherwise = new Target();
            Target done = new Target();
            unit.conditions.branch(choice.test(), false, otherwise);
            unit.targets.assign(target, choice.body());
            code().jump(done);
            code().bind(otherwise);
            unit.targets.assign(target, choice.orelse());
            code().bind(done);
            return true;
        }
        return boxes(value) > 0 && compute(value, target, null);
    }

    /** Copies one item to another. */
    private boolean move(Expr target, Expr value) {
        Target done = new Target();
        trees.itemOperands(value);
        trees.item(target, Helper.ITEMS, "tryMove", "OJOJ>Z");
        code().jumpIf(true, done);
        value(value);
        unit.targets.store(target);
        code().bind(done);
        return true;
    }

    private boolean isUnboxedTarget(Expr target) {
        return target instanceof Expr.Name && boxes(target) > 0;
    }

    /** On numbers {@code x += y} is {@code x = x + y}, and if x was fetched unboxed, naming it again does nothing. */
    boolean lowerUpdate(Stmt.AugAssign node) {
        if (!isEnabled()) {
            return false;
        }
        Expr.BinOp sum = new Expr.BinOp(node.span(), node.target(), node.op(), node.value());
        boolean canEvaluateFirst = trees.isPure(node.value()) || node.target() instanceof Expr.Name;
        return canEvaluateFirst
                && trees.hint(sum) != Hint.OTHER
                && trees.isPeekable(node.target())
                && (boxes(sum) > 1 || (node.target() instanceof Expr.Subscript item && isUnboxedIndex(item.slice())))
                && compute(sum, node.target(), node);
    }

    /**
     * Computes {@code node}, and assigns it to {@code target} or without one leaves it on the stack.
     *
     * @param update the statement to fall back on, if {@code node} stands for an augmented assignment
     */
    private boolean compute(Expr node, Expr target, Stmt.AugAssign update) {
        List<Expr> early = new ArrayList<>();
        if (!trees.isPure(node) && (unit.onHeap || !planEarly(node, early))) {
            return false;
        }
        evaluate(early);
        Target boxed = new Target();
        Target done = new Target();
        for (JvmType domain : DOMAINS) {
            if (suits(trees.hint(node), domain)) {
                Target failed = new Target();
                code().landmark();
                emit(node, domain, true);
                code().dup();
                endAttempt(domain, failed);
                code().jump(storeUnboxed(target, domain, done) ? done : boxed);
                code().bind(failed);
                code().pop();
            }
        }
        inFallback = true;
        if (update != null) {
            unit.targets.update(update);
            code().jump(done);
        } else {
            value(node);
        }
        inFallback = false;
        code().bind(boxed);
        if (target != null && code().isReachable()) {
            unit.targets.store(target);
        }
        code().bind(done);
        forget(early);
        return true;
    }

    /**
     * Lists the operands to compute beforehand so that the rest of {@code node} is pure, keeping Python's order of
     * evaluation. Returns false if that would leave no arithmetic to gain from.
     */
    private boolean planEarly(Expr node, List<Expr> early) {
        if (trees.isPure(node)) {
            return true;
        }
        if (!(node instanceof Expr.BinOp binary)) {
            early.add(node);
            return false;
        }
        if (trees.isPure(binary.right())) {
            planEarly(binary.left(), early);
        } else {
            if (!isStable(binary.left())) {
                early.add(binary.left());
            }
            planEarly(binary.right(), early);
        }
        return true;
    }

    /** Tells whether reading this can neither fail nor give another value after other code has run. */
    private boolean isStable(Expr node) {
        return Folding.fold(node) != null
                || (node instanceof Expr.Name name && !unit.facts.hasWalrus && unit.variables.isBoundLocal(name.id()));
    }

    private void evaluate(List<Expr> operands) {
        for (Expr operand : operands) {
            value(operand);
            trees.evaluated.put(operand, stash());
        }
    }

    private void forget(List<Expr> operands) {
        for (Expr operand : operands) {
            trees.evaluated.remove(operand).free();
        }
    }

    void emit(Expr node, JvmType domain, boolean strict) {
        if (domain == JvmType.LONG) {
            trees.asLong(node);
        } else {
            trees.asDouble(node, strict);
        }
    }

    private static Helper helper(JvmType domain) {
        return domain == JvmType.LONG ? Helper.LONGS : Helper.DOUBLES;
    }

    /** Tests what the straight code since a landmark has computed. The runtime drops attempts that it sees always fail. */
    void endAttempt(JvmType domain, Target failed) {
        operation(helper(domain), "isValid", domain == JvmType.LONG ? "J>Z" : "D>Z", null);
        code().jumpIf(false, failed);
    }

    /** Assigns the number on the stack if the target can hold it as it is. Otherwise boxes it, and returns false. An item that turns out to take the number jumps to {@code done}. */
    private boolean storeUnboxed(Expr target, JvmType domain, Target done) {
        boolean isLong = domain == JvmType.LONG;
        if (target instanceof Expr.Name name) {
            NumberVariable variable = unit.variables.numberVariable(name.id());
            if ((variable != null && variable.holds(domain)) || trees.isSlot(name)) {
                unit.variables.store(name.id(), name.span());
                return true;
            }
            if (isUnboxedGlobal(name)) {
                int site = unit.variables.globalSite(name, name.span());
                atSite(helper(domain), "storeGlobal", isLong ? "J>V" : "D>V", site);
                return true;
            }
        }
        if (target != null && isItemInLoop(target)) {
            Target refused = new Target();
            code().dup();
            trees.item(target, helper(domain), "storeItem", isLong ? "JOJ>Z" : "DOJ>Z");
            code().jumpIf(false, refused);
            code().pop();
            code().jump(done);
            code().bind(refused);
        }
        code().call(helper(domain), "box", isLong ? "J>O" : "D>O");
        return false;
    }

    /** Tries to replace {@code range} on the stack by the iterator of an inner loop, whose bounds then need no boxes. */
    boolean startRange(List<Expr> bounds, Target started) {
        if (bounds.stream().noneMatch(this::isUnboxedIndex) || !bounds.stream().allMatch(trees::isIndex)) {
            return false;
        }
        Target failed = new Target();
        code().dup();
        if (bounds.size() == 1) {
            code().pushLong(0);
        }
        bounds.forEach(trees::asLong);
        if (bounds.size() < 3) {
            code().pushLong(1);
        }
        code().call(Helper.LOOPS, "count", "OJJJ>N");
        code().dup();
        code().jumpIf(Opcodes.IFNULL, failed);
        code().swap();
        code().pop();
        code().jump(started);
        code().bind(failed);
        code().pop();
        return true;
    }

    /** Starts a turn of a loop over a range, whose iterator is on the stack. Falls through if that has no long. */
    void nextInRange(Expr target, Target body) {
        if (!isEnabled() || !isUnboxedTarget(target)) {
            return;
        }
        Target failed = new Target();
        code().dup();
        code().call(Helper.LOOPS, "nextLong", "O>J");
        code().dup();
        code().call(Helper.LONGS, "isValid", "J>Z");
        code().jumpIf(false, failed);
        if (!storeUnboxed(target, JvmType.LONG, null)) {
            unit.targets.store(target);
        }
        code().pop();
        code().jump(body);
        code().bind(failed);
        code().pop();
    }

    /** Replaces the container on the stack by its item. */
    boolean lowerItem(Expr.Subscript node) {
        if (!isUnboxedIndex(node.slice())) {
            return false;
        }
        Target found = new Target();
        code().dup();
        trees.asLong(node.slice());
        code().call(Helper.ITEMS, "peek", "OJ>O");
        code().dup();
        code().jumpIf(Opcodes.IFNONNULL, found);
        code().pop();
        code().dup();
        fallBackOn(node.slice());
        operation(Helper.ITEMS, "get", "OO>O", node.span());
        code().bind(found);
        code().swap();
        code().pop();
        return true;
    }

    /** Assigns to an item; the stack holds the value and the container. */
    boolean lowerItemStore(Expr.Subscript node) {
        if (!isUnboxedIndex(node.slice())) {
            return false;
        }
        Target failed = new Target();
        Target done = new Target();
        code().dupPair();
        trees.asLong(node.slice());
        code().call(Helper.ITEMS, "trySet", "OOJ>Z");
        code().jumpIf(false, failed);
        code().pop();
        code().pop();
        code().jump(done);
        code().bind(failed);
        fallBackOn(node.slice());
        operation(Helper.ITEMS, "set", "OOO>V", node.span());
        code().bind(done);
        return true;
    }

    private boolean isUnboxedIndex(Expr index) {
        return isEnabled() && loopDepth > 0 && trees.isIndex(index) && boxes(index) > 0;
    }

    /** Pushes a value, with no attempt at unboxed arithmetic. */
    void fallBackOn(Expr node) {
        inFallback = true;
        value(node);
        inFallback = false;
    }
}
