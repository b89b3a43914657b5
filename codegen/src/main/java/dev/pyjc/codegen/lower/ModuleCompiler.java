package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.ConstantTable;
import dev.pyjc.codegen.emit.ModuleClasses;
import dev.pyjc.parser.Program;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.SymbolTable;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Compiles the scopes of one module, each to a code record and one or more methods. */
public final class ModuleCompiler {
    /** HotSpot does not compile a method of more than 8,000 bytes. */
    private static final int JIT_LIMIT = 7_700;
    /** For code that runs once. It keeps every jump within 16 bits. */
    private static final int COLD_LIMIT = 30_000;
    /** Leaves room for a statement that begins just before a method is full. */
    private static final int CHUNK_SIZE = 5_000;

    final Program program;
    final SymbolTable symbols;
    final int optimize;
    final ModuleClasses classes;
    final FrameExposure exposure;
    final ConstantTable constants = new ConstantTable();
    final StringBuilder positions = new StringBuilder();
    /** What the module's own body suggests of its globals. */
    NumberHints globalHints;

    private final int forcedSplit;
    private final Map<Scope, Integer> entries = new IdentityHashMap<>();
    private final Map<Scope, Set<String>> staticAttributes = new IdentityHashMap<>();

    public ModuleCompiler(Program program, String className, int optimize, int forcedSplit) {
        this.program = program;
        this.symbols = program.symbols();
        this.optimize = optimize;
        this.classes = new ModuleClasses(className);
        this.forcedSplit = forcedSplit;
        this.exposure = new FrameExposure(program);
    }

    /** Returns the class files by binary name. */
    public Map<String, byte[]> compile() {
        codeEntry(symbols.module(), program.tree());
        return classes.finish(constants.finish(), positions.toString());
    }

    /** Returns the table entry of the code of a scope, which {@code source} is the syntax of. */
    int codeEntry(Scope scope, Object source) {
        Integer entry = entries.get(scope);
        if (entry == null) {
            entry = compileScope(scope, source);
            entries.put(scope, entry);
        }
        return entry;
    }

    /**
     * Tries one method first, and starts again as soon as that grows too long: a function without its fast paths, and
     * if that is not enough, split.
     */
    private int compileScope(Scope scope, Object source) {
        ScopeFacts facts = new ScopeFacts(scope, source);
        boolean speculates = scope.kind() != Scope.Kind.CLASS && !scope.isAnnotationLike();
        NumberHints hints = speculates ? new NumberHints(this, scope, source) : null;
        if (scope.kind() == Scope.Kind.MODULE) {
            globalHints = hints;
        }
        int limit = forcedSplit > 0 ? forcedSplit : facts.hasLoop || scope.isFunctionLike() ? JIT_LIMIT : COLD_LIMIT;
        int entry = tryUnsplit(new Unit(this, scope, source, facts, hints, limit, false));
        if (entry < 0 && speculates && scope.isFunctionLike()) {
            entry = tryUnsplit(new Unit(this, scope, source, facts, null, limit, false));
        }
        int chunkSize = forcedSplit > 0 ? forcedSplit : CHUNK_SIZE;
        return entry >= 0 ? entry : new Unit(this, scope, source, facts, hints, chunkSize, true).compile();
    }

    /** Returns the table entry, or -1 if the code does not fit in one method. */
    private static int tryUnsplit(Unit unit) {
        try {
            return unit.compile();
        } catch (Outliner.MethodFull full) {
            return -1;
        }
    }

    /** Returns the names that the methods of a class assign through {@code self}, sorted. */
    Set<String> staticAttributes(Scope classScope) {
        Set<String> names = staticAttributes.get(classScope);
        if (names == null) {
            names = new TreeSet<>();
            staticAttributes.put(classScope, names);
        }
        return names;
    }
}
