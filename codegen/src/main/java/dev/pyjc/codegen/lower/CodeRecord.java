package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.ConstantTable;
import dev.pyjc.codegen.emit.GeneratedMethod;
import dev.pyjc.codegen.emit.TableWriter;
import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TupleValue;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.Symbol;
import dev.pyjc.parser.source.CompileFlags;
import dev.pyjc.runtime.code.CodeFlags;
import dev.pyjc.runtime.code.TableFormat;
import java.util.List;

/** Writes the table entry from which the runtime makes a code object. {@code CodeInfo} reads it. */
final class CodeRecord {
    private CodeRecord() {}

    /** Returns {@code co_firstlineno}, which for a decorated definition is the line of its first decorator. */
    static int firstLine(Scope scope, Object source) {
        List<Expr> decorators = List.of();
        if (source instanceof Stmt.FunctionDef function && scope.kind() != Scope.Kind.ANNOTATIONS) {
            decorators = function.decoratorList();
        } else if (source instanceof Stmt.ClassDef definition) {
            decorators = definition.decoratorList();
        }
        if (!decorators.isEmpty()) {
            return decorators.get(0).line();
        }
        return scope.kind() == Scope.Kind.MODULE || scope.span() == null
                ? 1
                : scope.span().line();
    }

    static int write(Unit unit, GeneratedMethod entry) {
        Scope scope = unit.frameScope;
        ConstantTable constants = unit.module.constants;
        Arguments arguments = argumentsOf(unit);
        Object doc = scope.kind() == Scope.Kind.FUNCTION
                ? Docstrings.of(((Stmt.FunctionDef) unit.source).body(), unit.module.optimize)
                : null;
        TableWriter record = new TableWriter().number(TableFormat.CODE);
        record.number(flags(unit, arguments) | (doc == null ? 0 : CodeFlags.HAS_DOCSTRING));
        record.number(positionalCount(unit));
        if (arguments != null) {
            record.number(arguments.posonlyargs().size())
                    .number(arguments.kwonlyargs().size());
        } else {
            record.number(takesFormat(scope) ? 1 : 0).number(0);
        }
        record.number(firstLine(scope, unit.source));
        record.number(constants.constant(scope.name())).number(constants.constant(scope.qualifiedName()));
        record.number(doc == null ? 0 : constants.constant(doc) + 1);
        TupleValue assignments = PlainInitializers.assignments(scope, unit.source);
        record.number(assignments == null ? 0 : constants.constant(assignments) + 1);
        record.number(entry.part()).number(entry.id());
        record.number((unit.facts.cleansUp ? TableFormat.CLEANS_UP : 0)
                | (unit.outliner.split ? TableFormat.SPLIT : 0)
                | (unit.exposed ? TableFormat.EXPOSED : 0));
        record.number(unit.onHeap ? unit.variables.heapSize() + 1 : 0);
        record.number(scope.frees().size()).number(unit.variables.slots.size());
        for (Symbol symbol : unit.variables.slots) {
            boolean isFormat =
                    scope.kind() == Scope.Kind.ANNOTATIONS && symbol.name().equals(".format");
            int name = constants.constant(isFormat ? "format" : symbol.name());
            record.number(name << TableFormat.VARIABLE_KIND_BITS | kindOf(symbol));
        }
        unit.sites.writeTo(record, unit.module.positions);
        return constants.add(record.toString());
    }

    /** Returns {@code co_argcount}. */
    static int positionalCount(Unit unit) {
        Arguments arguments = argumentsOf(unit);
        return arguments == null
                ? unit.frameScope.parameters().size()
                : arguments.posonlyargs().size() + arguments.args().size();
    }

    private static boolean takesFormat(Scope scope) {
        return scope.isAnnotationLike() && scope.kind() != Scope.Kind.TYPE_PARAMETERS;
    }

    private static int kindOf(Symbol symbol) {
        boolean isCell = symbol.kind() != Symbol.Kind.LOCAL;
        return (isCell ? TableFormat.VARIABLE_CELL : 0)
                | (symbol.owner().isInlined() ? TableFormat.VARIABLE_HIDDEN : 0);
    }

    private static Arguments argumentsOf(Unit unit) {
        if (unit.frameScope.kind() == Scope.Kind.FUNCTION) {
            return ((Stmt.FunctionDef) unit.source).args();
        }
        return unit.frameScope.kind() == Scope.Kind.LAMBDA ? ((Expr.Lambda) unit.source).args() : null;
    }

    private static int flags(Unit unit, Arguments arguments) {
        Scope scope = unit.frameScope;
        int flags = unit.module.program.flags() & CompileFlags.FUTURE_MASK;
        if (scope.isFunctionLike()) {
            flags |= CodeFlags.OPTIMIZED | CodeFlags.NEW_LOCALS | (scope.isNested() ? CodeFlags.NESTED : 0);
            if (!scope.isAnnotationLike() && scope.parent().kind() == Scope.Kind.CLASS) {
                flags |= CodeFlags.METHOD;
            }
        }
        if (arguments != null) {
            flags |= arguments.vararg() != null ? CodeFlags.VARARGS : 0;
            flags |= arguments.kwarg() != null ? CodeFlags.VAR_KEYWORDS : 0;
        }
        if (scope.isGenerator()) {
            return flags | (scope.isCoroutine() ? CodeFlags.ASYNC_GENERATOR : CodeFlags.GENERATOR);
        }
        return flags | (scope.isCoroutine() ? CodeFlags.COROUTINE : 0);
    }
}
