package dev.pyjc.parser.scope;

import dev.pyjc.parser.ast.CompKind;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A block with its own variables. Every scope but an inlined comprehension (PEP 709) becomes a code object.
 *
 * <p>The analysis adds these hidden variables, which {@link #resolve} finds like any other:
 *
 * <ul>
 *   <li>{@code .0}: the parameter of a comprehension that is not inlined, its outermost iterator.
 *   <li>{@code .format}: the parameter of an ANNOTATIONS, TYPE_VARIABLE or TYPE_ALIAS scope.
 *   <li>{@code .defaults}, {@code .kwdefaults}: the two parameters of a generic function's TYPE_PARAMETERS scope.
 *   <li>{@code .type_params}: a cell of a generic class's TYPE_PARAMETERS scope, which the class body reads.
 * </ul>
 *
 * <p>A class's {@link #cells()} are {@code __class__}, {@code __classdict__} and {@code __conditional_annotations__},
 * each only when an inner scope needs it; {@link #cell} finds them. A function that mentions {@code super} has {@code
 * __class__} free. In a module, {@code __conditional_annotations__} is a global.
 */
public final class Scope {
    /** The construct that opens a scope. */
    public enum Kind {
        MODULE,
        CLASS,
        FUNCTION,
        LAMBDA,
        /** A comprehension or generator expression, without its outermost iterable. */
        COMPREHENSION,
        /** The {@code __annotate__} function of a function, class or module. */
        ANNOTATIONS,
        /** Binds the type parameters of a generic function, class or alias, and makes that object. */
        TYPE_PARAMETERS,
        /** The lazy bound, constraints or default of a type parameter. */
        TYPE_VARIABLE,
        /** The lazy value of a {@code type} statement. */
        TYPE_ALIAS
    }

    /** The name of the set that holds the indexes of the conditional annotations that have run. */
    public static final String CONDITIONAL_ANNOTATIONS = "__conditional_annotations__";

    private final Kind kind;
    private final String name;
    private final Scope parent;
    private final Span span;
    final List<Scope> children = new ArrayList<>();
    final Map<String, Integer> usages = new LinkedHashMap<>();
    final Map<String, Symbol> symbols = new HashMap<>();
    final Map<String, Symbol> cellsByName = new HashMap<>();
    final Map<String, Symbol> freesByName = new HashMap<>();
    final List<String> parameters = new ArrayList<>();
    final List<Symbol> locals = new ArrayList<>();
    final List<Symbol> cells = new ArrayList<>();
    final List<Symbol> frees = new ArrayList<>();
    final List<Stmt.AnnAssign> annotated = new ArrayList<>();
    final Map<String, Span> declarations = new HashMap<>();
    String privateName;
    Set<String> mangledNames;
    Scope annotationScope;
    CompKind comprehension;

    /** What errors call an annotation scope, such as "a TypeVar bound". */
    String role;

    boolean inlined;
    boolean generator;
    boolean coroutine;
    boolean seesClass;
    boolean conditionalAnnotations;

    Scope(Kind kind, String name, Scope parent, Span span) {
        this.kind = kind;
        this.name = name;
        this.parent = parent;
        this.span = span;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the {@code co_name}, such as {@code <lambda>} or {@code <generic parameters of f>}. */
    public String name() {
        return name;
    }

    /** Returns the {@code co_qualname}, which for a class is also its {@code __qualname__}. */
    public String qualifiedName() {
        Scope outer = parent == null ? null : parent.frame();
        if (outer != null && outer.isAnnotationLike()) {
            outer = outer.parent.frame();
        }
        if (outer == null || outer.kind == Kind.MODULE) {
            return name;
        }
        if ((kind == Kind.FUNCTION || kind == Kind.CLASS) && (outer.flags(outer.mangle(name)) & Usage.GLOBAL) != 0) {
            return name;
        }
        boolean hasLocals = outer.kind != Kind.CLASS && outer.kind != Kind.COMPREHENSION;
        return outer.qualifiedName() + (hasLocals ? ".<locals>." : ".") + name;
    }

    /** Returns the enclosing scope, or null for the module. */
    public Scope parent() {
        return parent;
    }

    /** Returns the range of the construct that opens the scope. */
    public Span span() {
        return span;
    }

    public List<Scope> children() {
        return children;
    }

    /** Tells whether this is a comprehension that runs in the frame of the scope around it. */
    public boolean isInlined() {
        return inlined;
    }

    /** Returns the nearest scope, this one included, that is not inlined. */
    public Scope frame() {
        return inlined ? parent.frame() : this;
    }

    /** Tells whether variables live in slots; false for a module and a class, which have a namespace. */
    public boolean isFunctionLike() {
        return kind != Kind.MODULE && kind != Kind.CLASS;
    }

    /** Tells whether this is one of the annotation scopes of PEP 695 and PEP 649. */
    public boolean isAnnotationLike() {
        return kind.ordinal() >= Kind.ANNOTATIONS.ordinal();
    }

    /** Tells whether a function-like scope encloses this one ({@code CO_NESTED}). */
    public boolean isNested() {
        return parent != null && (parent.isFunctionLike() || parent.isNested());
    }

    /** Tells whether the scope yields or is a generator expression. With {@link #isCoroutine}, it is both. */
    public boolean isGenerator() {
        return generator;
    }

    /** Tells whether this is an {@code async def}, or a comprehension or module that awaits. */
    public boolean isCoroutine() {
        return coroutine;
    }

    /** Returns the name as stored: {@code __x} in class {@code C} is {@code _C__x}. Attributes are mangled too. */
    public String mangle(String identifier) {
        if (privateName == null
                || !identifier.startsWith("__")
                || identifier.endsWith("__")
                || identifier.indexOf('.') >= 0
                || (mangledNames != null && !mangledNames.contains(identifier))) {
            return identifier;
        }
        int start = 0;
        while (start < privateName.length() && privateName.charAt(start) == '_') {
            start++;
        }
        return start == privateName.length() ? identifier : "_" + privateName.substring(start) + identifier;
    }

    /**
     * Returns the variable that an identifier, not yet mangled, means here. In an inlined comprehension that may be a
     * symbol of an enclosing scope of the same frame. A name that the source never mentions is NAME or GLOBAL.
     */
    public Symbol resolve(String identifier) {
        String mangled = mangle(identifier);
        Symbol symbol = symbols.get(mangled);
        if (symbol != null) {
            return symbol;
        }
        return new Symbol(mangled, this, isFunctionLike() ? Symbol.Kind.GLOBAL : Symbol.Kind.NAME);
    }

    /**
     * Returns the CELL or FREE symbol of this frame that an inner scope captures under a mangled name, or null. To
     * build the closure of {@code inner}, call {@code inner.parent().cell(free.name())} for each of its {@link #frees}.
     */
    public Symbol cell(String mangled) {
        Symbol symbol = cellsByName.getOrDefault(mangled, freesByName.get(mangled));
        return symbol == null && inlined ? parent.cell(mangled) : symbol;
    }

    /** Returns the mangled names of the parameters, in the order of {@code co_varnames}. */
    public List<String> parameters() {
        return parameters;
    }

    /** Returns the parameters (LOCAL or CELL), then the other LOCAL symbols. An inlined scope lists its own. */
    public List<Symbol> locals() {
        return locals;
    }

    /** Returns the CELL symbols by name, parameters included. An inlined scope lists its own, new at each run. */
    public List<Symbol> cells() {
        return cells;
    }

    /** Returns the FREE symbols by name, which is the order of the closure. An inlined scope has none. */
    public List<Symbol> frees() {
        return frees;
    }

    /** Returns the scope of the annotated assignments of this module or class, or null when it has none. */
    public Scope annotationScope() {
        return annotated.isEmpty() ? null : annotationScope;
    }

    /** Returns the annotated assignments to simple names in this module or class, in source order. */
    public List<Stmt.AnnAssign> annotatedAssignments() {
        return annotated;
    }

    /**
     * Tells whether {@link #CONDITIONAL_ANNOTATIONS} exists: in a module with annotations, and in a class with one
     * inside a compound statement.
     */
    public boolean hasConditionalAnnotations() {
        return conditionalAnnotations;
    }

    /** Returns the mangled names that the scope mentions, in order of appearance. */
    public Set<String> names() {
        return usages.keySet();
    }

    /** Returns the {@link Usage} bits of a mangled name, or 0. */
    public int flags(String mangled) {
        Integer bits = usages.get(mangled);
        return bits == null ? 0 : bits;
    }
}
