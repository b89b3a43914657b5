package dev.pyjc.cli.compile;

import dev.pyjc.cli.compile.generated.GeneratedSources;
import dev.pyjc.codegen.CodeTooLargeException;
import dev.pyjc.codegen.Codegen;
import dev.pyjc.codegen.CodegenOptions;
import dev.pyjc.finder.SourceAnalyzer;
import dev.pyjc.finder.SourceFile;
import dev.pyjc.finder.imports.ImportScanner;
import dev.pyjc.finder.imports.ImportSite;
import dev.pyjc.finder.imports.TextImports;
import dev.pyjc.packager.JarItem;
import dev.pyjc.parser.Analyzer;
import dev.pyjc.parser.Parser;
import dev.pyjc.parser.Program;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Source;
import dev.pyjc.parser.source.SourceDecoder;
import dev.pyjc.parser.source.SyntaxException;
import dev.pyjc.runtime.bundle.BundleFormat;
import dev.pyjc.runtime.bundle.PrecompiledTexts;
import dev.pyjc.stdlib.compile.UnicodeHost;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Compiles the modules of one root, and remembers the results for packaging. */
public final class BatchCompiler implements SourceAnalyzer, AutoCloseable {
    /** The largest source file, in bytes. */
    public static final long SOURCE_LIMIT = 32L << 20;

    /** Room for the deepest nesting that the parser accepts. */
    private static final long STACK_SIZE = 512L << 20;

    private final String root;
    private final int optimize;
    private final String compilerId;
    private final CompileCache cache;
    private final Consumer<String> progress;
    private final Map<String, PackedModule> results = new ConcurrentHashMap<>();
    private final ExecutorService workers =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), BatchCompiler::newWorker);

    /**
     * Makes a compiler.
     *
     * @param root the folder of the JAR that the modules go into
     * @param optimize the level of Python's {@code -O}
     * @param compilerId a text that changes whenever the compiler does
     * @param progress told of each file as it is finished, from any thread
     */
    public BatchCompiler(String root, int optimize, String compilerId, CompileCache cache, Consumer<String> progress) {
        this.root = root;
        this.optimize = optimize;
        this.compilerId = compilerId;
        this.cache = cache;
        this.progress = progress;
    }

    private static Thread newWorker(Runnable work) {
        Thread thread = new Thread(null, work, "pyjc-compiler", STACK_SIZE);
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public List<Analysis> analyze(List<SourceFile> files) {
        List<CompletableFuture<PackedModule>> jobs = files.stream()
                .map(file -> CompletableFuture.supplyAsync(() -> compileOnce(file), workers))
                .toList();
        try {
            return jobs.stream().map(job -> job.join().analysis()).toList();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) wrapped.getCause();
        }
    }

    /** Returns the result for a file that has been analysed. */
    public PackedModule resultFor(SourceFile file) {
        return results.get(file.path());
    }

    private PackedModule compileOnce(SourceFile file) {
        PackedModule module = results.get(file.path());
        if (module == null) {
            module = compileOrLoad(file);
            results.put(file.path(), module);
            progress.accept(file.path());
        }
        return module;
    }

    private PackedModule compileOrLoad(SourceFile file) {
        byte[] bytes;
        try {
            if (Files.size(file.file()) > SOURCE_LIMIT) {
                throw new IOException(file.display() + " is larger than the limit of " + (SOURCE_LIMIT >> 20)
                        + " MB for one source file; split it, or move its data into a resource");
            }
            bytes = Files.readAllBytes(file.file());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        String className = classNameOf(file.path());
        String settings = compilerId + " " + optimize + " " + className + "\n";
        String key = CompileCache.digest(List.of(settings.getBytes(StandardCharsets.UTF_8), bytes));
        PackedModule module = cache.load(key);
        if (module == null) {
            module = compile(file, bytes, className);
            if (module.analysis().error() == null) {
                cache.store(key, module);
            }
        }
        return module;
    }

    private PackedModule compile(SourceFile file, byte[] bytes, String className) {
        try {
            ParseOptions options = ParseOptions.defaults().withHost(new UnicodeHost());
            Source source = SourceDecoder.decode(bytes, file.display(), options.host());
            Mod tree = Parser.parse(source, options);
            List<ImportSite> imports = root.equals(BundleFormat.LIBRARY_ROOT)
                    ? ImportScanner.scanStandard(tree)
                    : ImportScanner.scan(tree);
            SortedMap<String, JarItem.Packed> classes = new TreeMap<>();
            generate(Analyzer.analyze(tree, source, options), className, classes);
            GeneratedSources.of(tree).forEach(text -> compileGenerated(text, options, classes));
            return new PackedModule(className, classes, JarItem.of(bytes), new Analysis(imports, null, 0));
        } catch (SyntaxException mistake) {
            return failed(bytes, mistake.render(), mistake.location().line());
        } catch (CodeTooLargeException tooLarge) {
            return failed(bytes, tooLarge.getMessage(), 0);
        } catch (StackOverflowError tooDeep) {
            return failed(bytes, "the code is nested too deeply; break up its longest expression", 0);
        } catch (RuntimeException fault) {
            if (Boolean.getBoolean("pyjc.debug")) {
                fault.printStackTrace();
            }
            return failed(bytes, "internal compiler error, please report it with this file: " + fault.getMessage(), 0);
        }
    }

    private void generate(Program program, String className, Map<String, JarItem.Packed> classes) {
        Codegen.compile(program, new CodegenOptions(className, optimize))
                .classes()
                .forEach((name, content) -> classes.put(name.replace('.', '/') + ".class", JarItem.of(content)));
    }

    private void compileGenerated(String text, ParseOptions base, Map<String, JarItem.Packed> classes) {
        ParseOptions options = base.withMode(
                text.startsWith(PrecompiledTexts.NAMED_TUPLE) ? ParseOptions.Mode.EVAL : ParseOptions.Mode.EXEC);
        Source source = Source.of(text, "<string>");
        try {
            Program program = Analyzer.analyze(Parser.parse(source, options), source, options);
            generate(program, PrecompiledTexts.classNameOf(text), classes);
        } catch (SyntaxException | CodeTooLargeException badGuess) {
            // The names were not valid ones, which the library reports or repairs when the program runs.
        }
    }

    /** The imports of a broken module are still guessed, so that one run reports the errors in those modules too. */
    private static PackedModule failed(byte[] bytes, String error, int line) {
        List<ImportSite> imports = TextImports.scan(new String(bytes, StandardCharsets.UTF_8));
        return new PackedModule("", new TreeMap<>(), JarItem.of(bytes), new Analysis(imports, error, line));
    }

    /** Returns a class name beside the source file. Other characters than plain ASCII ones are written as numbers. */
    private String classNameOf(String path) {
        StringBuilder name = new StringBuilder(root.replace('/', '.')).append('.');
        for (char letter : path.substring(0, path.length() - ".py".length()).toCharArray()) {
            if (letter == '/') {
                name.append('.');
            } else if (letter == '_' || (letter < 128 && Character.isLetterOrDigit(letter))) {
                name.append(letter);
            } else {
                name.append('$').append(HexFormat.of().toHexDigits(letter));
            }
        }
        return name.append("$py").toString();
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
