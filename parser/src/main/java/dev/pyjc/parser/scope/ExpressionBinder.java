package dev.pyjc.parser.scope;

import dev.pyjc.parser.ast.Arg;
import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.CompKind;
import dev.pyjc.parser.ast.Comprehension;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Keyword;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.TreeWalker;
import dev.pyjc.parser.source.CompileFlags;
import dev.pyjc.parser.source.Reporter;
import java.util.List;

/** The first pass over expressions: it opens their scopes and records what each scope does with each name. */
abstract class ExpressionBinder extends TreeWalker {
    static final String CLASS = "__class__";
    static final String CLASS_DICT = "__classdict__";

    /** The depth of tree that the later passes are sure to manage on a thread of the runtime. */
    private static final int MAX_DEPTH = 20_000;

    final SymbolTable table;
    final Reporter reporter;
    private final boolean topLevelAwait;
    Scope scope;

    /** The annotation scope, of a local variable, whose names are never read; or null. */
    Scope unevaluated;

    private Scope bindingTargets;
    private int iterableDepth;
    private int depth;

    ExpressionBinder(SymbolTable table, int flags, Reporter reporter) {
        this.table = table;
        this.reporter = reporter;
        this.topLevelAwait = (flags & CompileFlags.ALLOW_TOP_LEVEL_AWAIT) != 0;
        scope = new Scope(Scope.Kind.MODULE, "<module>", null, new Span(1, 0, 1, 0));
        table.module = scope;
    }

    @Override
    public void walk(Expr node) {
        if (++depth > MAX_DEPTH) {
            throw reporter.tooDeep();
        }
        super.walk(node);
        depth--;
    }

    final Scope enter(Scope.Kind kind, String name, Span span) {
        Scope inner = new Scope(kind, name, scope, span);
        inner.privateName = scope.privateName;
        inner.mangledNames = scope.mangledNames;
        scope.children.add(inner);
        scope = inner;
        return inner;
    }

    final void leave() {
        scope = scope.parent();
    }

    final void note(String name, int usage, Span span) {
        note(scope, name, usage, span);
    }

    private void note(Scope owner, String name, int usage, Span span) {
        if ((usage & Usage.BOUND) != 0) {
            checkAssignable(name, span);
        }
        String mangled = scope.mangle(name);
        int known = owner.flags(mangled);
        if ((usage & known & Usage.PARAMETER) != 0) {
            throw reporter.error(span, "duplicate argument '" + name + "' in function definition");
        }
        if ((usage & known & Usage.TYPE_PARAMETER) != 0) {
            throw reporter.error(span, "duplicate type parameter '" + name + "'");
        }
        known |= usage;
        if (owner == bindingTargets && (usage & Usage.ASSIGNED) != 0) {
            if ((known & (Usage.GLOBAL | Usage.NONLOCAL)) != 0) {
                throw reporter.error(
                        span, "comprehension inner loop cannot rebind assignment expression target '" + name + "'");
            }
            known |= Usage.COMPREHENSION_TARGET;
        }
        owner.usages.put(mangled, known);
        if ((usage & Usage.PARAMETER) != 0) {
            owner.parameters.add(mangled);
        } else if ((usage & Usage.GLOBAL) != 0) {
            table.module.usages.put(mangled, table.module.flags(mangled) | Usage.GLOBAL);
        }
    }

    /** Records a {@code global} or {@code nonlocal} declaration, and where it stands. */
    final void declare(String name, int usage, Span span) {
        note(name, usage, span);
        scope.declarations.putIfAbsent(scope.mangle(name), span);
    }

    final void checkAssignable(String name, Span span) {
        if ("__debug__".equals(name)) {
            throw reporter.error(span, "cannot assign to __debug__");
        }
    }

    private void checkTarget(String name, ExprContext context, Span span) {
        if (context == ExprContext.DEL && name.equals("__debug__")) {
            throw reporter.error(span, "cannot delete __debug__");
        }
        if (context == ExprContext.STORE) {
            checkAssignable(name, span);
        }
    }

    final void bindParameters(Arguments arguments) {
        for (Arg parameter : arguments.all()) {
            note(parameter.arg(), Usage.PARAMETER, parameter.span());
        }
    }

    /** Tells whether the current scope may await, and marks a module that does. */
    final boolean mayAwait() {
        scope.coroutine |= topLevelAwait && scope.kind() == Scope.Kind.MODULE;
        return scope.coroutine;
    }

    @Override
    public Void visitName(Expr.Name node) {
        if (scope == unevaluated) {
            return null;
        }
        checkTarget(node.id(), node.ctx(), node.span());
        boolean reads = node.ctx() == ExprContext.LOAD;
        note(node.id(), reads ? Usage.READ : Usage.ASSIGNED, node.span());
        if (reads && scope.isFunctionLike() && node.id().equals("super")) {
            note(CLASS, Usage.READ, node.span());
        }
        return null;
    }

    @Override
    public Void visitAttribute(Expr.Attribute node) {
        checkTarget(node.attr(), node.ctx(), node.span());
        return super.visitAttribute(node);
    }

    @Override
    public void walkKeywords(List<Keyword> keywords) {
        for (Keyword keyword : keywords) {
            checkAssignable(keyword.arg(), keyword.span());
        }
        super.walkKeywords(keywords);
    }

    @Override
    public Void visitLambda(Expr.Lambda node) {
        walkExpressions(node.args().defaults());
        walkExpressions(node.args().kwDefaults());
        table.bodies.put(node, enter(Scope.Kind.LAMBDA, "<lambda>", node.span()));
        bindParameters(node.args());
        walk(node.body());
        leave();
        return null;
    }

    @Override
    public Void visitComp(Expr.Comp node) {
        walkIterable(node.generators().get(0).iter());
        boolean lazy = node.kind() == CompKind.GENERATOR;
        Scope inner = enter(Scope.Kind.COMPREHENSION, node.kind().scopeName(), node.span());
        table.bodies.put(node, inner);
        inner.comprehension = node.kind();
        inner.generator = lazy;
        inner.inlined = !lazy && !inner.parent().seesClass;
        if (!inner.inlined) {
            note(".0", Usage.PARAMETER, node.span());
        }
        for (int i = 0; i < node.generators().size(); i++) {
            Comprehension clause = node.generators().get(i);
            Scope outerTargets = bindingTargets;
            bindingTargets = inner;
            walk(clause.target());
            bindingTargets = outerTargets;
            if (i > 0) {
                walkIterable(clause.iter());
            }
            walkExpressions(clause.ifs());
            inner.coroutine |= clause.isAsync();
        }
        walk(node.value());
        walk(node.elt());
        leave();
        if (inner.coroutine && !lazy) {
            if (scope.comprehension == null && !mayAwait()) {
                throw reporter.error(node.span(), "asynchronous comprehension outside of an asynchronous function");
            }
            scope.coroutine = true;
        }
        return null;
    }

    private void walkIterable(Expr iterable) {
        iterableDepth++;
        walk(iterable);
        iterableDepth--;
    }

    @Override
    public Void visitNamedExpr(Expr.NamedExpr node) {
        rejectInAnnotationScope("named expression", node);
        if (iterableDepth > 0) {
            throw reporter.error(
                    node.span(), "assignment expression cannot be used in a comprehension iterable expression");
        }
        if (scope.comprehension != null) {
            bindOutsideComprehension((Expr.Name) node.target());
        }
        return super.visitNamedExpr(node);
    }

    private void bindOutsideComprehension(Expr.Name target) {
        String name = target.id();
        Span span = target.span();
        Scope owner = scope;
        for (; owner.comprehension != null || owner.kind() == Scope.Kind.ANNOTATIONS; owner = owner.parent()) {
            if ((owner.flags(scope.mangle(name)) & Usage.COMPREHENSION_TARGET) != 0) {
                throw reporter.error(
                        span, "assignment expression cannot rebind comprehension iteration variable '" + name + "'");
            }
        }
        Scope.Kind kind = owner.kind();
        if (kind == Scope.Kind.CLASS || owner.isAnnotationLike()) {
            String place = kind == Scope.Kind.CLASS
                    ? "in a class body"
                    : kind == Scope.Kind.TYPE_PARAMETERS
                            ? "within the definition of a generic"
                            : kind == Scope.Kind.TYPE_ALIAS ? "in a type alias" : "in a TypeVar bound";
            throw reporter.error(span, "assignment expression within a comprehension cannot be used " + place);
        }
        boolean global = kind == Scope.Kind.MODULE || (owner.flags(scope.mangle(name)) & Usage.GLOBAL) != 0;
        declare(name, global ? Usage.GLOBAL : Usage.NONLOCAL, span);
        note(owner, name, kind == Scope.Kind.MODULE ? Usage.GLOBAL : Usage.ASSIGNED, span);
    }

    private void rejectInAnnotationScope(String construct, Expr node) {
        if (scope.isAnnotationLike()) {
            throw reporter.error(node.span(), construct + " cannot be used within " + scope.role);
        }
    }

    @Override
    public Void visitYield(Expr.Yield node) {
        return noteYield(node, node.value());
    }

    @Override
    public Void visitYieldFrom(Expr.YieldFrom node) {
        return noteYield(node, node.value());
    }

    private Void noteYield(Expr node, Expr value) {
        rejectInAnnotationScope("yield expression", node);
        walk(value);
        if (scope.comprehension != null) {
            throw reporter.error(node.span(), "'yield' inside " + scope.comprehension.description());
        }
        scope.generator = true;
        return null;
    }

    @Override
    public Void visitAwait(Expr.Await node) {
        rejectInAnnotationScope("await expression", node);
        if (scope.comprehension == null && !mayAwait()) {
            String place = scope.isFunctionLike() ? "async function" : "function";
            throw reporter.error(node.span(), "'await' outside " + place);
        }
        scope.coroutine = true;
        return super.visitAwait(node);
    }
}
