package dev.pyjc.parser.scope;

import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Node;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TypeParam;
import dev.pyjc.parser.source.Reporter;
import java.util.IdentityHashMap;
import java.util.Map;

/** The scopes of one tree, found by the identity of the nodes that open them. */
public final class SymbolTable {
    final Map<Node, Scope> bodies = new IdentityHashMap<>();
    final Map<Stmt, Scope> typeParameters = new IdentityHashMap<>();
    final Map<Arguments, Scope> annotations = new IdentityHashMap<>();
    final Map<Expr, Scope> typeVariables = new IdentityHashMap<>();
    Scope module;

    private SymbolTable() {}

    /** Finds and resolves the scopes of a tree; {@code flags} are the {@link CompileFlags}, futures included. */
    public static SymbolTable of(Mod tree, int flags, Reporter reporter) {
        SymbolTable table = new SymbolTable();
        new StatementBinder(table, flags, reporter).walk(tree);
        new Resolver(reporter).resolve(table.module);
        return table;
    }

    /** Returns the outermost scope. */
    public Scope module() {
        return module;
    }

    /** Returns the scope of the body of a FunctionDef, ClassDef, Lambda or Comp, or of the value of a TypeAlias. */
    public Scope scopeOf(Node node) {
        return bodies.get(node);
    }

    /**
     * Returns the scope that binds the type parameters of a FunctionDef, ClassDef or TypeAlias, or null without any. It
     * encloses the body, the annotations and the bases, but not the decorators and defaults.
     */
    public Scope typeParametersOf(Stmt definition) {
        return typeParameters.get(definition);
    }

    /**
     * Returns the scope of a function's annotations, or null without any. Under {@code from __future__ import
     * annotations} such a scope captures nothing, and its expressions are unparsed and never compiled.
     */
    public Scope annotationsOf(Stmt.FunctionDef function) {
        return annotations.get(function.args());
    }

    /** Returns the scope of the bound or constraints of a type parameter, or null. */
    public Scope boundOf(TypeParam parameter) {
        return typeVariables.get(parameter.bound());
    }

    /** Returns the scope of the default of a type parameter, or null. */
    public Scope defaultOf(TypeParam parameter) {
        return typeVariables.get(parameter.defaultValue());
    }
}
