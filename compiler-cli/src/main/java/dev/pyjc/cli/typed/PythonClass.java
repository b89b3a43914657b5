package dev.pyjc.cli.typed;

import dev.pyjc.parser.ast.Stmt;

/** A {@code class} statement. */
final class PythonClass implements Definition {
    final Stmt.ClassDef node;
    final String qualifiedName;

    /** Where the statement stands. */
    final Definitions outer;

    final Definitions members;

    PythonClass(Definitions outer, Stmt.ClassDef node) {
        this.node = node;
        this.outer = outer;
        this.qualifiedName = outer.owner == null ? node.name() : outer.owner.qualifiedName + "." + node.name();
        this.members = new Definitions(outer.module, this, node.body());
    }

    /** How the runtime finds the class. */
    String place() {
        return outer.module.name() + ":" + qualifiedName;
    }
}
