package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.EntryKind;
import dev.pyjc.codegen.emit.SiteTable;
import dev.pyjc.parser.scope.Scope;

/**
 * One attempt to compile one code object: the state that all lowerings share, and the steps that they all take.
 *
 * <p>Variables and temporaries are JVM locals, unless the unit is {@link #onHeap}. Then they are elements of an array
 * that the runtime makes, so that they survive a {@code yield}, are shared by the methods of a split function, and can
 * be read through the frame.
 */
final class Unit {
    final ModuleCompiler module;
    final Scope frameScope;
    final Object source;
    final ScopeFacts facts;
    final boolean resumable;
    final boolean exposed;
    final boolean onHeap;
    final SiteTable sites;
    final Variables variables;
    final Outliner outliner;
    final Statements statements = new Statements(this);
    final Expressions expressions = new Expressions(this);
    final Conditions conditions = new Conditions(this);
    final Targets targets = new Targets(this);
    final Calling calls = new Calling(this);
    final Displays displays = new Displays(this);
    final Speculation speculation = new Speculation(this);
    /** Null if the unit has no fast paths for numbers. */
    final NumberHints hints;
    /** The scope that resolves names, which is that of an inlined comprehension while inside one. */
    Scope scope;
    /** The method being written, which in a split unit changes. */
    MethodState method;

    /** How many {@code try} bodies with {@code except} clauses are open. */
    int tryDepth;

    Unit(
            ModuleCompiler module,
            Scope scope,
            Object source,
            ScopeFacts facts,
            NumberHints hints,
            int limit,
            boolean split) {
        this.module = module;
        this.frameScope = scope;
        this.scope = scope;
        this.source = source;
        this.facts = facts;
        this.hints = hints;
        resumable = scope.isGenerator() || scope.isCoroutine();
        exposed = module.exposure.isExposed(scope, facts) || facts.introspects;
        onHeap = exposed || resumable || split || scope.parameters().size() > Variables.MAX_JVM_PARAMETERS;
        sites = new SiteTable(module.constants, CodeRecord.firstLine(scope, source));
        variables = new Variables(this);
        outliner = new Outliner(this, limit, split);
    }

    /** Compiles the body and returns the table entry of its code record. */
    int compile() {
        EntryKind kind = onHeap
                ? EntryKind.RUN
                : EntryKind.forParameters(frameScope.parameters().size());
        method = new MethodState(
                kind.signature(onHeap ? resumable : !frameScope.frees().isEmpty()), resumable);
        variables.enter(kind);
        new Bodies(this).compile();
        method.finish();
        outliner.checkFinalSize();
        return CodeRecord.write(this, module.classes.add(frameScope.qualifiedName(), method.code, kind));
    }
}
