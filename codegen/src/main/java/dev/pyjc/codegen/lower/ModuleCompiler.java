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
    final ConstantTable constants = new ConstantTable();
    final StringBuilder positions = new StringBuilder();
    private final int forcedSplit;
    private final Map<Scope, Integer> entries = new IdentityHashMap<>();
    private final Map<Scope, Set<String>> staticAttributes = new IdentityHashMap<>();

    public ModuleCompiler(Program program, String className, int optimize, int forcedSplit) {
        this.program = program;
        this.symbols = program.symbols();
        this.optimize = optimize;
        this.classes = new ModuleClasses(className);
        this.forcedSplit = forcedSplit;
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

    /** Tries one method first, and starts again with splitting as soon as that grows too long. */
    private int compileScope(Scope scope, Object source) {
        ScopeFacts facts = new ScopeFacts(scope, source);
        int limit = facts.hasLoop || scope.isFunctionLike() ? JIT_LIMIT : COLD_LIMIT;
        try {
            return new Unit(this, scope, source, facts, forcedSplit > 0 ? forcedSplit : limit, false).compile();
        } catch (Outliner.MethodFull full) {
            return new Unit(this, scope, source, facts, forcedSplit > 0 ? forcedSplit : CHUNK_SIZE, true).compile();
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
