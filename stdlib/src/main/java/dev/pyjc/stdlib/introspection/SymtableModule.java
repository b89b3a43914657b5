package dev.pyjc.stdlib.introspection;

import dev.pyjc.parser.Parser;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.check.FutureImports;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.Symbol;
import dev.pyjc.parser.scope.SymbolTable;
import dev.pyjc.parser.scope.Usage;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Reporter;
import dev.pyjc.parser.source.Source;
import dev.pyjc.parser.source.SyntaxException;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.compile.InterpreterHost;
import dev.pyjc.stdlib.compile.RuntimeCompiler;
import java.util.List;

/** The compiler's symbol tables. Use them through the symtable module. */
@NativeModule("_symtable")
final class SymtableModule {
    // The names of the usage bits, lowest first; a dash marks a bit that is not used.
    private static final String USAGES = "DEF_GLOBAL DEF_LOCAL DEF_PARAM DEF_NONLOCAL USE - DEF_FREE_CLASS DEF_IMPORT"
            + " DEF_ANNOT DEF_COMP_ITER DEF_TYPE_PARAM DEF_COMP_CELL";
    private static final long SCOPE_OFFSET = 12;
    private static final long SCOPE_MASK = 15;

    /** The kinds of block, in the order of their numbers. */
    private enum Block {
        FUNCTION,
        CLASS,
        MODULE,
        ANNOTATION,
        TYPE_ALIAS,
        TYPE_PARAMETERS,
        TYPE_VARIABLE
    }

    /** Where a name lives, in the order of the numbers, which start at 1. */
    private enum Home {
        LOCAL,
        GLOBAL_EXPLICIT,
        GLOBAL_IMPLICIT,
        FREE,
        CELL
    }

    private SymtableModule() {}

    @Init
    static void init(PyModule module) {
        List<String> usages = List.of(USAGES.split(" ", -1));
        for (String usage : usages) {
            if (!usage.equals("-")) {
                module.add(usage, 1L << usages.indexOf(usage));
            }
        }
        for (Block block : Block.values()) {
            module.add("TYPE_" + block, (long) block.ordinal());
        }
        for (Home home : Home.values()) {
            module.add(home.name(), home.ordinal() + 1L);
        }
        module.add("DEF_BOUND", (long) Usage.BOUND);
        module.add("SCOPE_OFF", SCOPE_OFFSET);
        module.add("SCOPE_MASK", SCOPE_MASK);
    }

    /** Returns the table of the outermost block of a text. */
    @Export("source, filename, startstr, /")
    static Object symtable(Object text, Object file, String mode) {
        PyStr fileName = (PyStr) Calls.method(Imports.module("os"), "fsdecode", file);
        if (!List.of("exec", "eval", "single").contains(mode)) {
            throw Errors.valueError("symtable() arg 3 must be 'exec' or 'eval' or 'single'");
        }
        InterpreterHost host = new InterpreterHost(fileName);
        ParseOptions options = ParseOptions.defaults().withHost(host).withMode(RuntimeCompiler.modeNamed(mode));
        try {
            Source source = host.read(text);
            if (source == null) {
                throw Errors.typeError("symtable() arg 1 must be a string or bytes object");
            }
            Mod tree = Parser.parse(source, options);
            Reporter reporter = new Reporter(source, host);
            return entryOf(SymbolTable.of(tree, new FutureImports(tree, reporter).flags(), reporter)
                    .module());
        } catch (SyntaxException fault) {
            throw host.toPython(fault, null);
        }
    }

    private static SymtableEntry entryOf(Scope scope) {
        Block block =
                switch (scope.kind()) {
                    case FUNCTION, LAMBDA, COMPREHENSION -> Block.FUNCTION;
                    case ANNOTATIONS -> Block.ANNOTATION;
                    default -> Block.valueOf(scope.kind().name());
                };
        String name = block == Block.MODULE
                ? "top"
                : scope.name()
                        .replace("<generic parameters of ", "")
                        .replace("<", "")
                        .replace(">", "");
        int line = block == Block.MODULE ? 0 : scope.span().line();
        SymtableEntry entry = new SymtableEntry(name, block.ordinal(), line, scope.isNested());
        for (String parameter : scope.parameters()) {
            entry.varnames.append(PyStr.of(parameter));
        }
        addContents(scope, entry);
        for (Symbol free : scope.frees()) {
            entry.symbols.setDefault(PyStr.of(free.name()), bits(0, Home.FREE));
        }
        return entry;
    }

    /** Adds the names and children of a scope, and those of the comprehensions that are inlined in it. */
    private static void addContents(Scope scope, SymtableEntry entry) {
        for (String name : scope.names()) {
            int usage = scope.flags(name);
            Home home =
                    switch (scope.resolve(name).kind()) {
                        case CELL -> Home.CELL;
                        case FREE -> Home.FREE;
                        default ->
                            (usage & Usage.GLOBAL) != 0
                                    ? Home.GLOBAL_EXPLICIT
                                    : (usage & Usage.BOUND) != 0 ? Home.LOCAL : Home.GLOBAL_IMPLICIT;
                    };
            boolean shadowsFree = scope.kind() == Scope.Kind.CLASS && scope.cell(name) != null;
            entry.symbols.setDefault(PyStr.of(name), bits(usage | (shadowsFree ? Usage.FREE_CLASS : 0), home));
        }
        for (Scope child : scope.children()) {
            if (child.isInlined()) {
                addContents(child, entry);
            } else {
                entry.children.append(entryOf(child));
            }
        }
    }

    private static long bits(int usage, Home home) {
        return usage | (home.ordinal() + 1L) << SCOPE_OFFSET;
    }
}
