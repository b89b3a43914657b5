package dev.pyjc.stdlib.compile;

import dev.pyjc.codegen.CodeTooLargeException;
import dev.pyjc.codegen.Codegen;
import dev.pyjc.codegen.CodegenOptions;
import dev.pyjc.parser.Analyzer;
import dev.pyjc.parser.Parser;
import dev.pyjc.parser.Program;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.source.CompileFlags;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Source;
import dev.pyjc.parser.source.SourceDecoder;
import dev.pyjc.parser.source.SyntaxException;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.system.SourceCompiler;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.ast.SyntaxTrees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Compiles text and syntax trees for one interpreter. Each result has its own class loader, and can be collected. */
public final class RuntimeCompiler implements SourceCompiler {
    private static final String CLASS_NAME = "py.Source";

    private final ClassCache cache = ClassCache.fromProperties();

    @Override
    public Object compile(Object input, PyStr fileName, String mode, int flags, int optimize, int featureVersion) {
        InterpreterHost host = new InterpreterHost(fileName);
        boolean wantsTree = (flags & CompileFlags.ONLY_AST) != 0;
        int version = wantsTree && featureVersion >= 0 ? featureVersion : ParseOptions.CURRENT_VERSION;
        ParseOptions options = new ParseOptions(modeNamed(mode), flags, version, host);
        Source source = null;
        try {
            source = host.read(input);
            Mod tree = source == null ? SyntaxTrees.fromPython(input, options.mode()) : Parser.parse(source, options);
            if (wantsTree) {
                return SyntaxTrees.toPython(tree, options.has(CompileFlags.OPTIMIZED_AST), optimize);
            }
            // As in CPython, the later passes quote no text for a name such as <string>, which has no file.
            String name = fileName.toString();
            Source quoted = source == null || name.startsWith("<") ? Source.of("", name) : source;
            return define(generate(Analyzer.analyze(tree, quoted, options), optimize), fileName);
        } catch (SyntaxException fault) {
            throw host.toPython(fault, source);
        }
    }

    @Override
    public PyCode compileModule(byte[] bytes, PyStr fileName, int optimize) {
        Map<String, byte[]> classes = cache == null ? null : cache.find(bytes, optimize);
        return define(classes != null ? classes : compileFile(bytes, fileName, optimize), fileName);
    }

    private Map<String, byte[]> compileFile(byte[] bytes, PyStr fileName, int optimize) {
        InterpreterHost host = new InterpreterHost(fileName);
        ParseOptions options = ParseOptions.defaults().withHost(host);
        Source source = null;
        try {
            source = SourceDecoder.decode(bytes, fileName.toString(), host);
            Map<String, byte[]> classes =
                    generate(Analyzer.analyze(Parser.parse(source, options), source, options), optimize);
            // A file that draws warnings is compiled every time, so that they are not lost.
            if (cache != null && !host.hasWarned()) {
                cache.store(bytes, optimize, classes);
            }
            return classes;
        } catch (SyntaxException fault) {
            throw host.toPython(fault, source);
        }
    }

    /**
     * Compiles a str or bytes as parts to run in turn. A final expression is a part of its own, whose result is its
     * value.
     */
    public static List<PyCode> compileWithValue(Object input, PyStr fileName) {
        InterpreterHost host = new InterpreterHost(fileName);
        ParseOptions options = ParseOptions.defaults().withHost(host);
        Source source = null;
        try {
            source = host.read(input);
            List<PyCode> parts = new ArrayList<>();
            for (Mod part : splitOffValue((Mod.Module) Parser.parse(source, options))) {
                ParseOptions own = part instanceof Mod.Expression ? options.withMode(ParseOptions.Mode.EVAL) : options;
                parts.add(define(generate(Analyzer.analyze(part, source, own), 0), fileName));
            }
            return parts;
        } catch (SyntaxException fault) {
            throw host.toPython(fault, source);
        }
    }

    private static List<Mod> splitOffValue(Mod.Module module) {
        int last = module.body().size() - 1;
        if (last < 0 || !(module.body().get(last) instanceof Stmt.ExprStmt statement)) {
            return List.of(module);
        }
        Mod value = new Mod.Expression(statement.value());
        return last == 0 ? List.of(value) : List.of(new Mod.Module(module.body().subList(0, last), List.of()), value);
    }

    /** Returns the mode for a name that {@code compile} accepts. */
    public static ParseOptions.Mode modeNamed(String mode) {
        return switch (mode) {
            case "exec" -> ParseOptions.Mode.EXEC;
            case "eval" -> ParseOptions.Mode.EVAL;
            case "single" -> ParseOptions.Mode.SINGLE;
            case "func_type" -> ParseOptions.Mode.FUNC_TYPE;
            default -> throw Errors.valueError("compile() mode must be 'exec', 'eval' or 'single'");
        };
    }

    private static Map<String, byte[]> generate(Program program, int optimize) {
        try {
            return Codegen.compile(program, new CodegenOptions(CLASS_NAME, optimize))
                    .classes();
        } catch (CodeTooLargeException tooLarge) {
            throw Errors.of(Exc.SyntaxError, tooLarge.getMessage());
        } catch (StackOverflowError overflow) {
            throw Errors.of(Exc.RecursionError, "maximum recursion depth exceeded during compilation");
        }
    }

    private static PyCode define(Map<String, byte[]> classes, PyStr fileName) {
        return PyCode.define(CLASS_NAME, classes, fileName);
    }
}
