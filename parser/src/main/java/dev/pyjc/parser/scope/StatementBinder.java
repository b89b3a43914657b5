package dev.pyjc.parser.scope;

import dev.pyjc.parser.ast.Alias;
import dev.pyjc.parser.ast.Arg;
import dev.pyjc.parser.ast.ExceptHandler;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Pattern;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TypeParam;
import dev.pyjc.parser.source.CompileFlags;
import dev.pyjc.parser.source.Reporter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** The first pass over statements and patterns: it opens the scopes of definitions and records what they bind. */
final class StatementBinder extends ExpressionBinder {
    private static final String TYPE_PARAMS = ".type_params";

    private final boolean futureAnnotations;

    /** The statement being walked that stands directly in a class body, or null. */
    private Stmt classStatement;

    StatementBinder(SymbolTable table, int flags, Reporter reporter) {
        super(table, flags, reporter);
        futureAnnotations = (flags & CompileFlags.FUTURE_ANNOTATIONS) != 0;
    }

    @Override
    public Void visitFunctionDef(Stmt.FunctionDef node) {
        Scope outer = scope;
        note(node.name(), Usage.ASSIGNED, node.span());
        walkExpressions(node.args().defaults());
        walkExpressions(node.args().kwDefaults());
        walkExpressions(node.decoratorList());
        if (enterTypeParameters(node, node.name(), node.typeParams())) {
            note(".defaults", Usage.PARAMETER, node.span());
            note(".kwdefaults", Usage.PARAMETER, node.span());
            walkTypeParams(node.typeParams());
        }
        walkSignature(node);
        table.bodies.put(node, enter(Scope.Kind.FUNCTION, node.name(), node.span()));
        scope.coroutine = node.isAsync();
        bindParameters(node.args());
        walkStatements(node.body());
        scope = outer;
        return null;
    }

    private void walkSignature(Stmt.FunctionDef node) {
        List<Expr> annotations = new ArrayList<>();
        for (Arg parameter : node.args().all()) {
            if (parameter.annotation() != null) {
                annotations.add(parameter.annotation());
            }
        }
        if (node.returns() != null) {
            annotations.add(node.returns());
        }
        if (!annotations.isEmpty()) {
            table.annotations.put(node.args(), enterAnnotations(node.span()));
            walkExpressions(annotations);
            leave();
        }
    }

    private Scope enterAnnotations(Span span) {
        Scope annotations = enterLazy(Scope.Kind.ANNOTATIONS, "__annotate__", "an annotation", span);
        if (futureAnnotations) {
            annotations.parent().children.remove(annotations);
            // Such a scope is never resolved, but its function still takes the format.
            Symbol format = new Symbol(".format", annotations, Symbol.Kind.LOCAL);
            annotations.symbols.put(format.name(), format);
            annotations.locals.add(format);
        }
        return annotations;
    }

    /** Opens an annotation scope that is evaluated on demand, by a function that takes a format. */
    private Scope enterLazy(Scope.Kind kind, String name, String role, Span span) {
        enterAnnotationScope(kind, name, role, span);
        note(".format", Usage.PARAMETER | Usage.READ, span);
        return scope;
    }

    private void enterAnnotationScope(Scope.Kind kind, String name, String role, Span span) {
        boolean inClass = scope.kind() == Scope.Kind.CLASS || scope.seesClass;
        enter(kind, name, span).role = role;
        if (inClass) {
            scope.seesClass = true;
            note(CLASS_DICT, Usage.READ, span);
        }
    }

    private boolean enterTypeParameters(Stmt definition, String name, List<TypeParam> parameters) {
        if (parameters.isEmpty()) {
            return false;
        }
        enterAnnotationScope(
                Scope.Kind.TYPE_PARAMETERS,
                "<generic parameters of " + name + ">",
                "the definition of a generic",
                definition.span());
        table.typeParameters.put(definition, scope);
        return true;
    }

    @Override
    public void walkTypeParams(List<TypeParam> parameters) {
        for (TypeParam parameter : parameters) {
            if (scope.mangledNames != null) {
                scope.mangledNames.add(parameter.name());
            }
            if (parameter.name().equals(CLASS_DICT)) {
                throw reporter.error(
                        parameter.span(), "reserved name '" + CLASS_DICT + "' cannot be used for type parameter");
            }
            note(parameter.name(), Usage.TYPE_PARAMETER | Usage.ASSIGNED, parameter.span());
            walkLazily(
                    parameter,
                    parameter.bound(),
                    parameter.bound() instanceof Expr.TupleDisplay ? "constraint" : "bound");
            walkLazily(parameter, parameter.defaultValue(), "default");
        }
    }

    private void walkLazily(TypeParam parameter, Expr value, String part) {
        if (value != null) {
            String role = "a " + parameter.kind().className() + " " + part;
            table.typeVariables.put(value, enterLazy(Scope.Kind.TYPE_VARIABLE, parameter.name(), role, value.span()));
            walk(value);
            leave();
        }
    }

    @Override
    public Void visitClassDef(Stmt.ClassDef node) {
        Scope outer = scope;
        note(node.name(), Usage.ASSIGNED, node.span());
        walkExpressions(node.decoratorList());
        boolean generic = enterTypeParameters(node, node.name(), node.typeParams());
        if (generic) {
            scope.privateName = node.name();
            scope.mangledNames = new HashSet<>();
            note(TYPE_PARAMS, Usage.ASSIGNED | Usage.READ, node.span());
            walkTypeParams(node.typeParams());
        }
        walkExpressions(node.bases());
        walkKeywords(node.keywords());
        table.bodies.put(node, enter(Scope.Kind.CLASS, node.name(), node.span()));
        scope.privateName = node.name();
        scope.mangledNames = null;
        if (generic) {
            note("__type_params__", Usage.ASSIGNED, node.span());
            note(TYPE_PARAMS, Usage.READ, node.span());
        }
        for (Stmt statement : node.body()) {
            classStatement = statement;
            walk(statement);
        }
        scope = outer;
        return null;
    }

    @Override
    public Void visitTypeAlias(Stmt.TypeAlias node) {
        Scope outer = scope;
        walk(node.name());
        String name = ((Expr.Name) node.name()).id();
        enterTypeParameters(node, name, node.typeParams());
        walkTypeParams(node.typeParams());
        table.bodies.put(node, enterLazy(Scope.Kind.TYPE_ALIAS, name, "a type alias", node.span()));
        walk(node.value());
        scope = outer;
        return null;
    }

    @Override
    public Void visitAnnAssign(Stmt.AnnAssign node) {
        if (node.target() instanceof Expr.Name name) {
            int declared = scope.flags(scope.mangle(name.id())) & (Usage.GLOBAL | Usage.NONLOCAL);
            if (declared != 0 && scope != table.module && node.simple()) {
                throw reporter.error(node.span(), "annotated name '" + name.id() + "' can't be " + keyword(declared));
            }
            checkAssignable(name.id(), name.span());
            if (node.simple() || node.value() != null) {
                note(name.id(), Usage.ASSIGNED | (node.simple() ? Usage.ANNOTATED : 0), name.span());
            }
        } else {
            walk(node.target());
        }
        walkAnnotation(node);
        walk(node.value());
        return null;
    }

    @SuppressWarnings("ReferenceEquality")
    private void walkAnnotation(Stmt.AnnAssign node) {
        Scope owner = scope;
        if (owner.annotationScope == null) {
            owner.annotationScope = enterAnnotations(node.annotation().span());
        }
        scope = owner.annotationScope;
        if (owner.isFunctionLike()) {
            unevaluated = scope;
        } else if (node.simple()) {
            owner.annotated.add(node);
            if (!futureAnnotations && (owner == table.module || node != classStatement)) {
                owner.conditionalAnnotations = true;
                note(Scope.CONDITIONAL_ANNOTATIONS, Usage.READ, node.span());
            }
        }
        walk(node.annotation());
        scope = owner;
    }

    private static String keyword(int declaration) {
        return (declaration & Usage.GLOBAL) != 0 ? "global" : "nonlocal";
    }

    @Override
    public Void visitGlobal(Stmt.Global node) {
        return declareAll(node.names(), Usage.GLOBAL, node.span());
    }

    @Override
    public Void visitNonlocal(Stmt.Nonlocal node) {
        return declareAll(node.names(), Usage.NONLOCAL, node.span());
    }

    private Void declareAll(List<String> names, int declaration, Span span) {
        String keyword = keyword(declaration);
        for (String name : names) {
            int known = scope.flags(scope.mangle(name));
            String subject = "name '" + name + "' ";
            if ((known & Usage.PARAMETER) != 0) {
                throw reporter.error(span, subject + "is parameter and " + keyword);
            }
            if ((known & Usage.READ) != 0) {
                throw reporter.error(span, subject + "is used prior to " + keyword + " declaration");
            }
            if ((known & Usage.ANNOTATED) != 0) {
                throw reporter.error(span, "annotated " + subject + "can't be " + keyword);
            }
            if ((known & Usage.ASSIGNED) != 0) {
                throw reporter.error(span, subject + "is assigned to before " + keyword + " declaration");
            }
            declare(name, declaration, span);
        }
        return null;
    }

    @Override
    public Void visitImport(Stmt.Import node) {
        return bindAliases(node.names());
    }

    @Override
    public Void visitImportFrom(Stmt.ImportFrom node) {
        return bindAliases(node.names());
    }

    private Void bindAliases(List<Alias> aliases) {
        for (Alias alias : aliases) {
            String name = alias.asname() != null ? alias.asname() : alias.name();
            int dot = name.indexOf('.');
            if (!name.equals("*")) {
                note(dot < 0 ? name : name.substring(0, dot), Usage.IMPORTED, alias.span());
            } else if (scope != table.module) {
                throw reporter.error(alias.span(), "import * only allowed at module level");
            }
        }
        return null;
    }

    @Override
    public Void visitFor(Stmt.For node) {
        if (node.isAsync() && !mayAwait()) {
            throw reporter.error(node.span(), "'async for' outside async function");
        }
        return super.visitFor(node);
    }

    @Override
    public Void visitWith(Stmt.With node) {
        if (node.isAsync() && !mayAwait()) {
            throw reporter.error(node.span(), "'async with' outside async function");
        }
        return super.visitWith(node);
    }

    @Override
    public void walkHandler(ExceptHandler handler) {
        walk(handler.type());
        bindOptional(handler.name(), handler.span());
        walkStatements(handler.body());
    }

    private Void bindOptional(String name, Span span) {
        if (name != null) {
            note(name, Usage.ASSIGNED, span);
        }
        return null;
    }

    @Override
    public Void visitMatchAs(Pattern.MatchAs node) {
        walk(node.pattern());
        return bindOptional(node.name(), node.span());
    }

    @Override
    public Void visitMatchStar(Pattern.MatchStar node) {
        return bindOptional(node.name(), node.span());
    }

    @Override
    public Void visitMatchMapping(Pattern.MatchMapping node) {
        super.visitMatchMapping(node);
        return bindOptional(node.rest(), node.span());
    }

    @Override
    public Void visitMatchClass(Pattern.MatchClass node) {
        for (int i = 0; i < node.kwdAttrs().size(); i++) {
            checkAssignable(node.kwdAttrs().get(i), node.kwdPatterns().get(i).span());
        }
        return super.visitMatchClass(node);
    }
}
