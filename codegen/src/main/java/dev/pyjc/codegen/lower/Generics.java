package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TupleValue;
import dev.pyjc.parser.ast.TypeParam;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.SymbolTable;
import java.util.List;

/** Lowers type parameters and the {@code type} statement (PEP 695). */
final class Generics extends Lowering {
    private final Definitions definitions;

    Generics(Unit unit) {
        super(unit);
        definitions = new Definitions(unit);
    }

    void typeAlias(Stmt.TypeAlias node) {
        Scope generic = unit.module.symbols.typeParametersOf(node);
        if (generic != null) {
            definitions.function(generic, node, node.span());
            operation(Helper.CALLS, "call", "O>O", node.span());
        } else {
            alias(node);
        }
        unit.targets.store(node.name());
    }

    /** Lowers the scope that binds type parameters, leaving the function, class or alias that has them. */
    void parameterScope(Stmt definition) {
        Span span = definition.span();
        if (definition instanceof Stmt.FunctionDef function) {
            parameters(function.typeParams());
            unit.variables.load(".defaults", span);
            unit.variables.load(".kwdefaults", span);
            definitions.undecorated(function, true);
            code().call(Helper.DEFINITIONS, "withTypeParameters", "OO>O");
        } else if (definition instanceof Stmt.ClassDef classDef) {
            parameters(classDef.typeParams());
            unit.variables.store(".type_params", span);
            definitions.undecorated(classDef);
        } else {
            alias((Stmt.TypeAlias) definition);
        }
    }

    private void alias(Stmt.TypeAlias node) {
        constant(((Expr.Name) node.name()).id());
        if (node.typeParams().isEmpty()) {
            code().pushNull();
        } else {
            parameters(node.typeParams());
        }
        lazy(unit.module.symbols.scopeOf(node), node.value());
        code().call(Helper.TYPE_PARAMETERS, "typeAlias", "OOO>O");
    }

    /** Binds each parameter, and pushes the tuple of them. */
    private void parameters(List<TypeParam> parameters) {
        code().newArray(parameters.size());
        for (int i = 0; i < parameters.size(); i++) {
            TypeParam parameter = parameters.get(i);
            parameter(parameter);
            code().dup();
            unit.variables.store(parameter.name(), parameter.span());
            putElement(i);
        }
        code().call(Helper.DISPLAYS, "tupleOf", "A>O");
    }

    private void parameter(TypeParam node) {
        SymbolTable symbols = unit.module.symbols;
        constant(node.name());
        if (node.kind() == TypeParam.Kind.TYPE_VAR) {
            boolean constrained = node.bound() instanceof Expr.TupleDisplay;
            lazy(symbols.boundOf(node), constrained ? null : node.bound());
            lazy(symbols.boundOf(node), constrained ? node.bound() : null);
        }
        lazy(symbols.defaultOf(node), node.defaultValue());
        if (node.kind() == TypeParam.Kind.TYPE_VAR) {
            code().call(Helper.TYPE_PARAMETERS, "typeVar", "OOOO>O");
        } else {
            String factory = node.kind() == TypeParam.Kind.PARAM_SPEC ? "paramSpec" : "typeVarTuple";
            code().call(Helper.TYPE_PARAMETERS, factory, "OO>O");
        }
    }

    /** Pushes a function that computes {@code value} in the format that it is given, or null without a value. */
    private void lazy(Scope scope, Expr value) {
        if (value == null) {
            code().pushNull();
            return;
        }
        constant(new TupleValue(List.of(1L)));
        none();
        definitions.function(scope, value, value.span());
        code().call(Helper.DEFINITIONS, "withDefaults", "OOO>O");
    }
}
