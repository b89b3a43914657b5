package dev.pyjc.cli.typed;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Stmt;

/** What a name in a module or class stands for, as far as the syntax tells. */
sealed interface Definition permits Definition.Routine, Definition.Variable, Definition.Import, PythonClass {
    /** A function. For a property, {@code hasSetter} tells whether it can be assigned. */
    record Routine(Definitions scope, Stmt.FunctionDef node, boolean hasSetter) implements Definition {}

    /**
     * A variable or a type alias. The hint and the value may be null.
     *
     * @param fixed whether it is assigned exactly once, unconditionally
     */
    record Variable(Definitions scope, Expr hint, Expr value, boolean fixed, boolean isAlias, String doc)
            implements Definition {}

    /** A member of another module. Without a name, it is the module itself, or any dotted name outside the library. */
    record Import(String module, String name) implements Definition {}
}
