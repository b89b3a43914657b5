package dev.pyjc.codegen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pyjc.parser.Analyzer;
import dev.pyjc.parser.Parser;
import dev.pyjc.parser.Program;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Checks the classes themselves. What they do is tested by the scripts in the samples module. */
class CodegenTest {
    private static final int JIT_LIMIT = 8_000;
    /** Between them these use every construct of the language, in odd combinations. */
    private static final List<String> CORPUS = List.of(
            "test/test_grammar.py",
            "test/test_patma.py",
            "test/test_coroutines.py",
            "test/test_asyncgen.py",
            "test/test_except_star.py",
            "test/test_type_params.py",
            "test/test_type_annotations.py",
            "test/test_named_expressions.py",
            "test/test_tstring.py",
            "test/test_long.py",
            "importlib/metadata/__init__.py",
            "_pydecimal.py",
            "_pydatetime.py",
            "difflib.py",
            "statistics.py",
            "random.py");

    private static Program analyze(String text) {
        Source source = Source.of(text, "test.py");
        ParseOptions options = ParseOptions.defaults();
        return Analyzer.analyze(Parser.parse(source, options), source, options);
    }

    private static Map<String, byte[]> compile(String text, int splitThreshold) {
        return Codegen.compile(analyze(text), new CodegenOptions("Sample", 0, splitThreshold, true))
                .classes();
    }

    private static String libraryFile(String name) throws IOException {
        String folder = System.getProperty("pyjc.cpython.lib");
        assertNotNull(folder, "set pyjc.cpython.lib to CPython's Lib folder, as the Maven build does");
        return Files.readString(Path.of(folder, name));
    }

    /** Returns what the JVM's own verifier objects to. */
    private static List<String> verify(Map<String, byte[]> classes) throws ClassNotFoundException {
        ClassLoader loader = new ClassLoader(CodegenTest.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) {
                return defineClass(name, classes.get(name), 0, classes.get(name).length);
            }
        };
        List<String> faults = new ArrayList<>();
        for (String name : classes.keySet()) {
            try {
                Class.forName(name, true, loader);
            } catch (LinkageError fault) {
                faults.add(fault.getMessage());
            }
        }
        return faults;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40})
    void classesPassBothVerifiers(int splitThreshold) throws IOException, ClassNotFoundException {
        for (String name : CORPUS) {
            assertEquals(List.of(), verify(compile(libraryFile(name), splitThreshold)), name);
        }
    }

    @Test
    void equalInputGivesEqualBytes() throws IOException {
        String text = libraryFile("statistics.py");
        assertArrayEquals(compile(text, 0).get("Sample"), compile(text, 0).get("Sample"));
    }

    @Test
    void longLoopBodiesStayWithinReachOfTheJit() {
        String text = "def f(n):\n    for i in range(n):\n" + "        n = g(n, i * 2) + [n, i][n % 2]\n".repeat(2_000);
        ClassNode parsed = new ClassNode();
        new ClassReader(compile(text, 0).get("Sample")).accept(parsed, 0);
        for (MethodNode method : parsed.methods) {
            CodeSizeEvaluator size = new CodeSizeEvaluator(null);
            method.accept(size);
            assertTrue(size.getMinSize() < JIT_LIMIT, method.name + " has " + size.getMinSize() + " bytes");
        }
    }

    @Test
    void manyFunctionsSpillIntoFurtherClasses() throws ClassNotFoundException {
        Map<String, byte[]> classes = compile("f = lambda: 1\n".repeat(1_000), 0);
        assertEquals(List.of("Sample", "Sample$1", "Sample$2"), List.copyOf(classes.keySet()));
        assertEquals(List.of(), verify(classes));
    }

    @Test
    void aStatementThatCannotBeSplitIsReported() {
        String text = "x = a" + " or a".repeat(10_000);
        CodeTooLargeException error = assertThrows(CodeTooLargeException.class, () -> compile(text, 0));
        assertTrue(error.getMessage().contains("divide it into several statements"), error.getMessage());
    }
}
