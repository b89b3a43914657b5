package dev.pyjc.parser.scope;

import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.source.Reporter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The second pass: it gives every name its {@link Symbol}, and threads cells from their owners to their users. */
final class Resolver {
    private final Reporter reporter;

    Resolver(Reporter reporter) {
        this.reporter = reporter;
    }

    void resolve(Scope scope) {
        for (String name : scope.usages.keySet()) {
            checkDeclaration(scope, name);
            symbolOf(scope, name);
        }
        for (Scope child : scope.children) {
            resolve(child);
        }
        for (String parameter : scope.parameters) {
            scope.locals.add(scope.symbols.get(parameter));
        }
        for (String name : scope.usages.keySet()) {
            Symbol symbol = scope.symbols.get(name);
            if (symbol.owner() == scope && symbol.kind == Symbol.Kind.LOCAL && !symbol.isParameter()) {
                scope.locals.add(symbol);
            }
        }
        addSorted(scope.cellsByName, scope.cells);
        addSorted(scope.freesByName, scope.frees);
    }

    private static void addSorted(Map<String, Symbol> symbols, List<Symbol> list) {
        if (!symbols.isEmpty()) {
            list.addAll(new TreeMap<>(symbols).values());
        }
    }

    private void checkDeclaration(Scope scope, String name) {
        int usage = scope.flags(name);
        if ((usage & Usage.NONLOCAL) == 0) {
            return;
        }
        Span span = scope.declarations.get(name);
        if ((usage & Usage.GLOBAL) != 0) {
            throw reporter.error(span, "name '" + name + "' is nonlocal and global");
        }
        if (scope.parent() == null) {
            throw reporter.error(span, "nonlocal declaration not allowed at module level");
        }
        Scope owner = ownerAbove(scope, name);
        if (owner == null) {
            throw reporter.error(span, "no binding for nonlocal '" + name + "' found");
        }
        if ((owner.flags(name) & Usage.TYPE_PARAMETER) != 0) {
            throw reporter.error(span, "nonlocal binding not allowed for type parameter '" + name + "'");
        }
    }

    private static Symbol symbolOf(Scope scope, String name) {
        Symbol symbol = scope.symbols.get(name);
        if (symbol == null) {
            symbol = classify(scope, name);
            scope.symbols.put(name, symbol);
        }
        return symbol;
    }

    private static Symbol classify(Scope scope, String name) {
        int usage = scope.flags(name);
        if ((usage & Usage.GLOBAL) != 0) {
            return new Symbol(name, scope, Symbol.Kind.GLOBAL);
        }
        if (bindsLocally(usage)) {
            return new Symbol(name, scope, scope.isFunctionLike() ? Symbol.Kind.LOCAL : Symbol.Kind.NAME);
        }
        if (scope.inlined) {
            return classifyInlined(scope, name);
        }
        boolean classFirst = scope.seesClass && !isImplicitCell(name);
        int classUsage = classFirst ? enclosingClass(scope).flags(name) : 0;
        Symbol symbol;
        if ((classUsage & Usage.GLOBAL) == 0 && !bindsLocally(classUsage) && ownerAbove(scope, name) != null) {
            symbol = free(scope, name);
            classFirst |= scope.kind() == Scope.Kind.CLASS;
        } else {
            symbol = new Symbol(name, scope, scope.isFunctionLike() ? Symbol.Kind.GLOBAL : Symbol.Kind.NAME);
        }
        symbol.readsClassFirst = classFirst && (classUsage & Usage.GLOBAL) == 0;
        return symbol;
    }

    /** An inlined comprehension shares the variables of its frame, but never sees those of a class body. */
    private static Symbol classifyInlined(Scope scope, String name) {
        Scope parent = scope.parent();
        if (parent.kind() != Scope.Kind.CLASS) {
            return symbolOf(parent, name);
        }
        boolean captured = !isImplicitCell(name) && ownerAbove(parent, name) != null;
        return captured ? free(parent, name) : new Symbol(name, scope, Symbol.Kind.GLOBAL);
    }

    private static boolean bindsLocally(int usage) {
        return (usage & Usage.BOUND) != 0 && (usage & (Usage.GLOBAL | Usage.NONLOCAL)) == 0;
    }

    private static boolean isImplicitCell(String name) {
        return name.equals(ExpressionBinder.CLASS)
                || name.equals(ExpressionBinder.CLASS_DICT)
                || name.equals(Scope.CONDITIONAL_ANNOTATIONS);
    }

    private static Scope enclosingClass(Scope scope) {
        return scope.kind() == Scope.Kind.CLASS ? scope : enclosingClass(scope.parent());
    }

    /** Returns the enclosing scope whose variable a name would capture, or null if the name is global. */
    private static Scope ownerAbove(Scope scope, String name) {
        for (Scope outer = scope.parent(); outer != null; outer = outer.parent()) {
            if (ownsCell(outer, name)) {
                return outer;
            }
            if (outer.isFunctionLike() && (outer.flags(name) & Usage.GLOBAL) != 0) {
                return null;
            }
        }
        return null;
    }

    private static boolean ownsCell(Scope scope, String name) {
        return scope.kind() == Scope.Kind.CLASS
                ? isImplicitCell(name)
                : scope.isFunctionLike() && bindsLocally(scope.flags(name));
    }

    /** Returns the scope's closure entry for a name, after making sure that the scopes around it pass the cell on. */
    private static Symbol free(Scope scope, String name) {
        Symbol symbol = scope.freesByName.get(name);
        if (symbol == null) {
            symbol = new Symbol(name, scope, Symbol.Kind.FREE);
            scope.freesByName.put(name, symbol);
            supplyCell(scope.parent(), name);
        }
        return symbol;
    }

    private static void supplyCell(Scope scope, String name) {
        if (!ownsCell(scope, name)) {
            if (scope.inlined) {
                supplyCell(scope.parent(), name);
            } else {
                free(scope, name);
            }
        } else if (!scope.cellsByName.containsKey(name)) {
            Symbol cell = scope.isFunctionLike() ? symbolOf(scope, name) : new Symbol(name, scope, Symbol.Kind.CELL);
            cell.kind = Symbol.Kind.CELL;
            scope.cellsByName.put(name, cell);
        }
    }
}
